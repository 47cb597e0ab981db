package org.mmsweep.model.priority;

import java.util.Arrays;
import org.mmsweep.model.conflict.Packing;
import org.mmsweep.model.knowledge.Holdings;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.knowledge.Problem;
import org.mmsweep.model.packing.Matching;
import org.mmsweep.model.packing.Scheduler;
import org.mmsweep.model.packing.SlotSearch;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.traffic.Draws;

/**
 * Shares everything in as few slots as it can.
 *
 * <p>The lower bound needs every vehicle busy in every slot, so {@link SlotSearch} first of all
 * pairs everyone up. Among full slots it prefers receivers that lack most and links with many
 * candidates, and each link carries its rarest datum. The last slots leave little choice; where
 * they cost a slot more than their transmissions need, they are planned again with shaken weights.
 */
public final class Fastest extends Scheduler {
  /** What any transmission is worth, for each participant: more than the preferences can differ. */
  private static final double BUSY = 5;

  private static final double PER_CANDIDATE = 0.5;
  private static final double SHAKE = 2;
  private static final int KICKS_TO_FILL = 150;
  private static final int LAST_SLOTS = 3;
  private static final int RETRIES = 12;

  private final Network network;
  private final SlotSearch search;
  private final Draws draws = Draws.forSearch();
  private final int[] holders;
  private final double[] urgency;
  private boolean shaken;

  public Fastest(Problem problem) {
    super(problem);
    network = problem.network();
    search = new SlotSearch(problem);
    holders = new int[network.size()];
    urgency = new double[network.size()];
  }

  @Override
  public Plan plan(int maxSlots) {
    Plan best = super.plan(maxSlots);
    int kept = Math.max(0, best.slots() - 1 - LAST_SLOTS);
    shaken = true;
    for (int retry = 0;
        retry < RETRIES && !best.truncated() && hasSlotToSpare(best, kept);
        retry++) {
      Plan other = extend(best.firstSlots(kept), best.slots() - 1);
      best = other.truncated() ? best : other;
    }
    return best;
  }

  /** Whether the transmissions after the first {@code kept} slots could fit into fewer slots. */
  private boolean hasSlotToSpare(Plan plan, int kept) {
    int transmissions = plan.end(plan.slots()) - plan.end(kept);
    return transmissions > 0 && transmissions <= (plan.slots() - kept - 1) * (network.size() / 2);
  }

  @Override
  public void fill(Packing slot, Holdings holdings) {
    int size = network.size();
    int lackingAny = 0;
    Arrays.fill(holders, 0);
    for (int vehicle = 0; vehicle < size; vehicle++) {
      holdings.held().tally(vehicle, holders);
      int lacking = holdings.wanted().count(vehicle);
      lackingAny += lacking > 0 ? 1 : 0;
      urgency[vehicle] = BUSY * size + lacking + (shaken ? SHAKE * draws.uniform() : 0);
    }
    for (int link = 0; link < network.links(); link++) {
      int candidates = holdings.candidates(link);
      search.weigh(
          link, candidates == 0 ? 0 : urgency[network.rx(link)] + PER_CANDIDATE * candidates);
    }
    Matching best = search.run(0, lackingAny < size / 2 ? 0 : KICKS_TO_FILL);
    for (int s = 0; s < best.size(); s++) {
      int datum = rarest(best.link(s), holdings);
      if (slot.tryAdd(best.link(s), datum)) {
        holders[datum]++;
      }
    }
  }

  /** The candidate that the fewest hold; among those, the one sensed farthest out. */
  private int rarest(int link, Holdings holdings) {
    int rarest = holdings.nextCandidate(link, 0);
    for (int k = rarest; k >= 0; k = holdings.nextCandidate(link, k + 1)) {
      rarest = holders[k] <= holders[rarest] ? k : rarest;
    }
    return rarest;
  }
}
