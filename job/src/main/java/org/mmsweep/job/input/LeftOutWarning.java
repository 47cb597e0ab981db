package org.mmsweep.job.input;

import java.util.Optional;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Realization;

/** Says how many vehicles {@code vehicles} left out of a given scene, and how to include them. */
public final class LeftOutWarning {
  private static final int MOST_PARTICIPANTS = 256;

  private LeftOutWarning() {}

  public static Optional<String> warning(
      Point point, StreetMap map, Frame frame, Realization result) {
    return result.leftOut() == 0
        ? Optional.empty()
        : Optional.of(
            "vehicles="
                + point.get(Parameters.VEHICLES)
                + " leaves out "
                + Numbers.count(result.leftOut(), "vehicle")
                + " that could take part; "
                + cure(new VehicleFilter(point, map).eligible(frame)));
  }

  static String cure(int eligible) {
    return eligible <= MOST_PARTICIPANTS
        ? "to include all, set vehicles=" + eligible
        : "set vehicles up to " + MOST_PARTICIPANTS + ", or a smaller participant_radius_m";
  }
}
