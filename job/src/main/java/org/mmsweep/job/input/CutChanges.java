package org.mmsweep.job.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.PathLoss;
import org.mmsweep.model.scene.Footprint;
import org.mmsweep.model.scene.Vehicle;

/** How two cuts of the same files differ, in words, as far as it can matter at a point. */
public final class CutChanges {
  private CutChanges() {}

  public static Optional<String> ofMaps(Point point, StreetMap was, StreetMap now) {
    if (was.originX() != now.originX() || was.originY() != now.originY()) {
      return Optional.of("the junction is now placed elsewhere");
    }
    double[][] before = outlines(point, was);
    double[][] after = outlines(point, now);
    return Arrays.deepEquals(before, after)
        ? Optional.empty()
        : Optional.of(
            "of the polygons near the junction "
                + after.length
                + " now block, where "
                + before.length
                + " did, as roofs and the like are no walls");
  }

  private static double[][] outlines(Point point, StreetMap map) {
    return map.buildings().footprintsWithin(MapCutter.neededM(point)).stream()
        .map(Footprint::coordinates)
        .toArray(double[][]::new);
  }

  public static Optional<String> ofFrames(Point point, Frame was, Frame now) {
    String when = "at " + Numbers.plain(was.timeS()) + " s ";
    if (was.timeS() != now.timeS()) {
      return Optional.of(
          "other frames now have two participants, from "
              + Numbers.plain(Math.min(was.timeS(), now.timeS()))
              + " s on, as persons are no vehicles and types are sized as in SUMO");
    }
    Map<String, Vehicle> current =
        now.vehicles().stream().collect(Collectors.toMap(Vehicle::id, v -> v));
    boolean heightsMatter = point.get(Parameters.PATH_LOSS) == PathLoss.THREE_GPP_URBAN;
    for (Vehicle old : was.vehicles()) {
      Vehicle v = current.get(old.id());
      if (v == null) {
        return Optional.of(when + BadInput.quote(old.id()) + " is no longer a vehicle there");
      }
      if (!plan(v).equals(plan(old)) || (heightsMatter && v.heightM() != old.heightM())) {
        return Optional.of(
            when + BadInput.quote(v.id()) + " is now " + body(v) + ", and was " + body(old));
      }
    }
    return current.size() == was.vehicles().size()
        ? Optional.empty()
        : Optional.of(when + "more vehicles now reach the junction");
  }

  private static List<Double> plan(Vehicle v) {
    return List.of(v.x(), v.y(), v.headingDeg(), v.lengthM(), v.widthM());
  }

  private static String body(Vehicle v) {
    return String.format(
        Locale.ROOT,
        "%s x %s x %s m at %.2f,%.2f",
        Numbers.plain(v.lengthM()),
        Numbers.plain(v.widthM()),
        Numbers.plain(v.heightM()),
        v.x(),
        v.y());
  }
}
