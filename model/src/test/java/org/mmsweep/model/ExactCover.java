package org.mmsweep.model;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The smallest cover by trying every set, with the areas of {@link Physics}. */
final class ExactCover {
  private ExactCover() {}

  static int size(Physics physics, double neededM2) {
    return IntStream.rangeClosed(0, physics.size)
        .filter(
            size ->
                IntStream.range(0, 1 << physics.size)
                    .filter(set -> Integer.bitCount(set) == size)
                    .anyMatch(set -> physics.areaM2(BitSet.valueOf(new long[] {set})) >= neededM2))
        .findFirst()
        .orElseThrow();
  }
}
