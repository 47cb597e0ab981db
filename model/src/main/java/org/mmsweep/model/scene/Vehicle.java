package org.mmsweep.model.scene;

/**
 * A rectangle with an antenna on the centre of its roof.
 *
 * @param x the centre, in metres
 * @param y the centre, in metres
 * @param headingDeg counter-clockwise from +x
 * @param heightM read only by the 3GPP path loss
 */
public record Vehicle(
    String id,
    double x,
    double y,
    double headingDeg,
    double lengthM,
    double widthM,
    double heightM) {

  public Vehicle {
    if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(headingDeg))) {
      throw new IllegalArgumentException("vehicle " + id + " needs a finite position and heading");
    }
    if (!(lengthM > 0
        && widthM > 0
        && heightM > 0
        && Double.isFinite(lengthM + widthM + heightM))) {
      throw new IllegalArgumentException("vehicle " + id + " needs a positive size");
    }
  }

  /** A vehicle that is 3 m high if it has a truck's length, 7 m or more, and otherwise 1.5 m. */
  public Vehicle(String id, double x, double y, double headingDeg, double lengthM, double widthM) {
    this(id, x, y, headingDeg, lengthM, widthM, lengthM >= 7 ? 3 : 1.5);
  }

  /** The distance of the centre from the origin. */
  public double distanceM() {
    return Math.sqrt(x * x + y * y);
  }

  /** The distance from the centre to a corner. */
  public double halfDiagonalM() {
    return Math.sqrt(lengthM * lengthM + widthM * widthM) / 2;
  }

  public Vehicle movedBy(double dxM, double dyM) {
    return new Vehicle(id, x + dxM, y + dyM, headingDeg, lengthM, widthM, heightM);
  }
}
