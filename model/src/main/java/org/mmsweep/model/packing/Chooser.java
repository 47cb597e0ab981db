package org.mmsweep.model.packing;

import org.mmsweep.model.knowledge.Belief;

/**
 * A central scheduler. Any {@link Scheduler#fill} is one; the built-in ones know no more than that,
 * and read it in bit matrices.
 */
public interface Chooser {
  void choose(Belief belief, OpenSlot slot);
}
