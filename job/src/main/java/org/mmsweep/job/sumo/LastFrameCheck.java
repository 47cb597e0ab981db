package org.mmsweep.job.sumo;

import java.util.Arrays;
import java.util.Collection;

/**
 * Guesses whether a CSV trace stops within its last frame, as it has no end mark. SUMO writes the
 * vehicles in the order of their ids, so a kill takes away the end of that order.
 */
final class LastFrameCheck {
  private static final double UNLIKELY = 0.05;

  /** The hashes of the ids in the last three frames. */
  private int[] earlier = {};

  private int[] previous = {};
  private int[] last = {};

  void add(Collection<String> ids) {
    earlier = previous;
    previous = last;
    last = ids.stream().mapToInt(String::hashCode).toArray();
  }

  /** Whether more vehicles are gone than the traffic before explains. */
  boolean looksCutShort() {
    if (last.length == 0 || last.length >= previous.length) {
      return false;
    }
    int[] present = sorted(last);
    int reached = previous.length;
    while (reached > 0 && Arrays.binarySearch(present, previous[reached - 1]) < 0) {
      reached--;
    }
    double leaving =
        (0.5
                + absent(earlier, sorted(previous))
                + absent(Arrays.copyOf(previous, reached), present))
            / (1 + earlier.length + reached);
    return StrictMath.pow(leaving, previous.length - reached) < UNLIKELY
        || previous.length - last.length > 4 * Math.sqrt(previous.length);
  }

  private static int[] sorted(int[] ids) {
    return Arrays.stream(ids).sorted().toArray();
  }

  private static long absent(int[] ids, int[] sorted) {
    return Arrays.stream(ids).filter(id -> Arrays.binarySearch(sorted, id) < 0).count();
  }
}
