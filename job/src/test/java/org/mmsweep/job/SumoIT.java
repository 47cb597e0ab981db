package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.model.scene.Vehicle;

/** The readers against a current SUMO: its programs on the PATH, and libsumo in python3. */
class SumoIT {
  private static final List<String> OFFLINE = List.of("--xml-validation", "never");
  private static final List<Integer> TIMES_S = List.of(10, 20, 30);

  /** Lists each class under each of its names, and then asks SUMO for the body of every type. */
  private static final String ASK_FOR_SIZES =
      """
      import libsumo, sumolib
      names = sorted(sumolib.net.lane.SUMO_VEHICLE_CLASSES | {"ignoring"})
      types = [f'<vType id="{name}" vClass="{name}"/>' for name in names] + [
          '<vType id="shorter" refId="bus" length="9"/>',
          '<vType id="reclassed" refId="shorter" vClass="truck"/>',
          '<vType id="cargobike" refId="DEFAULT_BIKETYPE" width="1"/>']
      with open("classes.add.xml", "w") as file:
          file.write("<additional>" + "".join(types) + "</additional>")
      libsumo.start(["sumo", "-c", "village.sumocfg", "-a", "classes.add.xml", "-W"])
      ask = libsumo.vehicletype
      for name in ask.getIDList():
          print("size", name, ask.getLength(name), ask.getWidth(name), ask.getHeight(name))
      libsumo.close()
      """;

  @TempDir static Path folder;

