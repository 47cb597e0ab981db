package org.mmsweep.job.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.mmsweep.job.text.BadInput;

/**
 * The one run that may change a result directory.
 *
 * <p>A change has three steps. New parts are <i>staged</i> outside the tables. A new manifest in
 * the {@link CommitLog} <i>commits</i> them. The folders are then <i>settled</i> to match it: parts
 * that it no longer lists go first, and staged files move in whole. Settling can be repeated, so
 * the next run finishes what a dead one began, and no reader ever meets a row twice.
 *
 * <p>A run may stand still before any step while others come and go. So it settles only a commit
 * that the {@link Fence} has confirmed, which all later ones build on, and it deletes only what it
 * or an earlier run has made and that commit does not list.
 */
public final class ResultWriter implements Closeable {
  private static final long ROW_GROUP_BYTES = 8 << 20;
  private static final String NO_REPORT =
      "<!doctype html><title>mmsweep</title><p>The results were overwritten, and the new ones are"
          + " unfinished.\n";

  /** Writes Parquet files into a new folder. */
  interface Rows {
    void writeTo(Path folder) throws IOException;
  }

  private final ResultDirectory directory;
  private final FileSystem fs;
  private final Fence fence;
  private final DirectoryLock lock;
  private final CommitLog log;
  private Manifest manifest;

  /** What the newest entry that this run may have written lists; a later run may build on it. */
  private Set<String> offered = Set.of();

  private boolean tookOver;
  private boolean uploadedOverCopy;

  private ResultWriter(Fence fence, long seed) throws IOException {
    this.fence = fence;
    directory = fence.directory();
    fs = directory.fs();
    log = new CommitLog(directory);
    manifest = Manifest.empty(seed);
    lock = DirectoryLock.take(directory, fence.run());
  }

  /** The results that a run with this seed would add to. Changes nothing. */
  public static Optional<Manifest> admit(ResultDirectory directory, long seed, boolean overwrite)
      throws IOException {
    Optional<Manifest> found = directory.manifestIfOurs().filter(manifest -> !overwrite);
    if (found.isPresent() && found.get().seed() != seed) {
      throw new BadInput(
          directory.toString(),
          "holds results of seed "
              + found.get().seed()
              + ", and seed "
              + seed
              + " would give other scenes; use --seed "
              + found.get().seed()
              + ", another folder, or --overwrite");
    }
    found.ifPresent(manifest -> refuseUnknownColumns(directory, manifest));
    return found;
  }

  /** Rewriting such files in this release's columns would drop the others. */
  private static void refuseUnknownColumns(ResultDirectory directory, Manifest manifest) {
    for (Table table : List.of(Table.REALIZATIONS, Table.SLOTS)) {
      List<String> known = List.of(table.schema().fieldNames());
      if (manifest.partsOf(table).stream()
          .anyMatch(part -> !known.containsAll(part.columnNames()))) {
        throw new BadInput(
            directory.toString(),
            table.id() + " has columns that this release does not know; use a newer mmsweep");
      }
    }
  }

  /** Takes the directory from all earlier runs, and with {@code overwrite} discards its results. */
  public static ResultWriter open(Fence fence, long seed, boolean overwrite) throws IOException {
    // Before the lock, whose file a stranger's folder must not get.
    admit(fence.directory(), seed, overwrite);
    ResultWriter writer = new ResultWriter(fence, seed);
    try {
      writer.start(overwrite);
      return writer;
    } catch (IOException | RuntimeException e) {
      try (writer) {
        throw e;
      }
    }
  }

  private void start(boolean overwrite) throws IOException {
    fence.claim();
    fence.confirm();
    Optional<Manifest> found = admit(directory, manifest.seed(), overwrite);
    if (found.isPresent()) {
      manifest = directory.withoutLostParts(found.get());
      directory.files(manifest.parts());
      return;
    }
    commit(manifest);
    // These names are the same for all runs, so only a lock that outlasts a pause allows a delete.
    if (lock instanceof SystemLock) {
      fs.delete(directory.report(), false);
      for (FileStatus file : directory.list(directory.site("any").getParent())) {
        if (file.getPath().getName().endsWith(".site")) {
          fs.delete(file.getPath(), false);
        }
      }
    } else if (fs.exists(directory.report())) {
      replace(directory.report(), out -> out.write(NO_REPORT.getBytes(UTF_8)));
    }
  }

  public ResultDirectory directory() {
    return directory;
  }

  public Manifest manifest() {
    return manifest;
  }

  /**
   * Writes a file that only this run has, by which executors can tell that they share the
   * directory.
   */
  public Path beacon() throws IOException {
    Path beacon = directory.work("beacon-" + fence.run());
    fs.create(beacon).close();
    return beacon;
  }

  /** Copies a site's file in, unless the directory has it. */
  public void store(String siteKey, Path source, FileSystem sourceFs) throws IOException {
    if (manifest.sites().stream().noneMatch(site -> site.key().equals(siteKey))
        || !fs.exists(directory.site(siteKey))) {
      replace(
          directory.site(siteKey),
          out -> {
            try (InputStream in = sourceFs.open(source)) {
              in.transferTo(out);
            }
          });
    }
  }

