package org.mmsweep.job.text;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.function.Supplier;

/**
 * Refuses input once what is kept of it nearly fills the heap. Java would otherwise collect garbage
 * for minutes before it gave up, and name no file.
 */
final class MemoryLimit {
  private static final double FULL = 0.85;

  /** Where long-lived objects are. */
  private static final List<MemoryPoolMXBean> POOLS =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .toList();

  private MemoryLimit() {}

  static void check(Supplier<String> place) {
    if (isReached()) {
      System.gc(); // the last collection may be old, or partial
      if (isReached()) {
        throw refusal(place.get());
      }
    }
  }

  private static boolean isReached() {
    for (MemoryPoolMXBean pool : POOLS) {
      MemoryUsage kept = pool.getCollectionUsage();
      if (kept != null && kept.getMax() > 0 && kept.getUsed() > FULL * kept.getMax()) {
        return true;
      }
    }
    return false;
  }

  static BadInput refusal(String place) {
    return new BadInput(
        place,
        "the input up to here is over the limit that Java's "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory set; cut the files to the part around your junctions, or allow more,"
            + " as in MMSWEEP_JAVA_OPTS=-Xmx8g");
  }
}
