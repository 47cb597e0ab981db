package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

class LiteralPlannerTest {
  private static Priority papers(boolean byDistance) {
    return byDistance ? Priority.MAX_DISTANCE : Priority.MAX_TRANSMISSION;
  }

  private static void assertSamePlan(Settings settings, Scene scene) {
    assertThat(Send.planOf(new Simulator(settings).run(scene, 0, 0)))
        .isEqualTo(
            LiteralPlanner.plan(
                new Physics(settings, scene),
                settings.get(Parameters.MAX_SLOTS).orElse(Integer.MAX_VALUE)));
  }

  private static void assertSamePlan(Settings settings, long seed) {
    assertSamePlan(settings, new Simulator(settings).scene(seed, 0));
  }

  @Property(tries = 200, seed = "1")
  void fastPlannerEqualsLiteralOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 12) int vehicles,
      @ForAll ConflictRule rule,
      @ForAll boolean byDistance) {
    assertSamePlan(Samples.settings(seed, vehicles, rule, papers(byDistance)), seed);
  }

  @Property(tries = 6, seed = "2")
  void fastPlannerEqualsLiteralOnePast64Vehicles(
      @ForAll long seed,
      @ForAll @IntRange(min = 65, max = 80) int vehicles,
      @ForAll ConflictRule rule,
      @ForAll boolean byDistance) {
    assertSamePlan(
        Samples.settings(seed, vehicles, rule, papers(byDistance))
            .with(Parameters.MAX_SLOTS, Optional.of(3)),
        seed);
  }

  @Test
  void plansAgreeWhereAVehicleHasMoreThan64Links() {
    assertSamePlan(
        Settings.defaults()
            .with(Parameters.VEHICLES, 72)
            .with(Parameters.MEAN_SPACING_M, 8.0)
            .with(Parameters.TX_POWER_DBM, 40.0)
            .with(Parameters.MAX_SLOTS, Optional.of(2)),
        3);
  }

  @Test
  void plansAgreeToTheEndPast64VehiclesWhereLinksHaveManyCandidates() {
    assertSamePlan(
        Settings.defaults()
            .with(Parameters.VEHICLES, 66)
            .with(Parameters.MEAN_SPACING_M, 15.0)
            .with(Parameters.TX_POWER_DBM, -38.0)
            .with(Parameters.PRIORITY, Priority.MAX_DISTANCE),
        4);
  }

  @Test
  void plansAgreeWhereWeightsTieOrAreZero() {
    List<Vehicle> cross = new ArrayList<>(List.of(new Vehicle("centre", 0, 0, 0, 4.4, 1.7)));
    for (int along : List.of(-30, -15, 15, 30)) {
      cross.add(new Vehicle("x" + along, along, 0, 0, 4.4, 1.7));
      cross.add(new Vehicle("y" + along, 0, along, 90, 4.4, 1.7));
    }
    assertSamePlan(
        Settings.defaults().with(Parameters.PRIORITY, Priority.MAX_DISTANCE),
        new Scene(cross, Buildings.outsideCorridors(11)));
  }
}
