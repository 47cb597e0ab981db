package org.mmsweep.model;

import org.mmsweep.model.control.ControlBits;

/** The values of {@code control}. */
public enum Control {
  /** The paper's: the roadside unit chooses every slot. */
  CENTRAL,
  /** Each vehicle agrees on each slot with its linked neighbours. */
  DISTRIBUTED,
  /** Likewise, guided by one plan that the roadside unit broadcasts before the first slot. */
  HYBRID;

  /**
   * The control traffic of a central cycle of whole data without feedback. It is linear in each.
   */
  public static long centralBits(int participants, int slots, int transmissions) {
    return ControlBits.planned(participants, slots, transmissions);
  }
}
