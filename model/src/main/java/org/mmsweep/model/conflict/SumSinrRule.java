package org.mmsweep.model.conflict;

/**
 * Rule (d'), and beyond it: a transmission joins a slot only if every receiver of the slot still
 * reaches the needed SINR under the summed interference. With a known channel nothing fails.
 */
public final class SumSinrRule extends MmwaveRule {
  @Override
  public boolean limitsSum() {
    return true;
  }
}
