package org.mmsweep.job.own;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.mmsweep.model.schedule.Knowledge;

/** The conversation with a scheduler in another process. */
interface Protocol {
  /** Starts a cycle. */
  void begin(ObjectNode problem) throws IOException;

  /** Tells the state before a slot. */
  void tell(Knowledge known) throws IOException;

  /** Waits for that slot's answer, and replies meanwhile to any question about interference. */
  Answer await(Knowledge known) throws IOException;
}
