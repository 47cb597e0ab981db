package org.mmsweep.job.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Json;

/** The layout of a result directory on any Hadoop file system, and the reading of it. */
public final class ResultDirectory {
  static final String MANIFEST = "manifest.json";

  /**
   * Holds the lock and all unfinished files. Parquet readers pass over names with an underscore.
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

  public Path work(String name) {
    return new Path(root, WORK + "/" + name);
  }

  Path placed(Manifest.Part part) {
    return new Path(root, part.table() + "/" + part.name());
  }

  Path staged(String table, String partName) {
    return work("staged/" + table + "/" + partName);
  }

  /** The manifest of a directory that must hold results. */
  public Manifest manifest() throws IOException {
    return findManifest()
        .orElseThrow(
            () ->
                new BadInput(
                    shown,
                    "holds no mmsweep results (there is no "
                        + MANIFEST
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
    Optional<Manifest> manifest = findManifest();
    if (manifest.isEmpty()
        && list(root).stream()
            .anyMatch(entry -> !Set.of(WORK, ".DS_Store").contains(entry.getPath().getName()))) {
      throw new BadInput(
          shown,
          "is not empty and holds no mmsweep results, so it is left as it is; name a new or empty"
              + " folder");
    }
    return manifest;
  }

  private Optional<Manifest> findManifest() throws IOException {
    Path usual = new Path(root, MANIFEST);
    for (Path file : List.of(usual, next(MANIFEST), usual)) { // a run may be moving it just now
      if (fs.exists(file)) {
        try (InputStream in = fs.open(file)) {
          return parse(Json.MAPPER.readTree(in));
        } catch (JsonProcessingException e) {
          throw new BadInput(
              shown + "/" + MANIFEST,
              "is damaged or not mmsweep's, so the folder is left as it is; restore the file, or"
                  + " name another folder");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Manifest> parse(JsonNode json) throws JsonProcessingException {
    if (!json.path("product").asText().equals(Manifest.PRODUCT)) {
      return Optional.empty();
    }
    int format = json.path("format_version").asInt();
    if (format > Manifest.FORMAT_VERSION) {
      throw new BadInput(
          shown,
          "has format version "
              + format
              + ", newer than the "
              + Manifest.FORMAT_VERSION
              + " that this release knows; use a newer mmsweep");
    }
    return Optional.of(Json.MAPPER.treeToValue(json, Manifest.class));
  }

  /** The Parquet files of some committed parts, wherever an interrupted commit has left them. */
  public List<Path> files(List<Manifest.Part> parts) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Manifest.Part part : parts) {
      Collection<Path> found = filesOf(part);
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

  private Collection<Path> filesOf(Manifest.Part part) throws IOException {
    Map<String, Path> byName = new TreeMap<>();
    for (Path folder : List.of(staged(part.table(), part.name()), placed(part))) {
      parquetIn(folder).forEach(file -> byName.put(file.getPath().getName(), file.getPath()));
    }
    return byName.values();
  }

  /** The manifest, less any derived part that has lost files: a run makes those again. */
  public Manifest withoutLostParts(Manifest manifest) throws IOException {
    List<Manifest.Part> lost = new ArrayList<>();
    for (Manifest.Part part : manifest.derivedParts()) {
      if (filesOf(part).size() != part.files()) {
        lost.add(part);
      }
    }
    return lost.isEmpty() ? manifest : manifest.replacingParts(lost, List.of()).unfinished();
  }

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
    return spark.read().schema(table.schema()).parquet(files);
  }

  /**
   * Replaces a file in the root so that a reader finds the old content or the new, never a part.
   */
  public void replace(Path file, byte[] content) throws IOException {
    Path draft = work("draft-" + UUID.randomUUID());
    try (FSDataOutputStream out = fs.create(draft)) {
      out.write(content);
    }
    if (!renameOver(draft, file)) {
      fs.delete(next(file.getName()), false);
      move(draft, next(file.getName()));
      fs.delete(file, false);
      move(next(file.getName()), file);
    }
  }

  /** Only a local rename overwrites. HDFS refuses by returning false, and S3A by throwing. */
  private boolean renameOver(Path from, Path to) throws IOException {
    try {
      return fs.rename(from, to);
    } catch (FileAlreadyExistsException refused) {
      return false;
    }
  }

  private Path next(String name) {
    return work("next-" + name);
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
