package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mmsweep.model.execution.Air;
import org.mmsweep.model.radio.Channel;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.schedule.Reception;
import org.mmsweep.model.schedule.Weigher;

class FeedbackTest {
  private static final Weigher ANY = (known, tx, rx, datum) -> 1;
  private static final Settings REAL =
      Settings.defaults()
          .withText(Parameters.MCS, "4")
          .with(Parameters.POSITION_ERROR_M, 1.0)
          .with(Parameters.SHADOWING, true);

  @Property(tries = 300, seed = "31")
  void everyCycleEndsAndNoRelayIsSilent(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 14) int n,
      @ForAll ConflictRule rule,
      @ForAll Priority priority) {
    Settings settings = Samples.imperfect(seed, Samples.settings(seed, n, rule, priority));
    Realization result = new Simulator(settings.with(Parameters.FEEDBACK, true)).run(seed, 0);
    assertThat(result.truncated()).isFalse();
    assertThat(result.transmissions()).noneMatch(t -> t.outcome() == Outcome.SKIPPED);
  }

  @Property(tries = 40, seed = "32")
  void theCycleEndsWhereNoLinkWorks(@ForAll long seed, @ForAll Priority priority) {
    Settings blind =
        Samples.withRoadUsers(REAL)
            .with(Parameters.VEHICLES, 6)
            .with(Parameters.PRIORITY, priority)
            .with(Parameters.POSITION_ERROR_M, 30.0)
            .with(Parameters.BEAMWIDTH_DEG, 0.1)
            .with(Parameters.TX_POWER_DBM, -40.0)
            .with(Parameters.FEEDBACK, true);
    Realization result = new Simulator(blind).run(seed, 0);
    assertThat(result.truncated()).isFalse();
    assertThat(result.transmissions()).allMatch(t -> t.outcome() == Outcome.FAILED);
    assertThat(result.transmissions().size()).isBetween(result.links(), 3 * result.links());
  }

  @Property(tries = 100, seed = "33")
  void onAKnownChannelSharingCompletesHoweverManyDrown(
      @ForAll long seed, @ForAll Priority priority) {
    Settings settings =
        Samples.settings(seed, 12, ConflictRule.BASIC, priority)
            .with(Parameters.BEAMWIDTH_DEG, 170.0);
    Realization result = new Simulator(settings.with(Parameters.FEEDBACK, true)).run(seed, 0);
    assertThat(result.complete()).isEqualTo(result.connected());
  }

  @Property(tries = 150, seed = "34")
  void feedbackChangesNothingWhereNothingFailsOnAKnownChannel(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 16) int n,
      @ForAll Priority priority,
      @ForAll boolean skip) {
    Settings settings =
        Samples.settings(seed, n, ConflictRule.SUM_SINR, priority)
            .with(Parameters.SKIP_REDUNDANT, skip);
    assertThat(new Simulator(settings.with(Parameters.FEEDBACK, true)).run(seed, 0).transmissions())
        .isEqualTo(new Simulator(settings).run(seed, 0).transmissions());
  }

  @Property(tries = 20, seed = "35")
  void aSchedulerHearsTheLastSlotsOutcomesOrNothing(@ForAll long seed, @ForAll boolean feedback) {
    Simulator simulator =
        new Simulator(REAL.with(Parameters.VEHICLES, 10).with(Parameters.FEEDBACK, feedback));
    Cycle cycle = simulator.start(simulator.scene(seed, 0), seed, 0);
    List<Reception> heard = new ArrayList<>();
    List<Transmission> played = new ArrayList<>(cycle.lastSlot());
    while (cycle.running()) {
      cycle.step(ANY);
      heard.addAll(cycle.knowledge().feedback());
      played.addAll(cycle.lastSlot());
    }
    assertThat(played).isEqualTo(cycle.result().transmissions());
    assertThat(heard)
        .isEqualTo(
            cycle.result().transmissions().stream()
                .filter(t -> feedback)
                .map(
                    t ->
                        new Reception(
                            t.tx(),
                            t.rx(),
                            t.datum(),
                            t.outcome() == Outcome.DELIVERED,
                            t.sinrDb()))
                .toList());
  }

  /** Another seed draws other shadowing for the same scene. */
  @Property(tries = 40, seed = "36")
  void theTrueChannelShapesNoChoiceBeforeItIsReported(
      @ForAll long seed, @ForAll Priority priority, @ForAll boolean feedback) {
    Simulator simulator =
        new Simulator(
            Samples.withRoadUsers(REAL)
                .with(Parameters.VEHICLES, 10)
                .with(Parameters.POSITION_ERROR_M, 0.0)
                .with(Parameters.PRIORITY, priority)
                .with(Parameters.FEEDBACK, feedback));
    Scene scene = simulator.scene(seed, 0);
    int blindSlots = feedback ? 1 : Integer.MAX_VALUE;
    assertThat(choices(simulator.run(scene, 1, 0), blindSlots))
        .isEqualTo(choices(simulator.run(scene, 2, 0), blindSlots));
  }

  private static List<List<Integer>> choices(Realization result, int slots) {
    return result.transmissions().stream()
        .filter(t -> t.tau() <= slots)
        .map(t -> List.of(t.tau(), t.tx(), t.rx(), t.datum()))
        .toList();
  }

  @Test
  void noReferenceLeadsFromASchedulersArgumentsToTheTruth() throws IllegalAccessException {
    Simulator simulator = new Simulator(REAL.with(Parameters.FEEDBACK, true));
    Scene scene = simulator.scene(1, 0);
    Cycle cycle = simulator.start(scene, 1, 0);
    List<Object> given = new ArrayList<>();
    cycle.run(
        (known, slot) -> {
          given.addAll(List.of(known, slot));
          slot.pack(ANY);
        });
    Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    reach(given, reached);
    assertThat(reached.stream().filter(Channel.class::isInstance)).hasSize(1);
    assertThat(reached).noneMatch(Air.class::isInstance).noneMatch(scene.vehicles()::contains);
    reach(cycle, reached);
    assertThat(reached.stream().filter(Channel.class::isInstance)).hasSize(2);
  }

  private static void reach(Object from, Set<Object> reached) throws IllegalAccessException {
    if (from == null || !reached.add(from)) {
      return;
    }
    if (from instanceof Collection<?> all) {
      reach(all.toArray(), reached);
    } else if (from instanceof Object[] all) {
      for (Object each : all) {
        reach(each, reached);
      }
    }
    for (Class<?> type = from.getClass();
        type.getName().startsWith("org.mmsweep");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          reach(field.get(from), reached);
        }
      }
    }
  }
}
