package org.mmsweep.model.control;

import java.util.stream.Stream;
import org.mmsweep.model.packing.OpenSlot;
import org.mmsweep.model.schedule.Reception;

/** Whoever runs a cycle: the roadside unit, with or without feedback, the vehicles, or both. */
public interface Controller {
  /** Fills the next slot. */
  void choose(OpenSlot slot);

  /**
   * Brings the belief up to the slot that has been sent, of which the receivers could tell this.
   */
  void learn(Stream<Reception> receptions);

  /** The traffic on the control channel so far. */
  long controlBits();
}
