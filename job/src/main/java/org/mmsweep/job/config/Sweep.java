package org.mmsweep.job.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked sweep.
 *
 * @param realizations for each point; a cap under a precision or with a trace
 */
public record Sweep(
    long seed, int realizations, @Nullable Precision precision, List<Point> points) {
  public Sweep withPoints(List<Point> others) {
    return new Sweep(seed, realizations, precision, others);
  }
}
