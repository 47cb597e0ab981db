package org.mmsweep.job.input;

import java.util.List;
import java.util.Locale;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.scene.Vehicle;

/** Says why no frame has two vehicles that can take part. */
final class TooFewVehicles {
  private final Point point;
  private final StreetMap map;
  private final double radiusM;
  private double nearestM = Double.POSITIVE_INFINITY;
  private int mostInAll;
  private int mostWithinRadius;

  TooFewVehicles(Point point, StreetMap map) {
    this.point = point;
    this.map = map;
    radiusM = point.get(Parameters.PARTICIPANT_RADIUS_M).orElse(Double.POSITIVE_INFINITY);
  }

  /** Takes all vehicles of a frame, before any choice among them. */
  TooFewVehicles add(List<Vehicle> all) {
    int within = 0;
    for (Vehicle vehicle : all) {
      double distanceM = map.fromOrigin(vehicle).distanceM();
      nearestM = Math.min(nearestM, distanceM);
      within += distanceM <= radiusM ? 1 : 0;
    }
    mostInAll = Math.max(mostInAll, all.size());
    mostWithinRadius = Math.max(mostWithinRadius, within);
    return this;
  }

  String why() {
    if (mostInAll < 2) {
      return (mostInAll == 0 ? "there is no vehicle" : "there is only one vehicle")
          + (point.has(Catalog.TRACE)
              ? " in the trace at that time, and persons have no radio"
              : "");
    }
    if (mostWithinRadius >= 2) {
      return "of "
          + Numbers.count(mostWithinRadius, "vehicle")
          + " within the radius, fewer than two have a radio under "
          + (point.has(Catalog.TRACE)
              ? "vehicle_classes and parked_vehicles"
              : "the column equipped");
    }
    return String.format(
        Locale.ROOT,
        "%s vehicle is within participant_radius_m=%s of x=%.2f, y=%.2f in the map's metres, and"
            + " the nearest is %,.0f m away; check junction and the positions, or raise the radius",
        mostWithinRadius == 0 ? "no" : "only one",
        Numbers.plain(radiusM),
        map.originX(),
        map.originY(),
        nearestM);
  }
}
