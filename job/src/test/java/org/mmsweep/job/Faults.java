package org.mmsweep.job;

import java.util.List;
import java.util.stream.IntStream;

/** Long matrices of faults, which only {@code -Pslow} tries whole. */
public final class Faults {
  private Faults() {}

  /** All cases, or in the quick suite the last of each {@code stride}. */
  public static <T> List<T> sample(int stride, List<T> cases) {
    return Boolean.getBoolean("every.fault")
        ? cases
        : IntStream.range(0, cases.size())
            .filter(i -> (i + 1) % stride == 0)
            .mapToObj(cases::get)
            .toList();
  }
}
