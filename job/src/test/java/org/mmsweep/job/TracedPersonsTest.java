package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.model.scene.Vehicle;

class TracedPersonsTest {
  private static final Path VILLAGE = Path.of("src/test/resources/village");
  private static final String COUNTED = "awareness_radius_m=100";
  private static final String CARS =
      """
      <vehicle id="a" x="-20" y="0" angle="90" type="DEFAULT_VEHTYPE"/>
      <vehicle id="b" x="20" y="0" angle="90" type="DEFAULT_VEHTYPE"/>
      """;

  @TempDir Path folder;

  private Path trace(String records) throws IOException {
    return Cli.write(
        folder,
        "fcd.xml",
        "<fcd-export><timestep time=\"0\">" + CARS + records + "</timestep></fcd-export>");
  }

  private static List<String> persons(Cut cut) {
    return cut.frame().persons().stream().map(Vehicle::id).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"village.fcd.xml", "village.fcd.csv", "village.fcd.parquet", "geo.fcd.xml"})
  void everyFormatGivesThoseOnFootAndNeitherRidersNorContainers(String name) {
    Path trace = VILLAGE.resolve("written").resolve(name);
    List<String> map =
        List.of(
            "junction=100,100",
            "network=" + VILLAGE.resolve("written/village.net.xml"),
            "vehicle_types=" + VILLAGE.resolve("village.rou.xml"));
    assertThat(persons(Cut.of(trace, 0, map, COUNTED))).containsExactly("rider", "walker");
    Cut later = Cut.of(trace, 10, map, COUNTED);
    assertThat(persons(later)).containsExactly("walker");
    assertThat(later.frame().persons().get(0).distanceM()).isBetween(119.2, 119.5);
    assertThat(later.frame().vehicles()).isEqualTo(Cut.of(trace, 10, map).frame().vehicles());
    assertThat(persons(Cut.of(trace, 10, map))).isEmpty();
  }

  @Test
  void aTableOfXml2csvHasThemInColumnsOfTheirOwn() throws IOException {
    Path table =
        Cli.write(
            folder,
            "fcd.csv",
            """
            timestep_time;container_id;container_x;container_y;person_angle;person_id;person_x;person_y;vehicle_angle;vehicle_id;vehicle_x;vehicle_y
            0;;;;;;;;90;a;-20;0
            0;;;;90;rider;-20;0;;;;
            0;;;;0;a;5;6;;;;
            0;box;7;7;;;;;;;;
            0;;;;;;;;90;b;20;0
            """);
    Cut cut = Cut.of(table, 0, "junction=0,0", COUNTED);
    assertThat(cut.ids()).containsExactly("a", "b");
    assertThat(cut.frame().persons()).containsExactly(Vehicle.person("a", 5, 6 - 0.215 / 2, 90));
    assertThat(cut.warnings()).contains("no route file has these persons, which count as adults");
  }

  @Test
  void sizesAreByTypeAndEachGuessWarns() throws IOException {
    Path types =
        Cli.write(
            folder,
            "types.xml",
            """
            <routes><vType id="child" vClass="pedestrian" height="1.25"/><vType id="slow" maxSpeed="1"/></routes>
            """);
    Path trace =
        trace(
            """
            <person id="c" x="1" y="5" angle="0" type="child"/>
            <person id="s" x="2" y="5" angle="0" type="slow"/>
            <person id="u" x="3" y="5" angle="0" type="unknown"/>
            <person id="seated" x="19" y="0" angle="90" type="child" vehicle="b"/>
            <person id="far" x="101" y="5" angle="0" type="child"/>
            """);
    Cut cut = Cut.of(trace, 0, "junction=0,0", "vehicle_types=" + types, COUNTED);
    assertThat(cut.frame().persons())
        .extracting(Vehicle::heightM)
        .containsExactly(1.25, 1.719, 1.719);
    assertThat(cut.frame().persons()).extracting(Vehicle::lengthM).containsOnly(0.215);
    assertThat(cut.warnings()).contains("are an adult's: slow;", "count as adults: unknown;");
    assertThat(Cut.of(trace, 0, "junction=0,0", "vehicle_types=" + types).warnings()).isEmpty();
  }

  @Test
  void faultsOfPersonsMatterOnlyWhereTheyCount() throws IOException {
    Path trace = trace("<person id=\"p\" x=\"1\" y=\"5\"/>".repeat(2));
    Cli.ok("schedule", trace, "--set=junction=0,0");
    assertThat(Cli.refusal("schedule", trace, "--set=junction=0,0", "--set=" + COUNTED))
        .contains("fcd.xml:3: person \"p\" appears twice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "person-device.fcd.probability value=\"0.5\"",
        "person-device.fcd.explicit value=\"p\"",
        "person-fcd-output value=\"p.xml\""
      })
  void aTraceThatLacksPersonsSaysSo(String option) throws IOException {
    Path trace =
        Cli.write(
            folder,
            "fcd.xml",
            "<!-- <"
                + option
                + "/> --><fcd-export><timestep time=\"0\">"
                + CARS
                + "</timestep></fcd-export>");
    assertThat(Cut.of(trace, 0, "junction=0,0", COUNTED).warnings())
        .contains(option.substring(0, option.indexOf(' ')), "has no person within");
    assertThat(Cut.of(trace, 0, "junction=0,0").warnings()).isEmpty();
  }

  @Test
  void theCutReachesAsFarAsSightAndPoles() throws IOException {
    Path trace =
        trace(
            """
            <vehicle id="counts" x="62" y="0" angle="90" type="DEFAULT_VEHTYPE"/>
            <vehicle id="hides-a-corner" x="66" y="2" angle="90" type="DEFAULT_VEHTYPE"/>
            <vehicle id="beyond" x="80" y="0" angle="90" type="DEFAULT_VEHTYPE"/>
            """);
    List<String> near = List.of("junction=0,0", "participant_radius_m=30");
    assertThat(Cut.of(trace, 0, near).ids()).containsExactly("a", "b");
    assertThat(Cut.of(trace, 0, near, "awareness_radius_m=60").ids())
        .containsExactly("a", "b", "counts", "hides-a-corner");
    assertThat(Cut.of(trace, 0, near, "roadside_units=90,0").ids()).contains("beyond");
  }

  @Test
  void aPersonOnAnotherLevelDoesNotCount() throws IOException {
    Path trace =
        trace(
            """
            <vehicle id="c" x="0" y="9" z="100" angle="90" type="DEFAULT_VEHTYPE"/>
            <person id="street" x="1" y="5" z="101" angle="0" type="DEFAULT_PEDTYPE"/>
            <person id="subway" x="2" y="5" z="90" angle="0" type="DEFAULT_PEDTYPE"/>
            """);
    Cut cut = Cut.of(trace, 0, "junction=0,0", COUNTED);
    assertThat(persons(cut)).containsExactly("street");
    assertThat(cut.warnings()).contains("on another level: subway");
  }
}
