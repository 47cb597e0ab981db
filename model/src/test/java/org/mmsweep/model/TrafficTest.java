package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

class TrafficTest {

  @Property(tries = 50, seed = "12")
  void noTwoVehiclesOverlap(@ForAll long seed) {
    var bodies =
        new Simulator(Settings.defaults().with(Parameters.MEAN_SPACING_M, 6.0))
            .scene(seed, 0).vehicles().stream().map(Physics::body).toList();
    for (int v = 0; v < bodies.size(); v++) {
      assertThat(bodies.subList(0, v)).noneMatch(bodies.get(v)::intersects);
    }
  }

  @Property(tries = 50, seed = "13")
  void moreParticipantsAndAnotherRadioExtendTheSameScene(@ForAll long seed) {
    Settings larger =
        Settings.defaults().with(Parameters.VEHICLES, 40).with(Parameters.BEAMWIDTH_DEG, 30.0);
    List<Vehicle> few = new Simulator(Settings.defaults()).scene(seed, 5).vehicles();
    assertThat(new Simulator(larger).scene(seed, 5).vehicles().subList(0, few.size()))
        .isEqualTo(few);
  }

  @Test
  void lanesAreAsDenseAtTheOriginAsAnywhere() {
    Simulator simulator =
        new Simulator(
            Settings.defaults()
                .with(Parameters.MEAN_SPACING_M, 10.0)
                .with(Parameters.VEHICLES, 40));
    int scenes = 10_000;
    int[] perTwoMetres = new int[8];
    for (int r = 0; r < scenes; r++) {
      simulator.scene(1, r).vehicles().stream()
          .filter(v -> v.headingDeg() % 180 == 0 && Math.abs(v.x()) < 16)
          .forEach(v -> perTwoMetres[(int) (Math.abs(v.x()) / 2)]++);
    }
    for (int count : perTwoMetres) {
      assertThat(count / (double) scenes).isCloseTo(4 * 4 / 10.0, withinPercentage(3));
    }
  }

  @Test
  void vehiclesBeyondTheRadiusStillBlock() {
    Vehicle bus = new Vehicle("bus", 9, 14, 90, 24, 2.5);
    List<Vehicle> pair = List.of(new Vehicle("a", 0, 3, 0, 4, 2), new Vehicle("b", 12, 3, 0, 4, 2));
    Simulator simulator =
        new Simulator(Settings.defaults().with(Parameters.PARTICIPANT_RADIUS_M, Optional.of(13.0)));
    Buildings none = Buildings.of(List.of());
    Realization blocked =
        simulator.run(new Scene(List.of(pair.get(0), pair.get(1), bus), none), 0, 0);
    assertThat(blocked.participants()).isEqualTo(pair);
    assertThat(
            simulator.run(new Scene(pair, none), 0, 0).transmissions().get(0).sinrDb()
                - blocked.transmissions().get(0).sinrDb())
        .isCloseTo(8.6 - 0.6 * Math.log10(12), within(1e-9));
  }
}
