package org.mmsweep.model.packing;

import java.util.Arrays;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.conflict.Conflicts;
import org.mmsweep.model.conflict.Packing;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.radio.Network;

/** Links that may share a slot, with their total weight and each vehicle's partner. */
public final class Matching {
  private final Network network;
  private final Conflicts conflicts;
  private final double[] weightOfLink;
  private final Packing slot;

  /** The links that conflict with a chosen one. */
  private final long[] barred;

  private final int[] partner;
  private final double[] weightAt;
  private double weight;

  Matching(Belief belief, double[] weightOfLink, Packing slot) {
    this.weightOfLink = weightOfLink;
    network = belief.network();
    conflicts = belief.conflicts();
    this.slot = slot;
    barred = new long[conflicts.words()];
    partner = new int[network.size()];
    weightAt = new double[network.size()];
  }

  public int size() {
    return slot.size();
  }

  public int link(int index) {
    return slot.link(index);
  }

  double weight() {
    return weight;
  }

  /** An idle vehicle's partner is the number of vehicles. */
  int partner(int vehicle) {
    return partner[vehicle];
  }

  /** The weight of the vehicle's link, or 0. */
  double weightAt(int vehicle) {
    return weightAt[vehicle];
  }

  /** Whether no chosen link that would stay beside {@code link} interferes with it. */
  boolean bears(int link) {
    return conflicts.allow(link, slot);
  }

  void clear() {
    slot.clear();
    Arrays.fill(barred, 0);
    barred[barred.length - 1] = -2L << (network.links() - 1); // numbers past the last link
    Arrays.fill(partner, partner.length);
    Arrays.fill(weightAt, 0);
    weight = 0;
  }

  void copyFrom(Matching other) {
    clear();
    keep(other);
  }

  /** Becomes two new links (or -1), what fits of {@code base}, and a greedy rest. */
  void rebuild(Matching base, int first, int second) {
    clear();
    if (first >= 0) {
      offer(first);
    }
    if (second >= 0) {
      offer(second);
    }
    keep(base);
    fillGreedily();
  }

  private void keep(Matching base) {
    for (int index = 0; index < base.size(); index++) {
      offer(base.link(index));
    }
  }

  /** Adds the heaviest link that fits, until none does. */
  private void fillGreedily() {
    for (int link = heaviestFree(); link >= 0; link = heaviestFree()) {
      offer(link);
      barred[link >>> 6] |= 1L << link;
    }
  }

  private int heaviestFree() {
    int heaviest = -1;
    double most = 0;
    for (int w = 0; w < barred.length; w++) {
      for (long free = ~barred[w]; free != 0; free &= free - 1) {
        int link = BitMatrix.lowest(w, free);
        if (weightOfLink[link] > most) {
          heaviest = link;
          most = weightOfLink[link];
        }
      }
    }
    return heaviest;
  }

  private void offer(int link) {
    if ((barred[link >>> 6] >>> link & 1) != 0 || !slot.bears(link)) {
      return;
    }
    slot.add(link);
    for (int w = 0; w < barred.length; w++) {
      barred[w] |= conflicts.word(link, w);
    }
    int i = network.tx(link);
    int j = network.rx(link);
    partner[i] = j;
    partner[j] = i;
    weightAt[i] = weightOfLink[link];
    weightAt[j] = weightOfLink[link];
    weight += weightOfLink[link];
  }
}
