package org.mmsweep.model.packing;

import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Scheduler;
import org.mmsweep.model.schedule.Slot;

/** One of our own schedulers. It knows what any other does, and reads it in bit matrices. */
public interface Chooser extends Scheduler {
  void choose(Belief belief, OpenSlot slot);

  @Override
  default void fill(Knowledge known, Slot slot) {
    choose((Belief) known, (OpenSlot) slot);
  }
}
