package org.mmsweep.job.config;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Digest;
import org.mmsweep.model.Parameter;

/** The files that a sweep names, under labels of the form "name@digest". */
public final class InputFiles {
  private final Map<List<Path>, String> labels = new HashMap<>();
  private final Map<String, List<Path>> paths = new HashMap<>();

  /** Registers a file parameter's value, which is relative to {@code base}. */
  String label(Parameter<?> parameter, String value, Path base, String place) {
    List<Path> files = new ArrayList<>();
    for (String name :
        parameter.equals(Catalog.VEHICLE_TYPES) ? value.split(",", -1) : new String[] {value}) {
      Path file = resolve(base, name.strip(), place);
      if (!Files.isRegularFile(file)) {
        throw new BadInput(
            place,
            parameter
                + ": there is no file "
                + BadInput.quote(file.toString())
                + "; a path is relative to the sweep file, or under --set to the current folder");
      }
      files.add(file);
    }
    String label =
        labels.computeIfAbsent(
            files,
            all ->
                all.stream().map(file -> String.valueOf(file.getFileName())).collect(joining(","))
                    + "@"
                    + Digest.ofFiles(all));
    paths.put(label, files);
    return label;
  }

  private static Path resolve(Path base, String name, String place) {
    try {
      return base.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInput(place, BadInput.quote(name) + " is not a path here: " + e.getReason());
    }
  }

  /** The files behind a point's value of a file parameter; none if it has no value. */
  public List<Path> all(Point point, Parameter<?> parameter) {
    return paths.getOrDefault(point.text(parameter), List.of());
  }

  public Optional<Path> first(Point point, Parameter<?> parameter) {
    return all(point, parameter).stream().findFirst();
  }
}
