package org.mmsweep.model.scene;

/** The paper's junction: road X along the x axis, road Y along the y axis, both alike. */
public record Crossroads(int lanes, double laneWidthM, double sidewalkWidthM) {
  public Crossroads {
    if (!(lanes > 0 && laneWidthM > 0 && sidewalkWidthM >= 0)) {
      throw new IllegalArgumentException("a road needs at least one lane of positive width");
    }
  }

  /** From a road's axis to its kerb. */
  public double roadHalfWidthM() {
    return lanes * laneWidthM / 2;
  }

  /** From a road's axis to the buildings. */
  public double corridorHalfWidthM() {
    return roadHalfWidthM() + sidewalkWidthM;
  }

  public Buildings buildings() {
    return Buildings.outsideCorridors(corridorHalfWidthM());
  }

  /** The direction of right-hand traffic at a point. Where the roads cross, it is road X's. */
  public double headingDegAt(double x, double y) {
    if (Math.abs(y) <= Math.max(roadHalfWidthM(), Math.abs(x))) {
      return y <= 0 ? 0 : 180;
    }
    return x >= 0 ? 90 : 270;
  }
}
