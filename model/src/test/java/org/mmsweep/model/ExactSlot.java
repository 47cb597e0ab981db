package org.mmsweep.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds maximum-weight independent sets of small scheduling graphs, by branch and bound. */
final class ExactSlot {
  private ExactSlot() {}

  /**
   * Over all slots of a plan, the weight that it chose as a share of the most that it could have.
   */
  static double[] greedyShares(Settings settings, long seed, long realization) {
    Realization result = new Simulator(settings).run(seed, realization);
    Physics physics = new Physics(settings, result.scene());
    List<BitSet> held = physics.ownData();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (List<Send> slot : Send.planOf(result)) {
      shares.add(
          slot.stream().mapToDouble(s -> physics.weight(s.datum())).sum()
              / optimum(physics, heaviestOfEachLink(physics, held), 0, 0));
      slot.forEach(send -> send.deliverTo(held));
    }
    return shares.build().toArray();
  }

  private static List<Send> heaviestOfEachLink(Physics physics, List<BitSet> held) {
    Set<List<Integer>> links = new HashSet<>();
    return physics.candidates(held).stream()
        .sorted(Comparator.comparingDouble(s -> -physics.weight(s.datum())))
        .filter(s -> links.add(List.of(s.tx(), s.rx())))
        .toList();
  }

  private static double optimum(Physics physics, List<Send> left, double weight, double best) {
    best = Math.max(best, weight);
    long pairs = left.stream().flatMap(s -> Stream.of(s.tx(), s.rx())).distinct().count() / 2;
    for (int v = 0;
        v < left.size() && weight + pairs * physics.weight(left.get(v).datum()) > best;
        v++) {
      Send pick = left.get(v);
      List<Send> rest =
          left.subList(v + 1, left.size()).stream()
              .filter(s -> !physics.conflict(s, pick))
              .toList();
      best = optimum(physics, rest, weight + physics.weight(pick.datum()), best);
    }
    return best;
  }
}
