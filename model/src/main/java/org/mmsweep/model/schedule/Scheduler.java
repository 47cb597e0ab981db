package org.mmsweep.model.schedule;

/**
 * Chooses who sends which datum to whom. One instance serves one cycle, so it may keep state from
 * slot to slot.
 */
@FunctionalInterface
public interface Scheduler {
  /**
   * Fills the next slot. It is asked only while there is a candidate, and leaving the slot empty
   * ends the cycle unless it is {@link Slot#idle}.
   */
  void fill(Knowledge known, Slot slot);
}
