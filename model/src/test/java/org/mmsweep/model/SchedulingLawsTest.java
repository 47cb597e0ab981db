package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/** What holds for every rule and priority. */
class SchedulingLawsTest {

  @Property(tries = 300, seed = "3")
  void everyPlanIsLegal(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 16) int vehicles,
      @ForAll ConflictRule rule,
      @ForAll Priority priority,
      @ForAll boolean skip) {
    Settings settings =
        Samples.settings(seed, vehicles, rule, priority).with(Parameters.SKIP_REDUNDANT, skip);
    Realization result = new Simulator(settings).run(seed, 0);
    Physics physics = new Physics(settings, result.scene());
    List<BitSet> held = physics.ownData();
    List<List<Send>> plan = Send.planOf(result);
    assertThat(plan).hasSize(result.tauEnd());
    for (List<Send> slot : plan) {
      assertThat(physics.candidates(held)).containsAll(slot);
      for (int a = 0; a < slot.size(); a++) {
        Send send = slot.get(a);
        assertThat(slot.subList(0, a)).noneMatch(other -> physics.conflict(send, other));
      }
      slot.forEach(send -> send.deliverTo(held));
    }
    assertThat(skip || physics.candidates(held).isEmpty()).isTrue();
  }

  @Property(tries = 300, seed = "4")
  void connectedNetworksShareEverythingWithinThePapersBounds(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 24) int n,
      @ForAll ConflictRule rule,
      @ForAll Priority priority) {
    Realization result = new Simulator(Samples.settings(seed, n, rule, priority)).run(seed, 0);
    if (result.connected()) {
      assertThat(result.transmissions()).hasSize(n * n - n);
      assertThat(result.tauEnd()).isBetween(result.tauLowerBound(), n * n - n);
    } else {
      assertThat(result.transmissions()).hasSizeLessThan(n * n - n);
      assertThat(result.complete()).isFalse();
    }
  }

  @Property(tries = 300, seed = "5")
  void sumSinrNeverFails(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int n, @ForAll Priority priority) {
    Realization result =
        new Simulator(Samples.settings(seed, n, ConflictRule.SUM_SINR, priority)).run(seed, 0);
    assertThat(result.transmissions()).allMatch(t -> t.outcome() == Outcome.DELIVERED);
    assertThat(result.complete()).isEqualTo(result.connected());
  }

  @ParameterizedTest
  @EnumSource(Priority.class)
  void everySchedulerCompletesPast64Vehicles(Priority priority) {
    Settings settings =
        Samples.prioritized(priority)
            .with(Parameters.VEHICLES, 70)
            .with(Parameters.MEAN_SPACING_M, 20.0)
            .with(Parameters.CONFLICT_RULE, ConflictRule.SUM_SINR);
    assertThat(new Simulator(settings).run(1, 0).complete()).isTrue();
  }

  @Property(tries = 200, seed = "6")
  void areaNeverFallsStaysUnderTheBoundAndEndsAtOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 16) int n,
      @ForAll ConflictRule rule,
      @ForAll Priority priority,
      @ForAll Sensor sensor) {
    Realization result =
        new Simulator(
                Samples.settings(seed, n, rule, priority)
                    .with(Parameters.SENSOR, sensor)
                    .with(Parameters.AREA_BOUND, true))
            .run(seed, 0);
    for (int i = 0; i < n; i++) {
      int vehicle = i;
      double[] curve =
          IntStream.rangeClosed(0, result.tauEnd())
              .mapToDouble(tau -> result.area(tau, vehicle))
              .toArray();
      assertThat(curve).isSorted();
      assertThat(curve[result.tauEnd()]).isBetween(result.complete() ? 1.0 : 0.0, 1.0);
    }
    for (int tau = 0; tau <= result.tauEnd(); tau++) {
      assertThat(result.meanArea(tau)).isLessThanOrEqualTo(result.meanAreaBound(tau).orElseThrow());
    }
  }

  @Property(tries = 200, seed = "7")
  void skippingRedundantDataSendsOnlyNewAreaAndLosesNone(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 20) int n,
      @ForAll Priority priority,
      @ForAll Sensor sensor) {
    Settings full =
        Samples.settings(seed, n, ConflictRule.SUM_SINR, priority).with(Parameters.SENSOR, sensor);
    Realization all = new Simulator(full).run(seed, 0);
    Realization lean = new Simulator(full.with(Parameters.SKIP_REDUNDANT, true)).run(seed, 0);
    assertThat(lean.transmissions())
        .allMatch(t -> lean.area(t.tau(), t.rx()) > lean.area(t.tau() - 1, t.rx()));
    for (int i = 0; i < n; i++) {
      assertThat(lean.area(lean.tauEnd(), i)).isEqualTo(all.area(all.tauEnd(), i));
    }
  }

  @Property(tries = 100, seed = "8")
  void executionSumsInterferenceAndMeasuresAreaExactly(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int n, @ForAll ConflictRule rule) {
    Settings settings = Samples.settings(seed, n, rule, Priority.MAX_TRANSMISSION);
    Realization result = new Simulator(settings).run(seed, 0);
    Physics physics = new Physics(settings, result.scene());
    double totalM2 = physics.totalAreaM2();
    assertThat(result.totalAreaM2()).isCloseTo(totalM2, within(1e-6));
    List<BitSet> held = physics.ownData();
    List<List<Send>> plan = Send.planOf(result);
    List<Send> sending = List.of();
    int tau = 0;
    for (Transmission t : result.transmissions()) {
      if (t.tau() > tau) {
        sending = plan.get(tau++).stream().filter(s -> held.get(s.tx()).get(s.datum())).toList();
      }
      if (!sending.contains(Send.of(t))) {
        assertThat(t.outcome()).isEqualTo(Outcome.SKIPPED);
        continue;
      }
      double sinr = physics.sinr(Send.of(t), sending);
      assertThat(t.sinrDb()).isCloseTo(10 * Math.log10(sinr), within(1e-9));
      assertThat(t.outcome())
          .isEqualTo(sinr >= physics.neededSinr ? Outcome.DELIVERED : Outcome.FAILED);
      held.get(t.rx()).set(t.datum(), t.outcome() == Outcome.DELIVERED);
      assertThat(result.area(tau, t.rx()))
          .isCloseTo(physics.areaM2(held.get(t.rx())) / totalM2, within(1e-9));
    }
  }

  @Property(tries = 100, seed = "9")
  void maxSlotsCutsThePlanAndSaysSo(@ForAll long seed, @ForAll @IntRange(max = 14) int limit) {
    Settings settings = Samples.settings(seed, 6, ConflictRule.MMWAVE, Priority.MAX_TRANSMISSION);
    List<List<Send>> whole = Send.planOf(new Simulator(settings).run(seed, 0));
    Realization cut =
        new Simulator(settings.with(Parameters.MAX_SLOTS, Optional.of(limit))).run(seed, 0);
    assertThat(Send.planOf(cut)).isEqualTo(whole.subList(0, Math.min(limit, whole.size())));
    assertThat(cut.truncated()).isEqualTo(limit < whole.size());
  }

  @ParameterizedTest
  @EnumSource(Priority.class)
  void emptyAndLoneScenesHaveNothingToPlan(Priority priority) {
    Simulator simulator =
        new Simulator(Samples.prioritized(priority).with(Parameters.AREA_BOUND, true));
    for (List<Vehicle> vehicles :
        List.of(List.<Vehicle>of(), List.of(new Vehicle("a", 50, 50, 0, 4, 2)))) {
      Realization result = simulator.run(new Scene(vehicles, Buildings.outsideCorridors(11)), 0, 0);
      assertThat(result.tauEnd()).isZero();
      assertThat(result.meanArea(0)).isEqualTo(1);
      assertThat(result.meanAreaBound(0)).hasValue(1);
    }
  }
}
