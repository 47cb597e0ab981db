package org.mmsweep.job.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Where one table's parts lie, and the moving of them.
 *
 * <p>A part is staged as a folder outside the table. Once committed, its files move into the
 * table's folder, under names that begin with the part's. A part of format 1 is a folder there too.
 */
record PartFiles(ResultDirectory directory, String table) {
  private static final Pattern FLAT = Pattern.compile("(part-" + Fence.RUN + "-\\d+)-.+\\.parquet");
  private static final Pattern NESTED = Pattern.compile("part-\\d{6,}-\\p{XDigit}{8}");
  private static final String UUID = "-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

  Path staged(String part) {
    return new Path(staging(), part);
  }

  private Path staging() {
    return directory.work("staged/" + table);
  }

  private Path folder() {
    return new Path(directory.root(), table);
  }

  /** Where a staged file belongs. The part's name is unique, so Spark's UUID is left out. */
  private Path placed(String part, Path staged) {
    String name = staged.getName();
    return NESTED.matcher(part).matches()
        ? new Path(folder(), part + "/" + name)
        : new Path(folder(), part + name.replaceFirst("^part", "").replaceFirst(UUID, ""));
  }

  /** The part that an entry of the table's folder belongs to; empty for a user's own file. */
  private static Optional<String> partOf(Path entry) {
    Matcher flat = FLAT.matcher(entry.getName());
    return flat.matches()
        ? Optional.of(flat.group(1))
        : Optional.of(entry.getName()).filter(NESTED.asMatchPredicate());
  }

  List<String> stagedParts() throws IOException {
    return directory.list(staging()).stream().map(part -> part.getPath().getName()).toList();
  }

  /** The files of some parts, by part, wherever an interrupted commit has left them. */
  Map<String, Collection<Path>> find(Set<String> parts) throws IOException {
    Map<String, Map<String, Path>> found = new HashMap<>();
    for (String part : stagedParts()) { // first, so that a file on its way is met at least once
      if (parts.contains(part)) {
        for (FileStatus file : directory.parquetIn(staged(part))) {
          found
              .computeIfAbsent(part, key -> new TreeMap<>())
              .put(placed(part, file.getPath()).getName(), file.getPath());
        }
      }
    }
    for (FileStatus entry : directory.list(folder())) {
      Optional<String> part = partOf(entry.getPath()).filter(parts::contains);
      if (part.isPresent()) {
        for (FileStatus file :
            entry.isDirectory() ? directory.parquetIn(entry.getPath()) : List.of(entry)) {
          found
              .computeIfAbsent(part.get(), key -> new TreeMap<>())
              .put(file.getPath().getName(), file.getPath());
        }
      }
    }
    return found.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, e -> new ArrayList<>(e.getValue().values())));
  }

  void removeStaged(Predicate<String> unwanted) throws IOException {
    for (String part : stagedParts()) {
      if (unwanted.test(part)) {
        directory.fs().delete(staged(part), true);
      }
    }
  }

  void removePlaced(Predicate<String> unwanted) throws IOException {
    for (FileStatus entry : directory.list(folder())) {
      Path path = entry.getPath();
      if (partOf(path).filter(unwanted).isPresent()
          && !directory.fs().delete(path, true)
          && directory.fs().exists(path)) {
        throw new IOException("cannot remove " + path);
      }
    }
  }

  /** Moves in whichever of these parts are still staged. */
  void place(Set<String> parts) throws IOException {
    for (String part : stagedParts()) {
      if (parts.contains(part)) {
        for (FileStatus file : directory.parquetIn(staged(part))) {
          place(file.getPath(), placed(part, file.getPath()));
        }
        directory.fs().delete(staged(part), true);
      }
    }
  }

  private void place(Path from, Path to) throws IOException {
    try {
      directory.move(from, to);
    } catch (IOException e) {
      // An earlier run has just moved it too, or died between an object store's copy and delete.
      // The store may also have failed halfway through a copy, which leaves the source.
      if (!directory.fs().exists(to) || lengthsDiffer(from, to)) {
        throw e;
      }
    }
  }

  private boolean lengthsDiffer(Path from, Path to) throws IOException {
    long placed = directory.fs().getFileStatus(to).getLen();
    return directory.list(from).stream().anyMatch(source -> source.getLen() != placed);
  }
}
