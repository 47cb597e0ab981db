package org.mmsweep.job.sweep;

import org.mmsweep.job.config.Point;

/** A point's realizations from {@code from} up to {@code to}. */
record Slice(Point point, int from, int to) {
  int size() {
    return to - from;
  }
}
