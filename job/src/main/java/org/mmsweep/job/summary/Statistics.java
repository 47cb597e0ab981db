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
   * @param measures of each point; a pair is judged by awareness if both are
   * @param pairs each as two indices of {@code points}
   * @param headline the index of the tau at which a scene counts as won or lost
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Pairing(
      List<Point> points, List<Measure> measures, int[][] pairs, int[] taus, int headline)
      implements Serializable {}

  /** The largest tau_end of any point. */
  int lastTau();

  /** By point id, with the area's distribution at the given taus. */
  Map<String, PointDigest> digests(Set<String> pointIds, int[] taus);

  List<Pair> pairs(Pairing asked);

  /** So many encounters with road users of one kind gained a time, to a tenth of a second. */
  record Gained(boolean persons, double seconds, long count) {}

  /** By the id of each point that has encounters, in order of time. */
  Map<String, List<Gained>> gained(Set<String> pointIds);
}
