package org.mmsweep.model.knowledge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.mmsweep.model.schedule.Metric;

/** What a scheduler records in one cycle, within the limits that keep a sweep's tables small. */
final class Metrics {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.-]{1,64}");
  private static final int MOST_NAMES = 32;
  private static final int MOST_VALUES = 100_000;

  private final Set<String> names = new HashSet<>();
  private final List<Metric> recorded = new ArrayList<>();

  void add(Metric metric) {
    if (names.add(metric.name()) && !NAME.matcher(metric.name()).matches()) {
      throw new IllegalArgumentException(
          "cannot record \""
              + metric.name().substring(0, Math.min(80, metric.name().length()))
              + "\": a name is 1 to 64 letters, digits, '_', '-' or '.'");
    }
    if (names.size() > MOST_NAMES || recorded.size() == MOST_VALUES) {
      throw new IllegalArgumentException(
          "cannot record \""
              + metric.name()
              + "\": a cycle takes up to 32 names and 100,000 values");
    }
    recorded.add(metric);
  }

  List<Metric> all() {
    return List.copyOf(recorded);
  }
}
