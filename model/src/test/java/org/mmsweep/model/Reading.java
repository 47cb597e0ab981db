package org.mmsweep.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** One way to close the gaps in the paper, simulated by a slow planner that allows them all. */
record Reading(String name, Settings settings, Ties ties, Greedy greedy, boolean strongestOnly) {
  enum Ties {
    SMALLEST,
    LARGEST,
    RANDOM
  }

  enum Greedy {
    GWMIN,
    GWMIN2,
    HEAVIEST
  }

  static List<Reading> all() {
    Settings paper = Settings.defaults();
    return List.of(
        of("The defaults", paper),
        new Reading("Ties to the largest (i, j, k)", paper, Ties.LARGEST, Greedy.GWMIN, false),
        new Reading("Ties at random", paper, Ties.RANDOM, Greedy.GWMIN, false),
        new Reading(
            "Greedy by weight / weight of the neighbourhood (GWMIN2)",
            paper,
            Ties.SMALLEST,
            Greedy.GWMIN2,
            false),
        new Reading("Greedy by weight alone", paper, Ties.SMALLEST, Greedy.HEAVIEST, false),
        new Reading(
            "Execution meets only the strongest interferer",
            paper,
            Ties.SMALLEST,
            Greedy.GWMIN,
            true),
        new Reading(
            "Random ties and the strongest interferer", paper, Ties.RANDOM, Greedy.GWMIN, true),
        of("Noise figure 10 dB", paper.with(Parameters.NOISE_FIGURE_DB, 10.0)),
        of(
            "More than three blockers count as three",
            paper.with(Parameters.LOSS_EXTRA_BLOCKER_DB, 0.0)),
        of(
            "More than three blockers cut the path",
            paper.with(Parameters.LOSS_EXTRA_BLOCKER_DB, 1000.0)),
        of(
            "More than one blocker cuts the path",
            paper.with(Parameters.LOSS_C2_DB, 1000.0).with(Parameters.LOSS_C3_DB, 1000.0)));
  }

  private static Reading of(String name, Settings settings) {
    return new Reading(name, settings, Ties.SMALLEST, Greedy.GWMIN, false);
  }

  /** The share of vehicles with an area of 0.9 or more at tau = 40, under the basic rule. */
  double shareAt90(int realization) {
    Physics physics =
        physics(settings.with(Parameters.CONFLICT_RULE, ConflictRule.BASIC), realization);
    List<BitSet> held = physics.ownData();
    for (List<Send> slot : plan(physics, realization).stream().limit(40).toList()) {
      List<Send> sending = slot.stream().filter(s -> held.get(s.tx()).get(s.datum())).toList();
      for (Send send : sending) {
        var powers =
            sending.stream()
                .filter(s -> !s.equals(send))
                .mapToDouble(s -> physics.powerMw(s, send));
        if (physics.sinr(send, strongestOnly ? powers.max().orElse(0) : powers.sum())
            >= physics.neededSinr) {
          send.deliverTo(held);
        }
      }
    }
    double totalM2 = physics.totalAreaM2();
    return held.stream().filter(data -> physics.areaM2(data) >= 0.9 * totalM2).count()
        / (double) physics.size;
  }

  /** How many more slots max-distance takes than max-transmission. */
  double tauEndGap(int realization) {
    return plan(
                physics(settings.with(Parameters.PRIORITY, Priority.MAX_DISTANCE), realization),
                realization)
            .size()
        - plan(physics(settings, realization), realization).size();
  }

  static Physics physics(Settings settings, int realization) {
    return new Physics(settings, new Simulator(settings).scene(1, realization));
  }

  List<List<Send>> plan(Physics physics, int realization) {
    Random random = new Random(realization);
    List<BitSet> held = physics.ownData();
    List<Send> links = physics.candidates(held);
    int[][] rivals =
        links.stream()
            .map(
                a ->
                    IntStream.range(0, links.size())
                        .filter(b -> physics.conflict(a, links.get(b)))
                        .toArray())
            .toArray(int[][]::new);
    int[][] linkOf = new int[physics.size][physics.size];
    IntStream.range(0, links.size()).forEach(x -> linkOf[links.get(x).tx()][links.get(x).rx()] = x);
    ToIntFunction<Send> link = send -> linkOf[send.tx()][send.rx()];

    List<List<Send>> plan = new ArrayList<>();
    for (List<Send> left = physics.candidates(held);
        !left.isEmpty();
        left = physics.candidates(held)) {
      switch (ties) {
        case SMALLEST -> {}
        case LARGEST -> Collections.reverse(left);
        case RANDOM -> Collections.shuffle(left, random);
      }
      List<Send> slot = new ArrayList<>();
      while (!left.isEmpty()) {
        Send pick = best(left, link, rivals, physics);
        slot.add(pick);
        pick.deliverTo(held);
        left.removeIf(send -> physics.conflict(send, pick));
      }
      plan.add(slot);
    }
    return plan;
  }

  private Send best(List<Send> left, ToIntFunction<Send> link, int[][] rivals, Physics physics) {
    double[] load = new double[rivals.length];
    for (Send send : left) {
      load[link.applyAsInt(send)] += greedy == Greedy.GWMIN2 ? physics.weight(send.datum()) : 1;
    }
    double[] crowd = new double[rivals.length];
    for (int x = 0; x < rivals.length; x++) {
      for (int r = 0; load[x] > 0 && r < rivals[x].length; r++) {
        crowd[x] += load[rivals[x][r]];
      }
    }
    return Collections.max(
        left,
        Comparator.comparingDouble(
            send ->
                physics.weight(send.datum())
                    / (greedy == Greedy.HEAVIEST ? 1 : crowd[link.applyAsInt(send)])));
  }
}
