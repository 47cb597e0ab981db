package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OptimalityTest {
  private static final int SLOTS = 3;

  @Property(tries = 30, seed = "10")
  void greedyChoiceIsNearTheExactOptimumAndNeverAboveIt(
      @ForAll long seed, @ForAll boolean byDistance) {
    Settings settings =
        Settings.defaults()
            .with(Parameters.VEHICLES, 8)
            .with(
                Parameters.PRIORITY,
                byDistance ? Priority.MAX_DISTANCE : Priority.MAX_TRANSMISSION);
    var shares = Arrays.stream(ExactSlot.greedyShares(settings, seed, 0)).summaryStatistics();
    assertThat(shares.getMax()).isLessThanOrEqualTo(1 + 1e-12);
    assertThat(shares.getAverage()).isGreaterThan(0.75);
  }

  @Property(tries = 25, seed = "11")
  void boundIsNoLowerThanTheExhaustiveOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int n) {
    Settings settings =
        Samples.settings(seed, n, ConflictRule.BASIC, Priority.MAX_TRANSMISSION)
            .with(Parameters.AREA_BOUND, true);
    Realization result = new Simulator(settings).run(seed, 0);
    Physics physics = new Physics(settings, result.scene());
    Map<BitSet, Double> areasM2 = new HashMap<>();
    Set<List<BitSet>> states = Set.of(physics.ownData());
    for (int tau = 1; tau <= SLOTS; tau++) {
      Set<List<BitSet>> next = new HashSet<>();
      states.forEach(held -> addSuccessors(physics, held, physics.candidates(held), next));
      states = next;
      double bestM2 =
          states.stream()
              .mapToDouble(
                  held ->
                      held.stream()
                          .mapToDouble(d -> areasM2.computeIfAbsent(d, physics::areaM2))
                          .sum())
              .max()
              .orElseThrow();
      assertThat(result.meanAreaBound(tau).orElseThrow())
          .isGreaterThan(bestM2 / n / physics.totalAreaM2() - 1e-9);
    }
  }

  /** Adds the holdings after every independent set of the candidates. */
  private static void addSuccessors(
      Physics physics, List<BitSet> held, List<Send> left, Set<List<BitSet>> into) {
    into.add(held);
    for (int v = 0; v < left.size(); v++) {
      Send pick = left.get(v);
      List<BitSet> after = held.stream().map(data -> (BitSet) data.clone()).toList();
      pick.deliverTo(after);
      addSuccessors(
          physics,
          after,
          left.subList(v + 1, left.size()).stream()
              .filter(s -> !physics.conflict(s, pick))
              .toList(),
          into);
    }
  }

  @Test
  void newSchedulersBeatThePapersOnTheSameScenes() {
    assertThat(mean(Priority.MAX_COVERAGE, r -> r.meanArea(8)))
        .isGreaterThan(0.85)
        .isGreaterThan(mean(Priority.MAX_DISTANCE, r -> r.meanArea(8)));
    assertThat(mean(Priority.FASTEST, r -> r.tauEnd() == 38 ? 1 : 0)).isGreaterThan(0.75);
  }

  private static double mean(Priority priority, ToDoubleFunction<Realization> figure) {
    Simulator simulator =
        new Simulator(
            Settings.defaults()
                .with(Parameters.CONFLICT_RULE, ConflictRule.SUM_SINR)
                .with(Parameters.PRIORITY, priority));
    return IntStream.range(0, 100)
        .mapToObj(r -> simulator.run(7, r))
        .mapToDouble(figure)
        .average()
        .orElseThrow();
  }
}
