package org.mmsweep.job.results;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.config.SchedulerOptions;
import org.mmsweep.job.text.BadInput;

/** The layout of a result directory on any Hadoop file system, and the reading of it. */
public final class ResultDirectory {
  /**
   * Holds the lock, the commits and all unfinished files. Parquet readers pass over names with an
   * underscore.
   */
  static final String WORK = "_mmsweep";

  private final String shown;
  private final FileSystem fs;
  private final Path root;

  /** Takes a local path or a URI. */
  public ResultDirectory(String location, Configuration hadoop) throws IOException {
    shown = location;
    try {
      boolean uri = location.matches("(?s)[a-zA-Z][\\w+.-]+:/.*");
      if (location.isBlank()) {
        throw new BadInput("the result directory", "has an empty name");
      }
      Path path =
          uri
              ? new Path(location)
              : new Path(new File(location).getAbsoluteFile().toPath().normalize().toUri());
      if ("file".equals(path.toUri().getScheme())) {
        fs = new PlainLocalFileSystem.Raw();
        fs.initialize(URI.create("file:///"), hadoop);
      } else {
        fs = path.getFileSystem(hadoop);
      }
      root = fs.makeQualified(path);
    } catch (IOException | RuntimeException e) {
      throw e instanceof BadInput bad
          ? bad
          : new BadInput(
              location,
              "cannot be opened: "
                  + e.getMessage()
                  + "; use a local path, or a URI whose Hadoop connector is installed"
                  + " (docs/cluster.md)");
    }
  }

  ResultDirectory(FileSystem fs, Path root) {
    this.shown = root.toString();
    this.fs = fs;
    this.root = fs.makeQualified(root);
  }

  public FileSystem fs() {
    return fs;
  }

  public Path root() {
    return root;
  }

  /** The folder, if it is on this machine's disk. */
  public Optional<File> local() {
    return fs instanceof PlainLocalFileSystem.Raw raw
        ? Optional.of(raw.pathToFile(root))
        : Optional.empty();
  }

  public Path report() {
    return new Path(root, "report.html");
  }

  public Path site(String key) {
    return new Path(root, "inputs/" + key + ".site");
  }

  /** The copy of one of a scheduler's files. Hadoop's paths cannot hold every character. */
  public Path scheduler(String key, String name) {
    return new Path(root, "inputs/scheduler-" + key + "/" + name.replace(':', '_'));
  }

  public Path work(String name) {
    return new Path(root, WORK + "/" + name);
  }

  /** The manifest of a directory that must hold results. */
  public Manifest manifest() throws IOException {
    return new CommitLog(this)
        .newest()
        .orElseThrow(
            () ->
                new BadInput(
                    shown,
                    "holds no mmsweep results (there is no "
                        + CommitLog.MANIFEST
                        + "); name the --out of a run"));
  }

  /**
   * The manifest of a directory that a run may write to; empty if there are no results yet.
   *
   * @throws BadInput if the directory holds something else, or results of a newer release
   */
  public Optional<Manifest> manifestIfOurs() throws IOException {
    if (fs.exists(root) && !fs.getFileStatus(root).isDirectory()) {
      throw new BadInput(shown, "is a file; name a folder for the results");
    }
    List<FileStatus> entries = list(root); // first, as another run may be making its first commit
    Optional<Manifest> manifest = new CommitLog(this).newest();
    if (manifest.isEmpty()
        && entries.stream()
            .anyMatch(entry -> !Set.of(WORK, ".DS_Store").contains(entry.getPath().getName()))) {
      throw new BadInput(
          shown,
          "is not empty and holds no mmsweep results, so it is left as it is; name a new or empty"
              + " folder");
    }
    return manifest;
  }

