package org.mmsweep.model.scene;

import java.util.ArrayList;
import java.util.List;

/** The four quadrants |x| > h, |y| > h. A path that only grazes one is not blocked. */
record CornerBlocks(double halfWidthM) implements Buildings {
  CornerBlocks {
    if (!(halfWidthM > 0)) {
      throw new IllegalArgumentException("a corridor needs a positive half-width");
    }
  }

  @Override
  public boolean block(double x1, double y1, double x2, double y2) {
    return entersFirstQuadrant(x1, y1, x2, y2)
        || entersFirstQuadrant(-x1, y1, -x2, y2)
        || entersFirstQuadrant(x1, -y1, x2, -y2)
        || entersFirstQuadrant(-x1, -y1, -x2, -y2);
  }

  private boolean entersFirstQuadrant(double x1, double y1, double x2, double y2) {
    double h = halfWidthM;
    if ((x1 <= h && x2 <= h) || (y1 <= h && y2 <= h)) {
      return false;
    }
    if ((x1 > h && y1 > h) || (x2 > h && y2 > h)) {
      return true;
    }
    // One end is in each road: the path is blocked if it passes beyond the corner.
    double turn = (x1 - h) * (y2 - h) - (y1 - h) * (x2 - h);
    return x1 > h ? turn > 0 : turn < 0;
  }

  @Override
  public boolean contain(double x, double y) {
    return Math.abs(x) > halfWidthM && Math.abs(y) > halfWidthM;
  }

  @Override
  public List<Footprint> footprintsWithin(double radiusM) {
    double near = halfWidthM;
    double far = near + radiusM;
    List<Footprint> blocks = new ArrayList<>();
    for (int sx = -1; sx <= 1; sx += 2) {
      for (int sy = -1; sy <= 1; sy += 2) {
        blocks.add(
            new Footprint(
                sx * near, sy * near, sx * far, sy * near, sx * far, sy * far, sx * near,
                sy * far));
      }
    }
    return blocks;
  }
}
