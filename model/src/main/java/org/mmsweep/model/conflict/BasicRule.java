package org.mmsweep.model.conflict;

import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.radio.Links;
import org.mmsweep.model.radio.Network;

/** Rules (a) to (c) alone: interference is ignored. */
public final class BasicRule implements InterferenceRule {
  @Override
  public boolean disturbs(Links links, int source, int victim) {
    return false;
  }

  @Override
  public void mark(Network network, BitMatrix disturbed) {}
}
