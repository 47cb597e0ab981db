package org.mmsweep.job.own;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.InputFiles;
import org.mmsweep.job.config.Point;

/**
 * The schedulers that a user named for one command. Only these are ever run.
 *
 * @param bundles by {@link #keyOf key}
 * @param paths the user's own, by label, for the command that reproduces a failure
 * @param timeoutS the longest that one slot may take
 */
public record Schedulers(Map<String, Bundle> bundles, Map<String, String> paths, double timeoutS)
    implements Serializable {
  public static final Schedulers NONE = new Schedulers(Map.of(), Map.of(), 0);

  public static Schedulers read(List<Point> points, InputFiles files, double timeoutS)
      throws IOException {
    Map<String, Bundle> bundles = new HashMap<>();
    for (Point point : points) {
      if (point.has(Catalog.SCHEDULER) && !bundles.containsKey(keyOf(point))) {
        List<Path> all =
            Stream.of(Catalog.SCHEDULER, Catalog.SCHEDULER_FILES)
                .flatMap(parameter -> files.all(point, parameter).stream())
                .distinct()
                .toList();
        bundles.put(keyOf(point), Bundle.read(all));
      }
    }
    return new Schedulers(bundles, files.pathsByLabel(), timeoutS);
  }

  /** Names the contents of a point's scheduler and of its files. */
  public static String keyOf(Point point) {
    return point.identity(Catalog.SCHEDULER)
        + (point.has(Catalog.SCHEDULER_FILES) ? "-" + point.identity(Catalog.SCHEDULER_FILES) : "");
  }

  Bundle of(Point point) {
    return requireNonNull(bundles.get(keyOf(point)), "the scheduler of a point was not named");
  }

  String pathOf(String label) {
    return paths.getOrDefault(label, Point.nameIn(label));
  }
}
