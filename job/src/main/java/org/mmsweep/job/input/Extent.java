package org.mmsweep.job.input;

import java.util.Locale;

/** The bounding box of a file's coordinates, which tells degrees from metres. */
final class Extent {
  private double minX = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;

  void include(double x, double y) {
    minX = Math.min(minX, x);
    maxX = Math.max(maxX, x);
    minY = Math.min(minY, y);
    maxY = Math.max(maxY, y);
  }

  /** No traffic or building fits into 1.5 m, and no town is wider than 1.5 degrees. */
  boolean looksGeographic() {
    return looksGeographic(1.5);
  }

  boolean looksGeographic(double widestDeg) {
    double span = Math.max(maxX - minX, maxY - minY);
    return span > 0 && span < widestDeg && minX >= -180 && maxX <= 180 && minY >= -90 && maxY <= 90;
  }

  @Override
  public String toString() {
    return minX > maxX
        ? "nothing"
        : String.format(
            Locale.ROOT, "x from %.0f to %.0f and y from %.0f to %.0f", minX, maxX, minY, maxY);
  }
}
