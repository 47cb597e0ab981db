package org.mmsweep.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The paper's Algorithms 1 and 2 as printed, with explicit vertices and edges. */
final class LiteralPlanner {
  private LiteralPlanner() {}

  static List<List<Send>> plan(Physics physics, int maxSlots) {
    List<BitSet> held = physics.ownData();
    List<List<Send>> plan = new ArrayList<>();
    for (List<Send> vertices = physics.candidates(held);
        !vertices.isEmpty() && plan.size() < maxSlots;
        vertices = physics.candidates(held)) {
      List<Send> slot = gwmin(vertices, edges(vertices, physics), physics);
      slot.forEach(send -> send.deliverTo(held));
      plan.add(slot);
    }
    return plan;
  }

  private static List<BitSet> edges(List<Send> vertices, Physics physics) {
    List<BitSet> neighbours = vertices.stream().map(v -> new BitSet()).toList();
    for (int a = 0; a < vertices.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (physics.conflict(vertices.get(a), vertices.get(b))) {
          neighbours.get(a).set(b);
          neighbours.get(b).set(a);
        }
      }
    }
    return neighbours;
  }

  private static List<Send> gwmin(List<Send> vertices, List<BitSet> neighbours, Physics physics) {
    List<Send> chosen = new ArrayList<>();
    BitSet left = new BitSet();
    left.set(0, vertices.size());
    while (!left.isEmpty()) {
      int best = -1;
      double bestScore = -1;
      for (int v = left.nextSetBit(0); v >= 0; v = left.nextSetBit(v + 1)) {
        neighbours.get(v).and(left);
        double score =
            physics.weight(vertices.get(v).datum()) / (neighbours.get(v).cardinality() + 1);
        if (score > bestScore) {
          best = v;
          bestScore = score;
        }
      }
      left.clear(best);
      chosen.add(vertices.get(best));
      if (physics.bearsSum(chosen)) {
        left.andNot(neighbours.get(best));
      } else {
        chosen.remove(chosen.size() - 1);
      }
    }
    return chosen;
  }
}
