package org.mmsweep.model.scene;

import java.util.List;

/** Buildings given by their outlines. */
record Footprints(List<Footprint> all) implements Buildings {

  @Override
  public boolean block(double x1, double y1, double x2, double y2) {
    for (Footprint footprint : all) {
      if (footprint.blocks(x1, y1, x2, y2)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean contain(double x, double y) {
    return all.stream().anyMatch(footprint -> footprint.contains(x, y));
  }

  @Override
  public List<Footprint> footprintsWithin(double radiusM) {
    return all.stream().filter(footprint -> footprint.mayReach(0, 0, radiusM)).toList();
  }
}
