package org.mmsweep.job.summary;

import java.util.Arrays;

/**
 * One realization's mean area at each of some taus, then its tau_end. Where a file split parts its
 * rows, each piece leaves zeros for the other's values.
 */
final class Curve {
  final int point;
  final int realization;

  /** A random scene goes by its number, and a frame by its time. The two never meet. */
  final long scene;

  final double[] values;
  private int next;

  Curve(int point, int realization, double timeS, int taus) {
    this.point = point;
    this.realization = realization;
    scene = Double.isNaN(timeS) ? 2L * realization : 2 * Math.round(timeS * 1e4) + 1;
    values = new double[taus + 1];
  }

  void add(int tau, boolean isLast, double areaMean, int[] taus) {
    if (next == taus.length || taus[next] != tau) {
      int found = Arrays.binarySearch(taus, tau);
      next = found < 0 ? -found - 1 : found;
    }
    if (isLast) {
      Arrays.fill(values, next, taus.length, areaMean);
      values[taus.length] = tau;
    } else if (taus[next] == tau) {
      values[next++] = areaMean;
    }
  }

  void joinInto(Curve[] byPoint) {
    Curve other = byPoint[point];
    if (other != null) {
      Arrays.setAll(values, i -> values[i] + other.values[i]);
    }
    byPoint[point] = this;
  }
}
