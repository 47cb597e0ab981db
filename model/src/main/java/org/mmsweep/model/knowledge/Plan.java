package org.mmsweep.model.knowledge;

import java.util.Arrays;
import org.mmsweep.model.conflict.Packing;
import org.mmsweep.model.radio.Network;

/** Who sends which datum to whom in each slot. Transmissions are numbered in order of slot. */
public final class Plan {
  private int[] packed = new int[512];
  private int[] slotEnds = new int[64];
  private int slots;
  private boolean truncated;

  /** The number of slots: the paper's tau_end. */
  public int slots() {
    return slots;
  }

  /** Whether the limit on slots ended planning while there were still candidates. */
  public boolean truncated() {
    return truncated;
  }

  /** Slot tau, from 1, holds the transmissions from {@code end(tau - 1)} up to {@code end(tau)}. */
  public int end(int tau) {
    return slotEnds[tau];
  }

  public int tx(int transmission) {
    return packed[transmission] >>> 20;
  }

  public int rx(int transmission) {
    return packed[transmission] >>> 10 & 1023;
  }

  public int datum(int transmission) {
    return packed[transmission] & 1023;
  }

  public void append(Packing slot, Network network) {
    int end = slotEnds[slots];
    if (end + slot.size() > packed.length) {
      packed = Arrays.copyOf(packed, 2 * packed.length);
    }
    if (slots + 1 == slotEnds.length) {
      slotEnds = Arrays.copyOf(slotEnds, 2 * slotEnds.length);
    }
    for (int s = 0; s < slot.size(); s++) {
      packed[end++] =
          network.tx(slot.link(s)) << 20 | network.rx(slot.link(s)) << 10 | slot.datum(s);
    }
    slotEnds[++slots] = end;
  }

  public Plan firstSlots(int count) {
    Plan start = new Plan();
    start.packed = packed.clone();
    start.slotEnds = slotEnds.clone();
    start.slots = count;
    return start;
  }

  public void truncate() {
    truncated = true;
  }
}
