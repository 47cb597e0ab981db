package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.model.scene.Vehicle;

/** Small files, after public scenarios and bug reports, that the first release misread. */
class MisreadInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/misread");

  /** The junction, and the types and polygons that lie beside a trace. */
  private static List<String> beside(Path trace) {
    List<String> assignments = new ArrayList<>(List.of("junction=0,0"));
    for (String name : List.of("types.rou.xml", "town.poly.xml", "roof.poly.xml")) {
      if (Files.exists(trace.resolveSibling(name))) {
        String parameter = name.startsWith("types") ? "vehicle_types" : "buildings";
        assignments.add(parameter + "=" + trace.resolveSibling(name));
      }
    }
    return assignments;
  }

  private static Cli schedule(String name, String... options) {
    Path trace = INPUTS.resolve(name);
    List<String> sets = beside(trace).stream().map(value -> "--set=" + value).toList();
    return Cli.ok("schedule", trace, sets, List.of(options), "--json");
  }

  private static Cut cut(String name, double timeS) {
    return Cut.of(INPUTS.resolve(name), timeS, beside(INPUTS.resolve(name)));
  }

  private static List<String> participants(Cli result) throws IOException {
    return result.json().get("participants").valueStream().map(JsonNode::asText).toList();
  }

  private static int links(Cli result) throws IOException {
    return result.json().get("links").size();
  }

  @Test
  void theDefaultTakesTwentyAndSaysHowToTakeAll() throws IOException {
    Cli capped = schedule("cap-20/fcd.xml");
    assertThat(participants(capped)).hasSize(20);
    assertThat(capped.err()).contains("vehicles=20 leaves out 4 vehicles", "set vehicles=24");
    Cli all = schedule("cap-20/fcd.xml", "--set=vehicles=24");
    assertThat(participants(all)).hasSize(24);
    assertThat(all.err()).doesNotContain("warning");
  }

  @Test
  void carsStackedOnOnePointAreWarnedOfAndCanBeLeftOut() throws IOException {
    assertThat(schedule("parked-stack/fcd.xml").err())
        .contains("parked0, parked1, parked2", "parked_vehicles");
    for (String choice : List.of("leave-out", "only-block")) {
      assertThat(participants(schedule("parked-stack/fcd.xml", "--set=parked_vehicles=" + choice)))
          .containsExactly("moving");
    }
  }

  @Test
  void aMetroBelowTheStreetIsWarnedOfAndCarsAloneHaveOneLink() throws IOException {
    assertThat(schedule("elevation/fcd.xml").err())
        .contains("z differs by up to 15 m", "rail_urban");
    Cli cars = schedule("elevation/fcd.xml", "--set=vehicle_classes=passenger");
    assertThat(participants(cars)).containsExactly("a", "b");
    assertThat(links(cars)).isEqualTo(1);
  }

  @Test
  void aTrainIsSaidToBeTakenAsStraight() {
    assertThat(schedule("train-on-curve/fcd.xml").err())
        .containsPattern("jointed vehicles are taken as straight.*: train");
  }

  @Test
  void newerClassesHaveSumosSizes() {
    Cut cut = cut("vclass-missing/fcd.xml", 0);
    assertThat(cut.size("subway")).containsExactly(109.5, 3.0, 3.6);
    assertThat(cut.size("scooter")).containsExactly(1.2, 0.5, 1.7);
    assertThat(cut.size("wheelchair")).containsExactly(1.2, 0.72, 1.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vtype-refid-inherits", "no-type-attribute"})
  void aBusIsFoundThroughItsRefIdOrItsTrip(String folder) {
    Cut cut = cut(folder + "/fcd.xml", 0);
    assertThat(cut.size("bus")).containsExactly(12.0, 2.5, 3.4);
    assertThat(cut.vehicle("bus").x()).isEqualTo(24);
  }

  @Test
  void aVehicleWithNeitherTypeNorTripIsWarnedOf() {
    assertThat(cut("no-type-attribute/fcd.xml", 0).warnings())
        .contains("the trace has no types", "passenger cars: car;");
  }

  @Test
  void aRoofIsNoWallUnlessChosen() throws IOException {
    Cli open = schedule("building-roof/fcd.xml");
    assertThat(links(open)).isEqualTo(1);
    assertThat(open.json().get("tau_end").asInt()).isEqualTo(2);
    assertThat(open.err()).contains("1 building.roof");
    assertThat(links(schedule("building-roof/fcd.xml", "--set=building_types=building.roof")))
        .isZero();
  }

  @Test
  void aPolygonWithoutATypeIsNamedAndCanBeChosen() throws IOException {
    Cli dropped = schedule("untyped-polygon-mixed/fcd.xml");
    assertThat(links(dropped)).isEqualTo(1);
    assertThat(dropped.err()).contains("1 untyped", "building_types=building,untyped");
    assertThat(
            links(
                schedule("untyped-polygon-mixed/fcd.xml", "--set=building_types=building,untyped")))
        .isZero();
  }

  @Test
  void anIncludedBuildingBlocks() throws IOException {
    Cli result = schedule("include-href/fcd.xml");
    assertThat(result.err()).contains("2 buildings");
    assertThat(links(result)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fcd.csv", "tagged.csv"})
  void personsInATableAreNoVehicles(String name) throws IOException {
    Cli result = schedule("csv-persons/" + name);
    assertThat(participants(result)).containsExactly("a", "b");
    assertThat(links(result)).isEqualTo(1);
  }

  @Test
  void aPlainHeaderMakesATrace() throws IOException {
    assertThat(participants(schedule("csv-plain-header/fcd.csv", "--time=1")))
        .containsExactly("a", "b");
    assertThat(cut("csv-plain-header/fcd.csv", 1).frame().vehicles())
        .extracting(Vehicle::x)
        .containsExactly(-17.5, 32.5);
  }

  /** A link may lose 138.588 dB less the noise figure, so the last two put the loss at 98.49 dB. */
  @ParameterizedTest
  @CsvSource({"38, 3", "40.095, 3", "40.105, 2"})
  void aCarBetweenTwoBusesAddsNoLoss(String noiseFigureDb, int expected) throws IOException {
    Path scene = INPUTS.resolve("3gpp-low-blocker/scene.csv");
    String noise = "--set=noise_figure_db=" + noiseFigureDb;
    assertThat(links(Cli.ok("schedule", scene, "--set=path_loss=3gpp-urban", noise, "--json")))
        .isEqualTo(expected);
  }
}
