package org.mmsweep.model.radio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mmsweep.model.traffic.Box;
import org.mmsweep.model.traffic.Lineup;

/**
 * Finds what stands between two participants. A path to a pole passes over the vehicles that are
 * lower than it.
 */
final class Obstacles {
  private final Lineup lineup;
  private final Box[] boxes;

  /** All but the poles. */
  private final Box[] blocking;

  Obstacles(Lineup lineup) {
    this.lineup = lineup;
    boxes = new Box[lineup.vehicles().size()];
    Arrays.setAll(boxes, v -> Box.around(lineup.vehicles().get(v)));
    blocking =
        IntStream.range(0, boxes.length)
            .filter(v -> !lineup.isRoadside(v))
            .mapToObj(v -> boxes[v])
            .toArray(Box[]::new);
  }

  Sightline between(int i, int j) {
    Box a = boxes[i];
    Box b = boxes[j];
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double distanceM = Math.max(1, Math.sqrt(dx * dx + dy * dy));
    if (lineup.buildings().block(a.x, a.y, b.x, b.y)) {
      return new Sightline(distanceM, true, 0, Sightline.Height.BELOW_BOTH);
    }
    boolean flat = !lineup.isRoadside(i) && !lineup.isRoadside(j);
    int blockers = 0;
    double roofM = 0;
    for (Box box : blocking) {
      if (box.isCrossed(a.x, a.y, dx, dy)
          && box != a
          && box != b
          && (flat || box.cuts(a, dx, dy, b.heightM))) {
        blockers++;
        roofM = Math.max(roofM, box.heightM);
      }
    }
    return new Sightline(
        distanceM, false, blockers, Sightline.Height.of(roofM, a.heightM, b.heightM));
  }
}
