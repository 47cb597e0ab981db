package org.mmsweep.model.perception;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.RoadUser;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.traffic.Box;
import org.mmsweep.model.traffic.Lineup;

/**
 * The sensors' sight of road users. A sensor sees one if it has a clear ray to one of its four
 * corners, at half its height: no longer than {@code reachM} in the plane, through no building, and
 * under no third vehicle's roof.
 *
 * @param radiusM around the origin, within which road users count; negative infinity if none do
 */
public record Sight(double radiusM, double reachM) {
  /** The road users are the vehicles, and then the persons, each in the scene's order. */
  public Sightings look(Scene scene, Lineup lineup) {
    List<RoadUser> users = new ArrayList<>();
    for (Vehicle vehicle : scene.vehicles()) {
      if (counts(vehicle, scene) && !takesPart(vehicle, lineup)) {
        users.add(new RoadUser(RoadUser.Kind.VEHICLE, vehicle));
      }
    }
    for (Vehicle person : scene.persons()) {
      if (counts(person, scene)) {
        users.add(new RoadUser(RoadUser.Kind.PERSON, person));
      }
    }
    return Sightings.of(users, seenBy(users, scene, lineup), lineup.size());
  }

  private boolean counts(Vehicle box, Scene scene) {
    return box.distanceM() <= radiusM && !scene.buildings().contain(box.x(), box.y());
  }

  private static boolean takesPart(Vehicle vehicle, Lineup lineup) {
    // The place is much the cheaper test.
    return lineup.participants().stream().anyMatch(p -> p.x() == vehicle.x() && p.equals(vehicle));
  }

  private BitMatrix seenBy(List<RoadUser> users, Scene scene, Lineup lineup) {
    BitMatrix seenBy = new BitMatrix(users.size(), lineup.size());
    if (users.isEmpty()) {
      return seenBy;
    }
    IdentityHashMap<Vehicle, Box> boxes = new IdentityHashMap<>();
    Function<Vehicle, Box> boxOf = vehicle -> boxes.computeIfAbsent(vehicle, Box::around);
    Box[] targets = users.stream().map(RoadUser::box).map(boxOf).toArray(Box[]::new);
    for (int k = 0; k < lineup.size(); k++) {
      Vehicle sensor = lineup.vehicles().get(k);
      Box eye = boxOf.apply(sensor);
      Box[] near =
          scene.vehicles().stream()
              .filter(other -> mayReach(sensor, other))
              .map(boxOf)
              .filter(box -> box != eye)
              .toArray(Box[]::new);
      for (int user = 0; user < targets.length; user++) {
        if (mayReach(sensor, users.get(user).box())
            && sees(eye, targets[user], near, scene.buildings())) {
          seenBy.set(user, k);
        }
      }
    }
    return seenBy;
  }

  private boolean mayReach(Vehicle sensor, Vehicle other) {
    double apartM = Math.max(Math.abs(other.x() - sensor.x()), Math.abs(other.y() - sensor.y()));
    return apartM <= reachM + (other.lengthM() + other.widthM()) / 2;
  }

  private boolean sees(Box eye, Box target, Box[] near, Buildings buildings) {
    for (int corner = 0; corner < 4; corner++) {
      double x = target.cornerX(corner);
      double y = target.cornerY(corner);
      double dx = x - eye.x;
      double dy = y - eye.y;
      if (dx * dx + dy * dy <= reachM * reachM
          && !buildings.block(eye.x, eye.y, x, y)
          && !isHidden(eye, dx, dy, target, near)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHidden(Box eye, double dx, double dy, Box target, Box[] near) {
    for (Box box : near) {
      if (box != target && box.cuts(eye, dx, dy, target.heightM / 2)) {
        return true;
      }
    }
    return false;
  }
}
