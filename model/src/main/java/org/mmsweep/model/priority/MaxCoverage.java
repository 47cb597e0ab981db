package org.mmsweep.model.priority;

import java.util.Arrays;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.Ground;
import org.mmsweep.model.knowledge.Holdings;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.Matching;
import org.mmsweep.model.packing.OpenSlot;
import org.mmsweep.model.packing.SlotSearch;
import org.mmsweep.model.perception.Gains;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.radio.Uncertainty;

/**
 * Makes the perceivable area grow as early as it can.
 *
 * <p>A candidate is worth the area that it adds to its receiver, plus a multiple of what it would
 * add on average to everyone: the receiver can pass it on. Ground that few data cover counts for
 * more, since the rest arrives with other data anyway. {@link SlotSearch} picks the slot. Once no
 * area can grow, what is left is sent in {@link FullSlots}.
 */
public final class MaxCoverage implements Chooser {
  /** Ground that n data cover counts as n to the power of minus this. */
  private static final double RARITY = 0.3;

  private static final double PASSING_ON = 2;

  /** What a candidate that adds no area is worth: it fills a slot, and displaces little. */
  private static final double FILLER = 1e-4;

  private static final int KICKS = 10;

  private final Network network;
  private final SlotSearch search;
  private final Gains gains;
  private final FullSlots finisher;
  private final double[] demand;
  private final int[] bestDatum;

  /** This scheduler, or {@link MaxLoad} under aggregation. */
  public static Chooser of(Belief belief) {
    Ground ground = belief.holdings().ground();
    return ground == null ? new MaxCoverage(belief) : new MaxLoad(belief, ground);
  }

  /** The whole plan of this scheduler, made before the first slot with what doubts there are. */
  public static Plan planAhead(Belief belief, Uncertainty uncertainty) {
    Rehearsal rehearsal = new Rehearsal(belief);
    rehearsal.belief().doubt(uncertainty);
    return rehearsal.extend(of(rehearsal.belief()), belief.problem().slotLimit()).belief().plan();
  }

  private MaxCoverage(Belief belief) {
    network = belief.network();
    search = new SlotSearch(belief);
    double[] rarity = new double[network.size() + 1];
    Arrays.setAll(rarity, n -> StrictMath.pow(n, -RARITY));
    gains = belief.holdings().gainsOver(belief.problem().coverage().reweighted(n -> rarity[n]));
    finisher = new FullSlots(belief);
    demand = new double[network.size()];
    bestDatum = new int[network.links()];
  }

  @Override
  public void choose(Belief belief, OpenSlot slot) {
    if (!weighLinks(belief.holdings())) {
      finisher.choose(belief, slot);
      return;
    }
    Matching best = search.run(KICKS, 0);
    for (int s = 0; s < best.size(); s++) {
      slot.send(best.link(s), bestDatum[best.link(s)]);
    }
  }

  /** Gives each link the worth of its best candidate, and returns whether any adds area. */
  private boolean weighLinks(Holdings holdings) {
    Arrays.fill(demand, 0);
    for (int vehicle = 0; vehicle < demand.length; vehicle++) {
      for (int k = gains.adding().next(vehicle, 0);
          k >= 0;
          k = gains.adding().next(vehicle, k + 1)) {
        demand[k] += gains.gain(vehicle, k) / demand.length;
      }
    }
    boolean anyArea = false;
    for (int link = 0; link < network.links(); link++) {
      int rx = network.rx(link);
      double most = 0;
      bestDatum[link] = holdings.nextCandidate(link, 0);
      for (int w = 0; w < holdings.held().words(); w++) {
        long useful = holdings.candidateWord(link, w) & gains.adding().word(rx, w);
        for (; useful != 0; useful &= useful - 1) {
          int k = BitMatrix.lowest(w, useful);
          double worth = gains.gain(rx, k) + PASSING_ON * demand[k];
          if (worth > most) {
            most = worth;
            bestDatum[link] = k;
          }
        }
      }
      anyArea |= most > 0;
      search.weigh(link, bestDatum[link] < 0 ? 0 : FILLER + most);
    }
    return anyArea;
  }
}