  /** Keeps a copy of a user's scheduler, as a record that no command runs by itself. */
  public void storeScheduler(String key, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path copy = directory.scheduler(key, file.getKey());
      if (!fs.exists(copy)) {
        replace(copy, out -> out.write(file.getValue()));
      }
    }
  }

  private boolean replace(Path file, Replacement.Content content) throws IOException {
    return new Replacement(directory, draft(), file, content).make(fence::confirm);
  }

  private Path draft() {
    return directory.work("draft-" + fence.nextName());
  }

  /** Writes rows as a part that is not yet committed, and checks that all of them arrived. */
  public Manifest.Part stage(Table table, Dataset<Row> rows, long expectedRows) throws IOException {
    return stage(table, List.of(rows.columns()), expectedRows, folder -> write(rows, folder));
  }

  private static void write(Dataset<Row> rows, Path folder) {
    rows.write()
        .option(
            "compression",
            rows.sparkSession()
                .sparkContext()
                .getConf()
                .get("spark.sql.parquet.compression.codec", "zstd"))
        // Areas seldom repeat, and trying a dictionary costs more than the write.
        .option("parquet.enable.dictionary#area.list.element", false)
        .option("parquet.enable.dictionary#area_mean", false)
        // Writers and readers hold a whole row group in memory.
        .option("parquet.block.size", ROW_GROUP_BYTES)
        .parquet(folder.toString());
  }

  Manifest.Part stage(Table table, List<String> columns, long expectedRows, Rows rows)
      throws IOException {
    String name = "part-" + fence.nextName();
    Path folder = new PartFiles(directory, table.id()).staged(name);
    rows.writeTo(folder);
    List<FileStatus> files = directory.parquetIn(folder);
    long found = 0;
    for (FileStatus file : files) {
      try (ParquetFileReader reader =
          ParquetFileReader.open(
              HadoopInputFile.fromStatus(file, fs.getConf()),
              HadoopReadOptions.builder(fs.getConf()).build())) {
        found += reader.getRecordCount();
      }
    }
    if (found != expectedRows) {
      throw new IOException(
          directory
              + ": only "
              + found
              + " of "
              + expectedRows
              + " rows of "
              + table.id()
              + " arrived, so none is committed; the driver and all executors must share --out");
    }
    long bytes = files.stream().mapToLong(FileStatus::getLen).sum();
    return new Manifest.Part(table.id(), name, files.size(), bytes, String.join(",", columns));
  }

  /**
   * Commits a manifest, and settles the tables.
   *
   * @throws Superseded if a later run has taken the directory
   */
  public void commit(Manifest next) throws IOException {
    String name = fence.nextName();
    byte[] json = CommitLog.bytes(name, next);
    Path draft = draft();
    try (OutputStream out = fs.create(draft)) {
      out.write(json);
    }
    fence.confirm(); // spares a run that is already out from leaving files behind
    Set<String> listed = next.parts().stream().map(Manifest.Part::name).collect(Collectors.toSet());
    offered = listed;
    directory.move(draft, log.entry(name));
    if (!tookOver) {
      fence.confirm();
      // Whatever an earlier run was about to move or rename is now gone.
      removeUnfinished(fence::isEarlier);
      tookOver = true;
    }
    uploadedOverCopy |= replace(log.copy(), out -> out.write(json)); // confirms the commit
    manifest = next;
    for (Table table : Table.values()) {
      PartFiles files = new PartFiles(directory, table.id());
      files.removePlaced(
          part -> !listed.contains(part) && (fence.isOwn(part) || fence.isEarlier(part)));
      files.place(listed);
    }
    log.dropBefore(name);
  }

  /** Puts new derived tables and the report in place, and only then says "complete". */
  public void finish(List<Manifest.Part> derived, byte[] report) throws IOException {
    commit(manifest.replacingParts(manifest.derivedParts(), derived).unfinished());
    replace(directory.report(), out -> out.write(report));
    commit(manifest.finishing());
  }

  private void removeUnfinished(Predicate<String> ofRuns) throws IOException {
    for (FileStatus file : directory.list(directory.work("any").getParent())) {
      String name = file.getPath().getName();
      if (name.matches("(beacon|draft|lease|next)(-.*)?") && ofRuns.test(name)) {
        fs.delete(file.getPath(), false);
      }
    }
    for (Table table : Table.values()) {
      new PartFiles(directory, table.id())
          .removeStaged(part -> ofRuns.test(part) && !offered.contains(part));
    }
  }

  /**
   * Clears away unfinished files, which may be what filled the disk, and unlocks the directory.
   *
   * @throws Superseded if a later run has taken it
   */
  @Override
  public void close() throws IOException {
    try (lock) {
      try {
        removeUnfinished(fence::isOwn);
        if (uploadedOverCopy) {
          log.restoreCopy(fence);
        }
      } catch (IOException e) {
        fence.confirm(); // the better explanation, if it fails
        throw e;
      }
      fence.confirm();
    }
  }
}
