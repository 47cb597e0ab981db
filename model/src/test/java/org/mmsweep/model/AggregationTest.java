package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mmsweep.model.schedule.Slot;

class AggregationTest {
  private static Settings merging(long seed, int n, ConflictRule rule, Priority priority) {
    Assume.that(priority != Priority.MAX_AWARENESS);
    SplittableRandom random = new SplittableRandom(seed + 1);
    return Samples.settings(seed, n, rule, priority)
        .with(Parameters.SENSOR, random.nextInt(4) == 0 ? Sensor.LINE_OF_SIGHT : Sensor.CORRIDOR)
        .with(Parameters.SOURCE_COVERAGE, Optional.of(1.0).filter(share -> random.nextInt(4) == 0))
        .with(Parameters.AGGREGATE_M2, Optional.of(random.nextDouble(200, 3000)))
        .with(Parameters.AREA_BOUND, true);
  }

  private static double grownM2(Realization result, int tau, int vehicle) {
    return (result.area(tau, vehicle) - result.area(tau - 1, vehicle)) * result.totalAreaM2();
  }

  @Property(tries = 200, seed = "51")
  void noDatumPassesItsCapacityAndNoAreaTheBound(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 14) int n,
      @ForAll ConflictRule rule,
      @ForAll Priority priority,
      @ForAll boolean feedback) {
    Settings settings =
        Samples.imperfect(seed, merging(seed, n, rule, priority))
            .with(Parameters.FEEDBACK, feedback);
    Realization result = new Simulator(settings).run(seed, 0);
    assertThat(result.truncated()).isFalse();
    for (Transmission t : result.transmissions()) {
      double mostM2 =
          t.outcome() == Outcome.DELIVERED
              ? settings.get(Parameters.AGGREGATE_M2).orElseThrow()
              : 0;
      assertThat(grownM2(result, t.tau(), t.rx())).isBetween(0.0, mostM2 + 1e-6);
      assertThat(result.meanArea(t.tau()))
          .isLessThanOrEqualTo(result.meanAreaBound(t.tau()).orElseThrow());
    }
  }

  @Property(tries = 150, seed = "52")
  void everyDatumIsNewAndAllEndWithTheAreaOfFullSharing(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int n, @ForAll Priority priority) {
    Settings settings = merging(seed, n, ConflictRule.SUM_SINR, priority);
    Realization result = new Simulator(settings).run(seed, 0);
    Realization whole =
        new Simulator(settings.with(Parameters.AGGREGATE_M2, Optional.empty())).run(seed, 0);
    for (int vehicle = 0; vehicle < n; vehicle++) {
      assertThat(result.area(result.tauEnd(), vehicle))
          .isEqualTo(whole.area(whole.tauEnd(), vehicle));
    }
    assertThat(result.transmissions())
        .allMatch(t -> !result.sources().contains(t.rx()) || grownM2(result, t.tau(), t.rx()) > 0);
  }

  /** Only the data at the start of a chain of deliveries can have reached its end. */
  @Property(tries = 60, seed = "53")
  void noGroundArrivesThatTheSenderLacked(@ForAll long seed, @ForAll Priority priority) {
    Settings settings =
        merging(seed, 8, ConflictRule.BASIC, priority)
            .with(Parameters.SENSOR, Sensor.CORRIDOR)
            .with(Parameters.POSITION_ERROR_M, 2.0);
    Simulator simulator = new Simulator(settings);
    Physics physics = new Physics(settings, simulator.scene(seed, 0));
    Realization result = simulator.run(seed, 0);
    List<BitSet> heardOf =
        IntStream.range(0, 8).mapToObj(k -> BitSet.valueOf(new long[] {1L << k})).toList();
    for (Transmission t : result.transmissions()) {
      if (t.outcome() == Outcome.DELIVERED) {
        heardOf.get(t.rx()).or(heardOf.get(t.tx()));
      }
      assertThat(result.area(t.tau(), t.rx()) * result.totalAreaM2())
          .isLessThanOrEqualTo(physics.areaM2(heardOf.get(t.rx())) + 1e-6);
    }
  }

  @Test
  void aSchedulerIsToldWhatAMergedDatumBrings() {
    Simulator simulator =
        new Simulator(Settings.defaults().withText(Parameters.AGGREGATE_M2, "1716"));
    Cycle cycle = simulator.start(simulator.scene(1, 0), 1, 0);
    double toldM2 = cycle.knowledge().mergedM2(1, 0);
    cycle.step((known, slot) -> slot.send(1, 0, Slot.RAREST));
    assertThat(grownM2(cycle.run((known, slot) -> {}), 1, 0))
        .isPositive()
        .isCloseTo(toldM2, within(1e-6));
  }

  @Test
  void aCapacityFarBelowOneViewIsRefused() {
    assertThatThrownBy(
            () -> new Simulator(Settings.defaults().withText(Parameters.AGGREGATE_M2, "1")))
        .hasMessageContaining("use 50 or more");
  }
}
