package org.mmsweep.job.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Vehicle;

/** Finds the roadside units that the model would refuse scene by scene. */
public final class PoleCheck {
  public static final double FARTHEST_M = 1000;

  private PoleCheck() {}

  /** The first problem with its cure. The poles are relative to the junction. */
  public static Optional<String> problem(List<Vehicle> poles, Buildings buildings) {
    for (Vehicle pole : poles) {
      if (pole.distanceM() > FARTHEST_M) {
        return Optional.of(describe(pole) + ", and the limit is 1,000 m; move it");
      }
      if (buildings.contain(pole.x(), pole.y())) {
        return Optional.of(
            describe(pole) + " and inside a building, where it sees nothing; move it");
      }
    }
    return Optional.empty();
  }

  public static String describe(Vehicle pole) {
    return String.format(
        Locale.ROOT,
        "roadside unit %s is %,.0f m from the junction",
        BadInput.quote(pole.id()),
        pole.distanceM());
  }
}
