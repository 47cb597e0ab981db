package org.mmsweep.model.priority;

import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.OpenSlot;

/**
 * A scheduler thinking ahead: slots that it chooses and does not yet send, all assumed to arrive.
 */
public final class Rehearsal {
  private final Belief imagined;
  private final OpenSlot slot;

  public Rehearsal(Belief belief) {
    imagined = belief.forRehearsal();
    slot = new OpenSlot(imagined);
  }

  public Belief belief() {
    return imagined;
  }

  /** Adds slots until there are {@code slots}, no candidate is left, or one stays empty. */
  public Rehearsal extend(Chooser scheduler, int slots) {
    while (imagined.plan().slots() < slots && !isComplete()) {
      scheduler.choose(imagined, slot);
      if (!slot.close()) {
        break;
      }
      imagined.assumeSuccess();
    }
    return this;
  }

  boolean isComplete() {
    return !imagined.holdings().anyCandidate();
  }
}
