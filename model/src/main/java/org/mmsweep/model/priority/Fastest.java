package org.mmsweep.model.priority;

import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.OpenSlot;

/**
 * Shares everything in as few slots as it can.
 *
 * <p>The lower bound needs every vehicle busy in every slot, which {@link FullSlots} sees to. The
 * last slots leave little choice, so the cycle is rehearsed first. Where they cost a slot more than
 * their transmissions need, they are tried again with shaken weights. Once feedback casts doubt on
 * a link, the rehearsal is void.
 */
public final class Fastest implements Chooser {
  private static final int LAST_SLOTS = 3;
  private static final int RETRIES = 12;

  private final FullSlots fullSlots;
  private final Plan rehearsed;

  public Fastest(Belief belief) {
    fullSlots = new FullSlots(belief);
    rehearsed = belief.trust().isAbsolute() ? rehearse(belief) : new Plan();
  }

  @Override
  public void choose(Belief belief, OpenSlot slot) {
    if (belief.trust().isAbsolute()) {
      slot.repeat(rehearsed, belief.tau());
    } else {
      fullSlots.choose(belief, slot);
    }
  }

  private Plan rehearse(Belief belief) {
    Rehearsal first = new Rehearsal(belief).extend(fullSlots, belief.problem().slotLimit());
    Plan best = first.belief().plan();
    int kept = Math.max(0, best.slots() - 1 - LAST_SLOTS);
    Chooser opening = (known, slot) -> slot.repeat(first.belief().plan(), known.tau());
    for (int retry = 0;
        retry < RETRIES && first.isComplete() && hasSlotToSpare(best, kept, belief.size());
        retry++) {
      Rehearsal other =
          new Rehearsal(belief).extend(opening, kept).extend(fullSlots.shaken(), best.slots() - 1);
      best = other.isComplete() ? other.belief().plan() : best;
    }
    return best;
  }

  /** Whether the transmissions after the first {@code kept} slots could fit into fewer slots. */
  private static boolean hasSlotToSpare(Plan plan, int kept, int participants) {
    int transmissions = plan.size() - plan.end(kept);
    return transmissions > 0 && transmissions <= (plan.slots() - kept - 1) * (participants / 2);
  }
}
