package org.mmsweep.job.sweep;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.Simulated;
import org.mmsweep.job.results.StoredRows;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.model.Parameters;

/** Keeps the rows of two versions of an algorithm, as after an edit to a rule, out of one point. */
final class Continuity {
  private Continuity() {}

  /** Replays one stored realization for each combination of algorithms that is to grow. */
  static Manifest checked(ResultDirectory directory, Manifest manifest, Request request)
      throws IOException {
    Set<List<?>> checked = new HashSet<>();
    for (Manifest.Entry entry : new Goals(request, manifest).belowCap()) {
      Point point = entry.point();
      if (entry.realizations() > 0 && checked.add(algorithmsOf(point))) {
        try (Scenes scenes = new Scenes(point, manifest.seed(), directory)) {
          Frame frame = scenes.frame(0);
          Optional<String> difference =
              StoredRows.difference(
                  directory,
                  manifest,
                  Simulated.of(point, 0, frame.timeS(), scenes.simulate(frame, 0), 0));
          if (difference.isPresent()) {
            throw new BadInput(
                directory.toString(),
                "this build does not give the stored rows of point "
                    + point.id()
                    + " ("
                    + difference.get()
                    + "), so adding to them would mix two models; use another folder, or"
                    + " --overwrite");
          }
        }
      }
    }
    return manifest;
  }

  private static List<?> algorithmsOf(Point point) {
    return List.of(
        point.get(Parameters.CONFLICT_RULE),
        point.get(Parameters.PRIORITY),
        point.get(Parameters.PATH_LOSS),
        point.get(Parameters.SENSOR));
  }
}
