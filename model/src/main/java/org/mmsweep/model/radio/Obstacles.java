package org.mmsweep.model.radio;

import java.util.Arrays;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.traffic.Lineup;

/** Finds what stands between two participants. A path that only grazes a vehicle is not blocked. */
final class Obstacles {
  private final Buildings buildings;
  private final Box[] boxes;

  Obstacles(Lineup lineup) {
    buildings = lineup.buildings();
    boxes = new Box[lineup.vehicles().size()];
    Arrays.setAll(boxes, v -> Box.around(lineup.vehicles().get(v)));
  }

  Sightline between(int i, int j) {
    Box a = boxes[i];
    Box b = boxes[j];
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double distanceM = Math.max(1, Math.sqrt(dx * dx + dy * dy));
    if (buildings.block(a.x, a.y, b.x, b.y)) {
      return new Sightline(distanceM, true, 0, Sightline.Height.BELOW_BOTH);
    }
    int blockers = 0;
    double roofM = 0;
    for (Box box : boxes) {
      if (box.isCrossed(a.x, a.y, dx, dy) && box != a && box != b) {
        blockers++;
        roofM = Math.max(roofM, box.heightM);
      }
    }
    return new Sightline(
        distanceM, false, blockers, Sightline.Height.of(roofM, a.heightM, b.heightM));
  }

  /** A vehicle's rectangle. */
  private static final class Box {
    final double x;
    final double y;
    final double cos;
    final double sin;
    final double halfLengthM;
    final double halfWidthM;
    final double heightM;

    private Box(Vehicle vehicle, double cos, double sin) {
      this.x = vehicle.x();
      this.y = vehicle.y();
      this.cos = cos;
      this.sin = sin;
      this.halfLengthM = vehicle.lengthM() / 2;
      this.halfWidthM = vehicle.widthM() / 2;
      this.heightM = vehicle.heightM();
    }

    static Box around(Vehicle vehicle) {
      double quarterTurns = vehicle.headingDeg() / 90;
      if (quarterTurns == Math.rint(quarterTurns)) { // exactly along an axis, unlike cos(pi / 2)
        return ((long) quarterTurns & 1) == 0 ? new Box(vehicle, 1, 0) : new Box(vehicle, 0, 1);
      }
      double heading = Math.toRadians(vehicle.headingDeg());
      return new Box(vehicle, StrictMath.cos(heading), StrictMath.sin(heading));
    }

    /** True unless the segment's normal or one of the box's two axes separates the two. */
    boolean isCrossed(double fromX, double fromY, double dx, double dy) {
      double along = Math.abs(dx * cos + dy * sin);
      double across = Math.abs(dy * cos - dx * sin);
      if (Math.abs(dx * (y - fromY) - dy * (x - fromX))
          >= along * halfWidthM + across * halfLengthM) {
        return false;
      }
      double midX = fromX + dx / 2 - x;
      double midY = fromY + dy / 2 - y;
      return Math.abs(midX * cos + midY * sin) < halfLengthM + along / 2
          && Math.abs(midY * cos - midX * sin) < halfWidthM + across / 2;
    }
  }
}
