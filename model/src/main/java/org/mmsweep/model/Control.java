package org.mmsweep.model;

/** The values of {@code control}. */
public enum Control {
  /** The paper's: the roadside unit chooses every slot. */
  CENTRAL,
  /** Each vehicle agrees on each slot with its linked neighbours. */
  DISTRIBUTED,
  /** Likewise, guided by one plan that the roadside unit broadcasts before the first slot. */
  HYBRID
}