  /** Not once for all tests, as Maven would then not report them as skipped. */
  @BeforeEach
  void buildTheVillage() throws Exception {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "sumo"))),
        "sumo on the PATH; pip install eclipse-sumo");
    if (Files.exists(folder.resolve("plain.xml"))) {
      return;
    }
    FileUtils.copyDirectory(new File("src/test/resources/village"), folder.toFile());
    tool("netconvert -n village.nod.xml -e village.edg.xml --proj.utm -o village.net.xml");
    String polyconvert = "polyconvert --osm-files village.osm ";
    String onNetwork = polyconvert + "-n village.net.xml --xml-validation.net never ";
    tool(onNetwork + "--osm.keep-full-type -o village.poly.xml");
    tool(onNetwork + "--all-attributes -o tags.poly.xml");
    tool(onNetwork + "-o bare.poly.xml");
    tool(polyconvert + "--osm.keep-full-type -o geo.poly.xml");
    record("plain.xml");
  }

  @Test
  void theCommandThatAMessageGivesMakesANetworkOfAShapefile() throws Exception {
    Path roads = Path.of("src/test/resources/village/roads.shp").toAbsolutePath();
    tool(
        Cli.refusal(
                "schedule",
                folder.resolve("plain.xml"),
                "--set=network=" + roads,
                "--set=junction=0,0")
            .replaceAll("(?s).*convert it: ", "")
            .strip());
    assertThat(folder.resolve("town.net.xml")).content().contains("<edge ");
  }

  private static void require(boolean present, String what) {
    assumeTrue(present || System.getenv("CI") != null, "skipped: this needs " + what);
  }

  private static void tool(String command) throws Exception {
    Shell.run(folder, List.of(command.split(" ", -1)), OFFLINE).succeeded();
  }

  /** Has SUMO write a trace, given as its name and further options. */
  private static Path record(String output) throws Exception {
    tool("sumo -c village.sumocfg --device.fcd.period 10 --fcd-output " + output);
    return folder.resolve(output.split(" ", -1)[0]);
  }

  private static List<String> scenario(String... more) {
    return Cli.words("scenario=" + folder.resolve("village.sumocfg"), List.of(more));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t.csv",
        "t.csv.gz --output.column-separator ,",
        "t.csv --output.column-header plain",
        "t.csv --output.column-header full",
        "t.csv --output.column-header tag --device.fcd.begin 10",
        "t.csv --fcd-output.attributes all",
        "t.csv --fcd-output.attributes x,y,angle",
        "t.csv --human-readable-time",
        "t.csv --fcd-output.geo",
        "t.csv --fcd-output.utm",
        "t.parquet",
        "t.parquet --output.column-header none",
        "t.parquet --output.column-header plain --output.compression zstd",
        "t.parquet --human-readable-time --output.compression snappy",
        "t.parquet --fcd-output.geo",
        "t.xml --human-readable-time",
        "t.xml --fcd-output.geo",
        "t.xml --fcd-output.utm",
      })
  void everyFormOfATraceGivesTheSameScenes(String output) throws Exception {
    assertSameAsPlainXml(record(output), scenario("junction=square"));
  }

  @Test
  void junctionAndPolygonsMayBeInDegreesWithOrWithoutANetwork() throws Exception {
    Path degrees = record("geo.xml --fcd-output.geo");
    String junction = "junction=11.42,48.77";
    String polygons = "buildings=" + folder.resolve("geo.poly.xml");
    assertSameAsPlainXml(folder.resolve("plain.xml"), scenario(junction, polygons));
    assertSameAsPlainXml(degrees, scenario(junction));
    assertSameAsPlainXml(
        degrees, List.of(junction, polygons, "vehicle_types=" + folder.resolve("village.rou.xml")));
  }

  private static void assertSameAsPlainXml(Path trace, List<String> assignments)
      throws IOException {
    Path plain = folder.resolve("plain.xml");
    List<String> usual = scenario("junction=square");
    for (int timeS : TIMES_S) {
      JsonNode expected = schedule(plain, timeS, usual);
      JsonNode actual = schedule(trace, timeS, assignments);
      assertThat(actual.get("participants")).isEqualTo(expected.get("participants"));
      assertThat(actual.get("links")).isNotEmpty().isEqualTo(expected.get("links"));
      Cut was = Cut.of(plain, timeS, usual);
      Cut now = Cut.of(trace, timeS, assignments);
      assertThat(now.ids()).isEqualTo(was.ids()).doesNotContain("walker", "rider", "box");
      for (String id : was.ids()) {
        Vehicle a = was.vehicle(id);
        Vehicle b = now.vehicle(id);
        assertThat(Math.hypot(a.x() - b.x(), a.y() - b.y())).as(id).isLessThan(0.1);
        assertThat(b.headingDeg()).isCloseTo(a.headingDeg(), within(0.01));
        assertThat(now.size(id)).isEqualTo(was.size(id));
      }
    }
    assertThat(Cut.of(trace, 20, assignments).size("bus")).containsExactly(12.0, 2.5, 3.4);
    assertThat(Files.readString(plain)).contains("<person id=\"rider\"", "<container ");
  }

  private static JsonNode schedule(Path trace, int timeS, List<String> assignments)
      throws IOException {
    List<String> sets = assignments.stream().map(value -> "--set=" + value).toList();
    return Cli.ok("schedule", trace, "--time", timeS, sets, "--json").json();
  }

  @Test
  void aCanopyIsKnownByItsTypeOrItsTagsAndOtherwiseWarnedOf() {
    for (String name : List.of("village", "tags", "bare")) {
      Cut cut =
          Cut.of(
              folder.resolve("plain.xml"),
              20,
              scenario("junction=square", "buildings=" + folder.resolve(name + ".poly.xml")));
      assertThat(cut.map().buildingCount()).isEqualTo(name.equals("bare") ? 2 : 1);
      assertThat(cut.warnings())
          .contains(name.equals("bare") ? "--osm.keep-full-type" : "1 building.roof");
    }
  }

  @Test
  void everyVehicleClassHasTheSizeThatSumoGivesIt() throws Exception {
    require(
        Shell.run(folder, "sh", "-c", "python3 -c 'import libsumo, sumolib'").status() == 0,
        "libsumo in python3; pip install libsumo");
    Map<String, List<Double>> sizes = new TreeMap<>();
    Shell.run(folder, "python3", "-c", ASK_FOR_SIZES)
        .succeeded()
        .out()
        .lines()
        .filter(line -> line.startsWith("size "))
        .map(line -> line.split(" ", -1))
        .forEach(w -> sizes.put(w[1], Stream.of(w).skip(2).map(Double::valueOf).toList()));
    assertThat(sizes).hasSizeGreaterThan(50).containsKeys("subway", "public_transport");

    String records =
        sizes.keySet().stream()
            .map(type -> "<vehicle id='#' type='#' x='0' y='0' angle='0'/>".replace("#", type))
            .collect(Collectors.joining());
    Cut cut =
        Cut.of(
            Cli.write(
                folder,
                "classes.xml",
                "<fcd-export><timestep time='0'>" + records + "</timestep></fcd-export>"),
            0,
            "junction=0,0",
            "vehicle_types="
                + folder.resolve("classes.add.xml")
                + ","
                + folder.resolve("village.rou.xml"));
    sizes.forEach((type, size) -> assertThat(cut.size(type)).as(type).isEqualTo(size));
    assertThat(cut.warnings()).doesNotContain("count as");
  }
}
