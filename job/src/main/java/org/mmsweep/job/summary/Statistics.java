package org.mmsweep.job.summary;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mmsweep.job.config.Point;

/** What a report asks of some points' rows, be they in the tables or in memory. */
public interface Statistics {
  /**
   * The pairs to take.
   *
   * @param pairs each as two indices of {@code points}
   * @param headline the index of the tau at which a scene counts as won or lost
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Pairing(List<Point> points, int[][] pairs, int[] taus, int headline)
      implements Serializable {}

  /** The largest tau_end of any point. */
  int lastTau();

  /** By point id, with the area's distribution at the given taus. */
  Map<String, PointDigest> digests(Set<String> pointIds, int[] taus);

  List<Pair> pairs(Pairing asked);
}
