package org.mmsweep.job.summary;

import java.util.Comparator;
import java.util.List;

/** A realization that is worth a look. */
public record Example(int realization, int tauEnd, double areaEnd, boolean abandoned) {
  static final int KEPT = 3;
  static final Comparator<Example> SLOWEST_FIRST =
      Comparator.comparingInt((Example e) -> -e.tauEnd).thenComparingInt(Example::realization);
  static final Comparator<Example> WORST_FIRST =
      Comparator.comparingDouble(Example::areaEnd).thenComparing(SLOWEST_FIRST);

  /** Adds this one to a list that keeps its first few in an order. */
  void offerTo(List<Example> kept, Comparator<Example> order) {
    if (kept.size() < KEPT || order.compare(this, kept.get(KEPT - 1)) < 0) {
      kept.add(this);
      kept.sort(order);
      kept.subList(Math.min(KEPT, kept.size()), kept.size()).clear();
    }
  }
}
