package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.job.config.InputFiles;
import org.mmsweep.job.config.Overrides;
import org.mmsweep.job.config.SweepFile;
import org.mmsweep.job.input.StreetMap;

/** The many ways in which a scenario's files say the same thing. */
class SumoFilesTest {
  private static final String WALL = "shape='-5,-5 5,-5 5,5 -5,5'";
  private static final String CSV = "timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_angle";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolve("..").normalize());
    return Cli.write(folder, name, text);
  }

  private Path frame(String vehicles) throws IOException {
    return file("t.xml", "<fcd-export><timestep time='0'>" + vehicles + "</timestep></fcd-export>");
  }

  private Path twoCars() throws IOException {
    return frame(
        "<vehicle id='a' x='-20' y='0' angle='90' type='DEFAULT_VEHTYPE'/>"
            + "<vehicle id='b' x='30' y='0' angle='90' type='DEFAULT_VEHTYPE'/>");
  }

  private Path village() throws IOException {
    FileUtils.copyDirectory(new File("src/test/resources/village"), folder.toFile());
    FileUtils.copyDirectory(new File("src/test/resources/village/written"), folder.toFile());
    return folder.resolve("village.sumocfg");
  }

  private List<String> withBuildings(Object files) throws IOException {
    return Cli.words("schedule", twoCars(), "--set=junction=0,0", "--set=buildings=" + files);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"village.fcd.csv", "village.fcd.parquet", "zstd.fcd.parquet", "geo.fcd.xml"})
  void whatSumoWroteInAnyFormIsTheSameFrame(String name) throws IOException {
    List<String> settings = List.of("scenario=" + village(), "junction=square");
    Cut xml = Cut.of(folder.resolve("village.fcd.xml"), 10, settings);
    Cut other = Cut.of(folder.resolve(name), 10, settings);
    assertThat(other.ids()).isEqualTo(xml.ids()).contains("bus").doesNotContain("walker", "rider");
    assertThat(other.size("bus")).containsExactly(12.0, 2.5, 3.4);
    assertThat(other.map().buildingCount()).isEqualTo(1);
    for (String id : xml.ids()) {
      assertThat(other.vehicle(id).x()).isCloseTo(xml.vehicle(id).x(), within(0.07));
      assertThat(other.vehicle(id).y()).isCloseTo(xml.vehicle(id).y(), within(0.07));
    }
  }

  @Test
  void aJunctionInDegreesIsWhereSumoPutIt() throws IOException {
    String scenario = "scenario=" + village();
    Path trace = folder.resolve("village.fcd.xml");
    StreetMap byId = Cut.of(trace, 10, scenario, "junction=square").map();
    Cut byDegrees = Cut.of(trace, 10, scenario, "junction=11.42,48.77");
    assertThat(byDegrees.map().originX()).isCloseTo(byId.originX(), within(0.01));
    assertThat(byDegrees.map().originY()).isCloseTo(byId.originY(), within(0.01));
    assertThat(byDegrees.warnings()).contains("taken as longitude and latitude");
  }

  @Test
  void aPointChangesWithWhatItsFilesIncludeOrName() throws IOException {
    village();
    file("village.poly.xml", "<a><include href='sub/one.xml'/></a>");
    file("sub/one.xml", "<a><include href='two.xml'/></a>");
    Path sweep =
        file(
            "s.yaml",
            "parameters: {scenario: village.sumocfg, trace: village.fcd.csv, junction: square}");
    Set<String> ids = new HashSet<>();
    for (String type : List.of("building", "building.house", "building")) {
      file("sub/two.xml", "<a><poly type='" + type + "' " + WALL + "/></a>");
      assertThat(Cli.ok("run", sweep, "--dry-run").err()).contains("1 building");
      Overrides none = new Overrides("--set", List.of(), new InputFiles());
      ids.add(SweepFile.read(sweep, none).points().get(0).id());
    }
    assertThat(ids).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "../p.xml, makes a cycle",
    "absent.xml, there is no file",
    "http://127.0.0.1/p.xml, only local files",
  })
  void aBadIncludeIsRefusedWithItsLine(String href, String cause) throws IOException {
    file("sub/q.xml", "<a>\n<include href='" + href + "'/></a>");
    assertThat(Cli.refusal(withBuildings(file("p.xml", "<a><include href='sub/q.xml'/></a>"))))
        .contains("q.xml:2:", cause);
  }

  @Test
  void droppedBuildingValuesAreWarnedOfInAnIncludedFileToo() throws IOException {
    file(
        "q.xml",
        "<!-- <osm-files value=\"t.osm\"/> --><a><poly type='building' " + WALL + "/></a>");
    assertThat(Cli.ok(withBuildings(file("p.xml", "<a><include href='q.xml'/></a>"))).err())
        .contains("--osm.keep-full-type");
  }

  @Test
  void polygonsMayBeInSeveralFiles() throws IOException {
    String one = "<a><poly type='building' " + WALL + "/></a>";
    assertThat(Cli.ok(withBuildings(file("p.xml", one) + ", " + file("q.xml", one))).err())
        .contains("2 buildings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "building.yes | | none | 1",
        "Building.Carport | | none | 0",
        "building.no | | none | 0",
        "building.roof;house | | none | 1",
        "building | <param key='building' value='roof'/> | none | 0",
        "building.yes | <param key='location' value='underground'/> | none | 0",
        "building.yes | <param key='min_height' value='6'/> | none | 0",
        "building.garage | | -building.garage | 0",
        "building.roof | | building | 0",
        "building.roof | | all | 1",
        "amenity.school | | none | 0",
        "amenity.school | | building, Amenity | 1",
      })
  void typeTagsAndChoiceDecideWhatBlocks(
      String type, @Nullable String tags, String choice, int count) throws IOException {
    Path polygons =
        file(
            "p.xml",
            "<a><poly type='"
                + type
                + "' "
                + WALL
                + ">"
                + Objects.toString(tags, "")
                + "</poly></a>");
    Cut cut =
        Cut.of(twoCars(), 0, "junction=0,0", "buildings=" + polygons, "building_types=" + choice);
    assertThat(cut.map().buildingCount()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<vType id='t' vClass='public_transport'/> | 12 | false",
        "<vType id='t' refId='DEFAULT_BIKETYPE'/> | 1.6 | false",
        "<vType id='u' vClass='bus'/><vType id='t' refId='u' vClass='truck'/> | 12 | false",
        "<vTypeDistribution id='t'><vType id='u' vClass='bus'/></vTypeDistribution> | 12 | false",
        "<vType id='u' vClass='bus'/><vTypeDistribution id='t' vTypes='DEFAULT_VEHTYPE u'"
            + " probabilities='1 3'/> | 12 | true",
        "<vType id='t' refId='elsewhere'/> | 5 | true",
        "<vType id='t' vClass='hovercraft'/> | 5 | true",
        "<vType id='t' length='10'/> | 10 | true",
      })
  void aFlowsMemberHasItsTypesLengthAndAGuessWarns(String types, double lengthM, boolean guessed)
      throws IOException {
    Path routes = file("r.xml", "<routes>" + types + "<flow id='f' type='t'/></routes>");
    Path trace = frame("<vehicle id='f.3' x='0' y='0' angle='0'/>");
    Cut cut = Cut.of(trace, 0, "junction=0,0", "vehicle_types=" + routes);
    assertThat(cut.vehicle("f.3").lengthM()).isEqualTo(lengthM);
    assertThat(cut.warnings().contains("count")).as(cut.warnings()).isEqualTo(guessed);
  }

  @Test
  void aCircleOfRefIdsIsRefused() throws IOException {
    Path routes =
        file("r.xml", "<routes><vType id='t' refId='u'/><vType id='u' refId='t'/></routes>");
    Path trace = frame("<vehicle id='a' x='0' y='0' type='t'/>");
    assertThat(
            Cli.refusal("schedule", trace, "--set=junction=0,0", "--set=vehicle_types=" + routes))
        .contains("r.xml:1:", "circle");
  }

  @Test
  void classesThatAreNotChosenOnlyBlock() throws IOException {
    Path trace =
        frame(
            "<vehicle id='car' x='0' y='0' angle='0' type='DEFAULT_VEHTYPE'/>"
                + "<vehicle id='bike' x='9' y='0' angle='0' type='DEFAULT_BIKETYPE'/>");
    assertThat(Cut.of(trace, 0, "junction=0,0").warnings()).contains("like cars: bicycle");
    Cut road = Cut.of(trace, 0, "junction=0,0", "vehicle_classes=Road");
    assertThat(road.ids()).containsExactly("car", "bike");
    assertThat(road.frame().unequipped()).containsExactly("bike");
    assertThat(road.warnings()).contains("have no radio: bicycle");
    assertThat(
            Cli.refusal("schedule", trace, "--set=junction=0,0", "--set=vehicle_classes=pasenger"))
        .contains("did you mean \"passenger\"");
  }

  @Test
  void aCarThatStandsBesideItsLaneIsParked() throws IOException {
    String scenario = "scenario=" + village();
    Path trace =
        frame(
            "<vehicle id='waiting' x='31.08' y='96.15' angle='88' speed='0' lane='w_1'/>"
                + "<vehicle id='parked' x='47.9' y='93.5' angle='88' speed='0' lane='w_1'/>");
    assertThat(Cut.of(trace, 0, scenario, "junction=square", "parked_vehicles=leave-out").ids())
        .containsExactly("waiting");
  }

  @Test
  void timesMayBeAClocksReadingsInFilesAndOptions() throws IOException {
    StringBuilder text = new StringBuilder(CSV + "\n");
    for (String time : List.of("23:59:59.50", "24:00:00", "1:00:00:00.50", "86401.00")) {
      text.append(time + ";a;0;0;90\n" + time + ";b;20;0;90\n");
    }
    Path trace = file("t.csv", text.toString());
    for (String time : List.of("86399.5", "1:00:00:00", "24:00:00.5", "1:00:00:01")) {
      Cli.ok("schedule", trace, "--time", time, "--set=junction=0,0");
    }
    Path sweep =
        file("s.yaml", "parameters: {trace: t.csv, junction: '0,0', trace_from_s: 24:00:00}");
    assertThat(Cli.ok("run", sweep, "--dry-run", "--set=trace_to_s=1:00:00:00.5").err())
        .contains("2 frames");
    assertThat(Cli.refusal("schedule", trace, "--time", "8:30", "--set=junction=0,0"))
        .contains("hours:minutes:seconds");
  }

  @Test
  void aRunSaysHowManyVehiclesItLeavesOut() throws IOException {
    String trace = Path.of("src/test/resources/misread/cap-20/fcd.xml").toAbsolutePath().toString();
    Path sweep = file("s.yaml", "parameters: {junction: '0,0', vehicles: [20, 24]}");
    assertThat(Cli.ok("run", sweep, "--dry-run", "--set=trace=" + trace).err())
        .contains("vehicles=20 leaves out 4 vehicles", "set vehicles=24")
        .doesNotContain("vehicles=24 leaves");
  }
}
