package org.mmsweep.job.sweep;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.input.CutChanges;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.input.StreetMap;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.Simulated;
import org.mmsweep.job.results.StoredRows;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.PathLoss;
import org.mmsweep.model.scene.Footprint;
import org.mmsweep.model.scene.Vehicle;

/**
 * Finds the stored points whose rows a later correction would change. None touches random scenes.
 *
 * <p>Each stored frame is compared with today's cut of the same files. Those that a correction may
 * touch are simulated again, so a point counts as changed only if one of its rows is.
 */
public final class Corrections {
  private Corrections() {}

  /** Whether a point has rows from a trace that have not been found to agree with this revision. */
  public static boolean mayAffect(Manifest.Entry entry) {
    return entry.revision() < Manifest.Entry.REVISION
        && entry.realizations() > 0
        && entry.point().has(Catalog.TRACE);
  }

  /** Whether some run has cut the point's files with today's readers, as {@link #why} needs. */
  public static boolean canTell(ResultDirectory directory, Point point) throws IOException {
    return directory.fs().exists(directory.site(Site.keyOf(point)));
  }

  /** Why the stored rows of a point differ from what they would be now; empty if they do not. */
  public static Optional<String> why(
      ResultDirectory directory, Manifest manifest, Manifest.Entry entry) throws IOException {
    Point point = entry.point();
    try (Scenes stored = new Scenes(entry, manifest.seed(), directory);
        Scenes current = new Scenes(point, manifest.seed(), directory)) {
      Optional<String> ofMap = CutChanges.ofMaps(point, stored.map(), current.map());
      for (int number = 0, count = current.count(); number < entry.realizations(); number++) {
        if (number == count) {
          return Optional.of("fewer frames now have two participants, as persons are no vehicles");
        }
        Frame frame = current.frame(number);
        Optional<String> cause =
            CutChanges.ofFrames(point, stored.frame(number), frame)
                .or(() -> ofMap)
                .or(() -> inModel(point, current.map(), frame));
        if (cause.isPresent()) {
          Simulated again =
              Simulated.of(point, number, frame.timeS(), current.simulate(frame, number), 0);
          Optional<String> difference = StoredRows.difference(directory, manifest, again);
          if (difference.isPresent()) {
            return Optional.of(cause.get() + "; realization " + number + " is the first to change");
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The correction of the model itself that may touch a scene. */
  public static Optional<String> inModel(Point point, StreetMap map, Frame frame) {
    double lowestM = heights(frame).min().orElse(0);
    if (point.get(Parameters.PATH_LOSS) == PathLoss.THREE_GPP_URBAN
        && heights(frame).filter(heightM -> heightM > lowestM).count() >= 2) {
      return Optional.of("under 3gpp-urban a blocker lower than both antennas now adds no loss");
    }
    return map.buildings().footprintsWithin(Double.MAX_VALUE).stream()
                .filter(Footprint::isIntricate)
                .mapToInt(Footprint::corners)
                .sum()
            > 2000
        ? Optional.of("areas beside buildings of thousands of corners are now rounded differently")
        : Optional.empty();
  }

  private static DoubleStream heights(Frame frame) {
    return frame.vehicles().stream().mapToDouble(Vehicle::heightM);
  }
}
