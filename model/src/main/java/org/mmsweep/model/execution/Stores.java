package org.mmsweep.model.execution;

import org.mmsweep.model.perception.Perception;
import org.mmsweep.model.perception.Region;

/** What each vehicle really has, and so can really send. */
public interface Stores {
  /** Whether the transmitter of a planned transmission has anything of it. */
  boolean canSend(int transmission);

  /** Hands that to the receiver. */
  void deliver(int transmission, Perception perception);

  /** The ground that a delivered transmission brought. */
  Region arrived(int transmission);

  /** Whether all have all that the sources sensed. */
  boolean complete();
}