  /** Whether the last run left nothing undone of this, the newest manifest. */
  public boolean isComplete(Manifest manifest) throws IOException {
    if (!withoutLostParts(manifest).finished()
        || !new CommitLog(this).copyIsCurrent()
        || !fs.exists(report())) {
      return false;
    }
    // Format 1 said "complete" before it moved the last files.
    String staging = work("staged") + "/";
    return files(manifest.parts()).stream().noneMatch(file -> file.toString().startsWith(staging));
  }

  /** The Parquet files of some committed parts, wherever an interrupted commit has left them. */
  public List<Path> files(List<Manifest.Part> parts) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Map.Entry<Manifest.Part, Collection<Path>> entry : filesByPart(parts).entrySet()) {
      Manifest.Part part = entry.getKey();
      Collection<Path> found = entry.getValue();
      if (found.size() != part.files()) {
        if (!manifest().parts().contains(part)) {
          throw new IOException(shown + ": a run has just changed the tables; try again");
        }
        throw new BadInput(
            shown,
            part.table()
                + "/"
                + part.name()
                + " has "
                + found.size()
                + " of its "
                + part.files()
                + " files; restore them, or start again with --overwrite");
      }
      all.addAll(found);
    }
    return all;
  }

  private Map<Manifest.Part, Collection<Path>> filesByPart(List<Manifest.Part> parts)
      throws IOException {
    Set<String> names = parts.stream().map(Manifest.Part::name).collect(Collectors.toSet());
    Map<String, Collection<Path>> byName = new HashMap<>();
    for (String table : parts.stream().map(Manifest.Part::table).distinct().toList()) {
      byName.putAll(new PartFiles(this, table).find(names));
    }
    Map<Manifest.Part, Collection<Path>> files = new LinkedHashMap<>();
    parts.forEach(part -> files.put(part, byName.getOrDefault(part.name(), List.of())));
    return files;
  }

  /** The manifest, less any derived part that has lost files: a run makes those again. */
  public Manifest withoutLostParts(Manifest manifest) throws IOException {
    List<Manifest.Part> lost =
        filesByPart(manifest.derivedParts()).entrySet().stream()
            .filter(found -> found.getValue().size() != found.getKey().files())
            .map(Map.Entry::getKey)
            .toList();
    return lost.isEmpty() ? manifest : manifest.replacingParts(lost, List.of()).unfinished();
  }

  /** Some parts' rows, in the table's present columns; one that a file lacks is null. */
  public Dataset<Row> read(SparkSession spark, Table table, List<Manifest.Part> parts)
      throws IOException {
    // Spark takes each path for a pattern. Its switch against that repeats such paths' rows.
    String[] files =
        files(parts).stream()
            .map(file -> file.toString().replaceAll("[\\\\\\[\\]{}*?]", "\\\\$0"))
            .toArray(String[]::new);
    if (files.length == 0) {
      return spark.createDataFrame(List.<Row>of(), table.schema());
    }
    if (parts.stream()
        .flatMap(part -> part.columnNames().stream())
        .anyMatch(SchedulerOptions::isOne)) {
      return spark.read().parquet(files); // only the files know the types of those options
    }
    return table.completed(spark.read().schema(table.schema()).parquet(files));
  }

  /**
   * Replaces a file in the root so that a reader finds the old content or the new, never a part.
   */
  public void replace(Path file, byte[] content) throws IOException {
    new Replacement(this, work("draft-" + UUID.randomUUID()), file, out -> out.write(content))
        .make(() -> {});
  }

  void move(Path from, Path to) throws IOException {
    if (!fs.mkdirs(to.getParent()) || !fs.rename(from, to)) {
      throw new IOException("cannot move " + from + " to " + to);
    }
  }

  List<FileStatus> parquetIn(Path folder) throws IOException {
    return list(folder).stream()
        .filter(file -> file.getPath().getName().endsWith(".parquet"))
        .toList();
  }

  List<FileStatus> list(Path folder) throws IOException {
    try {
      return List.of(fs.listStatus(folder));
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  /** The location as the user wrote it. */
  @Override
  public String toString() {
    return shown;
  }
}
