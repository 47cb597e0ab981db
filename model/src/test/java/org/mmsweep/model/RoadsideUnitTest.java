package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

class RoadsideUnitTest {
  private static Settings withPoles(String poles) {
    return Settings.defaults().withText(Parameters.ROADSIDE_UNITS, poles);
  }

  @Test
  void polesHaveOneSpelling() {
    assertThat(withPoles(" 9.0, 9 ,6; -9,1e1,4.5").text(Parameters.ROADSIDE_UNITS))
        .isEqualTo("9,9;-9,10,4.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "9,9;", "9,9,6,1", "9,9,0", "x,y", "9,9 -9,9", ""})
  void badPolesAreRefusedWithTheCure(String text) {
    assertThatThrownBy(() -> withPoles(text))
        .hasMessageStartingWith("roadside_units: ")
        .hasMessageContaining("x,y,height");
  }

  @Test
  void aPoleThatCannotTakePartIsRefused() {
    assertThatThrownBy(() -> new Simulator(withPoles("20,20")).run(1, 0))
        .hasMessageContaining("rsu1 stands inside a building");
    assertThatThrownBy(() -> new Simulator(withPoles("6535,0")).run(1, 0))
        .hasMessageContaining("from the junction's centre");
    assertThatThrownBy(() -> new Simulator(withPoles("9,9").with(Parameters.VEHICLES, 256)))
        .hasMessageContaining("lower vehicles to 255");
  }

  @Property(tries = 60, seed = "77")
  void aPoleCountsInNoMeanAndMovesNoVehicle(
      @ForAll long seed, @ForAll Control control, @ForAll boolean merged) {
    Settings plain =
        Samples.imperfect(
                seed, Samples.settings(seed, 8, ConflictRule.SUM_SINR, Priority.MAX_COVERAGE))
            .with(Parameters.CONTROL, control)
            .with(Parameters.AREA_BOUND, true)
            .withText(Parameters.AGGREGATE_M2, merged ? "900" : "none");
    Realization without = new Simulator(plain).run(seed, 0);
    Realization with =
        new Simulator(plain.withText(Parameters.ROADSIDE_UNITS, "0,0;80,3")).run(seed, 0);

    assertThat(with.participants())
        .startsWith(without.participants().toArray(Vehicle[]::new))
        .hasSize(10);
    assertThat(with.believed().participants())
        .startsWith(without.believed().participants().toArray(Vehicle[]::new))
        .endsWith(Vehicle.roadsideUnit("rsu1", 0, 0), Vehicle.roadsideUnit("rsu2", 80, 3));
    for (int tau = 0; tau <= with.tauEnd(); tau++) {
      int now = tau;
      assertThat(with.meanArea(tau))
          .isCloseTo(
              IntStream.range(0, 8).mapToDouble(k -> with.area(now, k)).sum() / 8, within(1e-12))
          .isLessThanOrEqualTo(with.meanAreaBound(tau).orElseThrow());
    }
    assertThat(with.meanAreaBound(0).orElseThrow()).isCloseTo(with.meanArea(0), within(1e-9));
  }

  @Test
  void aPoleRelaysAroundTheCornerAndBlocksNothing() {
    List<Vehicle> cars =
        List.of(new Vehicle("east", 40, 0, 0, 4.4, 1.7), new Vehicle("north", 0, 41, 90, 4.4, 1.7));
    Scene corner = new Scene(cars, Buildings.outsideCorridors(11));
    assertThat(new Simulator(Settings.defaults()).run(corner, 1, 0).links()).isZero();

    Simulator simulator = new Simulator(withPoles("0,0"));
    Realization result = simulator.run(corner, 1, 0);
    assertThat(result.complete()).isTrue();
    assertThat(simulator.run(result.scene(), 1, 0).transmissions())
        .isEqualTo(result.transmissions());
    assertThat(new Simulator(withPoles("0,0;20,0")).start(corner, 1, 0).knowledge().signalMw(0, 2))
        .isEqualTo(simulator.start(corner, 1, 0).knowledge().signalMw(0, 2));
  }

  @Test
  void polesAloneHaveNoAwareness() {
    Realization result =
        new Simulator(
                Samples.withRoadUsers(withPoles("9,9;-9,9"))
                    .withText(Parameters.EQUIPPED_SHARE, "0")
                    .with(Parameters.PRIORITY, Priority.MAX_AWARENESS))
            .run(1, 0);

    assertThat(result.roadUsers()).isNotEmpty();
    assertThat(result.meanAwareness(5)).isEmpty();
    assertThat(result.meanArea(5)).isEqualTo(1);
  }
}
