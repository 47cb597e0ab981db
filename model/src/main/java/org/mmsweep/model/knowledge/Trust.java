package org.mmsweep.model.knowledge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.schedule.Reception;

/**
 * What feedback teaches about links.
 *
 * <p>A link's <i>chance</i> starts at 1, or at what {@link SampledChannels} make of it. A delivery
 * proves it, both ways. A failure has two explanations: the link is not really there, or another
 * transmission drowned it. So the chance of an unproven link falls, and the likeliest interferer is
 * kept out of its slots from then on.
 *
 * <p>A link that fails twice running <i>rests</i>: it has no candidates until no other link has
 * any. It then gets a slot to itself, and a link that fails alone is given up. Every failure thus
 * uses up one of a link's three tries, which only a delivery renews, and so the cycle ends.
 */
public final class Trust {
  private static final int FAILURES_TO_REST = 2;

  /** How often a link that is there fails all the same. */
  private static final double DROWNED = 0.1;

  private final Belief belief;
  private final Network network;
  private final double[] chance;
  private final int[] failures;
  private final BitSet resting = new BitSet();
  private boolean absolute = true;

  Trust(Belief belief) {
    this.belief = belief;
    network = belief.network();
    chance = new double[network.links()];
    failures = new int[network.links()];
    Arrays.fill(chance, 1);
  }

  /** Replaces blind trust by an estimate for each link. */
  void doubt(IntToDoubleFunction estimate) {
    absolute = false;
    Arrays.setAll(chance, estimate);
  }

  /** Whether nothing has given cause to doubt a link. */
  public boolean isAbsolute() {
    return absolute;
  }

  public double chance(int link) {
    return chance[link];
  }

  void learn(List<Reception> slot) {
    for (Reception reception : slot) {
      int link = network.link(reception.tx(), reception.rx());
      if (reception.delivered()) {
        update(link, 1, 0);
        rest(link, false);
      } else {
        absolute = false;
        blame(reception, link, slot);
      }
    }
    if (!belief.holdings().anyCandidate()) {
      wakeOne();
    }
  }

  private void blame(Reception failed, int link, List<Reception> slot) {
    if (slot.size() == 1 || failed.sinrDb() == Double.NEGATIVE_INFINITY) {
      update(link, 0, FAILURES_TO_REST);
      rest(link, true);
      return;
    }
    double there = chance[link] * DROWNED;
    update(link, there / (there + 1 - chance[link]), failures[link] + 1);
    rest(link, failures[link] >= FAILURES_TO_REST);
    int suspect = -1;
    for (Reception other : slot) {
      int source = network.link(other.tx(), other.rx());
      if (source != link
          && (suspect < 0
              || network.interferenceMw(source, link) > network.interferenceMw(suspect, link))) {
        suspect = source;
      }
    }
    belief.conflicts().add(link, suspect);
  }

  /** A path's loss is the same both ways, and so is what is known of it. */
  private void update(int link, double newChance, int failuresRunning) {
    for (int way : new int[] {link, network.reverse(link)}) {
      chance[way] = newChance;
      failures[way] = failuresRunning;
    }
  }

  private void rest(int link, boolean rests) {
    for (int way : new int[] {link, network.reverse(link)}) {
      resting.set(way, rests && chance[way] > 0);
      belief.holdings().setOpen(way, !rests);
    }
  }

  /** Opens the likeliest resting link that has something to carry. */
  private void wakeOne() {
    Holdings holdings = belief.holdings();
    resting.stream()
        .filter(link -> holdings.wouldCarry(link))
        .reduce((a, b) -> chance[b] > chance[a] ? b : a)
        .ifPresent(link -> holdings.setOpen(link, true));
  }
}
