package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

class DistributedTest {
  private static Settings without(long seed, int n, ConflictRule rule, boolean hybrid) {
    SplittableRandom random = new SplittableRandom(seed + 2);
    return Samples.settings(seed, n, rule, Priority.MAX_COVERAGE)
        .with(Parameters.CONTROL, hybrid ? Control.HYBRID : Control.DISTRIBUTED)
        .with(Parameters.CONTROL_ROUNDS, random.nextInt(1, 6))
        .with(Parameters.SENSOR, random.nextInt(4) == 0 ? Sensor.LINE_OF_SIGHT : Sensor.CORRIDOR)
        .with(
            Parameters.SOURCE_COVERAGE,
            Optional.of(1.0).filter(share -> hybrid && random.nextInt(4) == 0))
        .with(Parameters.AGGREGATE_M2, Optional.of(1000.0).filter(m2 -> random.nextInt(4) == 0));
  }

  @Property(tries = 250, seed = "61")
  void slotsAreLegalAndTheCycleEnds(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 14) int n,
      @ForAll ConflictRule rule,
      @ForAll boolean hybrid) {
    Realization result =
        new Simulator(Samples.imperfect(seed, without(seed, n, rule, hybrid))).run(seed, 0);
    Set<List<Integer>> busy = new HashSet<>();
    for (Transmission t : result.transmissions()) {
      assertThat(busy.add(List.of(t.tau(), t.tx())) && busy.add(List.of(t.tau(), t.rx()))).isTrue();
      assertThat(result.linked(t.tx(), t.rx())).isTrue();
      assertThat(t.outcome()).isNotEqualTo(Outcome.SKIPPED);
    }
    assertThat(result.truncated()).isFalse();
  }

  @Property(tries = 250, seed = "62")
  void onAKnownChannelAConnectedNetworkSharesEverything(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 14) int n,
      @ForAll ConflictRule rule,
      @ForAll boolean hybrid) {
    Realization result = new Simulator(without(seed, n, rule, hybrid)).run(seed, 0);
    assertThat(result.truncated()).isFalse();
    assertThat(result.complete() || !result.connected()).isTrue();
  }

  /** A queue in which each hears the two before and behind it, so 30 places are 15 hops. */
  @Property(tries = 25, seed = "63")
  void whatIsTooManyHopsAwayChangesNoChoice(@ForAll long seed, @ForAll ConflictRule rule) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Vehicle> queue =
        IntStream.range(0, 40)
            .mapToObj(k -> new Vehicle("v" + k, 30 * (k - 30) + random.nextDouble(15), 0, 0, 4, 2))
            .toList();
    List<Vehicle> changed = new ArrayList<>(queue.subList(0, 32));
    changed.add(new Vehicle("new", queue.get(31).x() + 11, 0, 0, 4, 2));
    Simulator simulator =
        new Simulator(
            Settings.defaults()
                .with(Parameters.CONTROL, Control.DISTRIBUTED)
                .with(Parameters.CONFLICT_RULE, rule)
                .with(Parameters.VEHICLES, 40)
                .withText(Parameters.MCS, "4")
                .withText(Parameters.MAX_SLOTS, "1"));
    Realization before = simulator.run(new Scene(queue, Buildings.outsideCorridors(11)), 1, 0);
    Realization after = simulator.run(new Scene(changed, Buildings.outsideCorridors(11)), 1, 0);
    assertThat(before.connected()).isTrue();
    assertThat(choices(after, 12)).isNotEmpty().isEqualTo(choices(before, 12));
    assertThat(choices(after, 40)).isNotEqualTo(choices(before, 40));
  }

  /**
   * What the first so many of the queue send, by id, as their numbers differ between the scenes.
   */
  private static Set<String> choices(Realization result, int first) {
    List<String> ids = result.participants().stream().map(Vehicle::id).toList();
    Set<String> senders =
        IntStream.range(0, first).mapToObj(k -> "v" + k).collect(Collectors.toSet());
    return result.transmissions().stream()
        .filter(t -> senders.contains(ids.get(t.tx())))
        .map(t -> ids.get(t.tx()) + " sends " + ids.get(t.datum()) + " to " + ids.get(t.rx()))
        .collect(Collectors.toSet());
  }

  @Test
  void controlBitsFollowTheDocumentedEncoding() {
    Scene pair =
        new Scene(
            List.of(new Vehicle("a", 0, 0, 0, 4, 2), new Vehicle("b", 40, 0, 0, 4, 2)),
            Buildings.outsideCorridors(11));
    ToLongFunction<Control> bits =
        control ->
            new Simulator(Settings.defaults().with(Parameters.CONTROL, control))
                .run(pair, 1, 0)
                .controlBits();
    long central = 2 * 64 + 2 * 8 + 2 * 24;
    long distributed = 2 * (64 + 28) + 4 * 8 + 4 * 17 + 64;
    assertThat(bits.applyAsLong(Control.CENTRAL)).isEqualTo(central);
    assertThat(bits.applyAsLong(Control.DISTRIBUTED)).isEqualTo(distributed);
    assertThat(bits.applyAsLong(Control.HYBRID)).isEqualTo(central + distributed);
  }

  @ParameterizedTest
  @CsvSource({
    "priority=fastest, needs control: central",
    "source_coverage=1, needs a roadside unit"
  })
  void whatNeedsARoadsideUnitIsRefused(String setting, String cause) {
    assertThatThrownBy(
            () -> new Simulator(Fingerprint.settings(List.of("control=distributed", setting))))
        .hasMessageContaining(cause);
  }
}
