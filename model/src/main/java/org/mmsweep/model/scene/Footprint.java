package org.mmsweep.model.scene;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A building's outline: a polygon whose last corner joins its first. */
public final class Footprint {
  private final double[] xy;
  private final double minX;
  private final double maxX;
  private final double minY;
  private final double maxY;

  /** Takes the x and y of three or more corners in turn, in metres. */
  public Footprint(double... xy) {
    if (xy.length < 6 || xy.length % 2 != 0 || !Arrays.stream(xy).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a footprint needs three or more finite x, y pairs");
    }
    this.xy = xy.clone();
    var xs = IntStream.range(0, corners()).mapToDouble(this::x).summaryStatistics();
    var ys = IntStream.range(0, corners()).mapToDouble(this::y).summaryStatistics();
    minX = xs.getMin();
    maxX = xs.getMax();
    minY = ys.getMin();
    maxY = ys.getMax();
  }

  /** A copy of the x and y of each corner in turn. */
  public double[] coordinates() {
    return xy.clone();
  }

  public int corners() {
    return xy.length / 2;
  }

  /**
   * Whether it has over 250 corners. What is seen near such a building may be found by a faster
   * method, whose areas differ by rounding.
   */
  public boolean isIntricate() {
    return corners() > 250;
  }

  public double x(int corner) {
    return xy[2 * corner];
  }

  public double y(int corner) {
    return xy[2 * corner + 1];
  }

  /** False only where no part of the footprint is within {@code radiusM} of the point. */
  public boolean mayReach(double x, double y, double radiusM) {
    double dx = Math.max(0, Math.max(minX - x, x - maxX));
    double dy = Math.max(0, Math.max(minY - y, y - maxY));
    return dx * dx + dy * dy <= radiusM * radiusM;
  }

  /** By the even-odd rule. */
  boolean contains(double x, double y) {
    if (x < minX || x > maxX || y < minY || y > maxY) {
      return false;
    }
    boolean inside = false;
    for (int a = corners() - 1, b = 0; b < corners(); a = b++) {
      if ((y(a) > y) != (y(b) > y) && x < x(a) + (y - y(a)) / (y(b) - y(a)) * (x(b) - x(a))) {
        inside = !inside;
      }
    }
    return inside;
  }

  boolean blocks(double x1, double y1, double x2, double y2) {
    if ((x1 <= minX && x2 <= minX)
        || (x1 >= maxX && x2 >= maxX)
        || (y1 <= minY && y2 <= minY)
        || (y1 >= maxY && y2 >= maxY)) {
      return false;
    }
    for (int a = corners() - 1, b = 0; b < corners(); a = b++) {
      if (isLeft(x1, y1, x2, y2, x(a), y(a)) != isLeft(x1, y1, x2, y2, x(b), y(b))
          && isLeft(x(a), y(a), x(b), y(b), x1, y1) != isLeft(x(a), y(a), x(b), y(b), x2, y2)) {
        return true;
      }
    }
    return contains(x1, y1);
  }

  private static boolean isLeft(double x1, double y1, double x2, double y2, double x, double y) {
    return (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1);
  }
}
