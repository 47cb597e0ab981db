package org.mmsweep.model.scene;

import java.util.List;

/** The fixed obstacles of a scene. */
public sealed interface Buildings permits CornerBlocks, Footprints {

  /** The paper's four blocks: everything outside two corridors that follow the axes. */
  static Buildings outsideCorridors(double halfWidthM) {
    return new CornerBlocks(halfWidthM);
  }

  /** Buildings from a map. They may touch or overlap. */
  static Buildings of(List<Footprint> footprints) {
    return new Footprints(List.copyOf(footprints));
  }

  /** Whether any part of the segment between two points lies inside a building. */
  boolean block(double x1, double y1, double x2, double y2);

  boolean contain(double x, double y);

  /** Outlines that are complete up to {@code radiusM} from the origin. */
  List<Footprint> footprintsWithin(double radiusM);
}
