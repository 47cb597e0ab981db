package org.mmsweep.model;

/** What became of a planned transmission. */
public enum Outcome {
  /** The SINR reached the needed one. */
  DELIVERED,
  /** It did not. */
  FAILED,
  /** The transmitter lacked the datum, after an earlier failure, and stayed silent. */
  SKIPPED
}
