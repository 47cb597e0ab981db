package org.mmsweep.job.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Json;

/**
 * The one run that may change a result directory.
 *
 * <p>A change has three steps. New parts are <i>staged</i> outside the tables. The manifest is
 * replaced, which <i>commits</i> them. The folders are then <i>settled</i> to match the manifest:
 * parts that it no longer lists go first, and staged files move in whole. Settling can be repeated,
 * so the next run finishes what a dead one began, and no reader ever meets a row twice.
 */
public final class ResultWriter implements Closeable {
  private static final Pattern PART_NAME = Pattern.compile("part-\\d{6,}-\\p{XDigit}{8}");

  private static final long ROW_GROUP_BYTES = 8 << 20;

  private final ResultDirectory directory;
  private final FileSystem fs;
  private final DirectoryLock lock;

  /**
   * Part names carry it, so that the executors of a dead run cannot write into this run's parts.
   */
  private final String token = UUID.randomUUID().toString().substring(0, 8);

  private Manifest manifest;
  private int partsStaged;

  private ResultWriter(ResultDirectory directory, DirectoryLock lock, Manifest manifest) {
    this.directory = directory;
    this.fs = directory.fs();
    this.lock = lock;
    this.manifest = manifest;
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
    return found;
  }

  /**
   * Locks the directory, and clears away what a dead run has left, or with {@code overwrite} all
   * results.
   */
  public static ResultWriter open(ResultDirectory directory, long seed, boolean overwrite)
      throws IOException {
    admit(
        directory, seed, overwrite); // before the lock, whose file a stranger's folder must not get
    DirectoryLock lock = DirectoryLock.take(directory);
    try {
      Optional<Manifest> found = admit(directory, seed, overwrite);
      Manifest manifest = directory.withoutLostParts(found.orElse(Manifest.empty(seed)));
      ResultWriter writer = new ResultWriter(directory, lock, manifest);
      if (found.isPresent()) {
        directory.files(manifest.parts());
        writer.settle();
      } else {
        writer.commit(manifest);
        directory.fs().delete(directory.report(), false);
        for (FileStatus file : directory.list(directory.site("any").getParent())) {
          if (file.getPath().getName().endsWith(".site")) {
            directory.fs().delete(file.getPath(), false);
          }
        }
      }
      return writer;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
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
    Path beacon = directory.work("beacon-" + token);
    fs.create(beacon).close();
    return beacon;
  }

  /** Copies a site's file in, unless it is there. */
  public void store(String siteKey, Path source, FileSystem sourceFs) throws IOException {
    if (!fs.exists(directory.site(siteKey))) {
      Path draft = directory.work("draft-" + token);
      try (InputStream in = sourceFs.open(source);
          OutputStream out = fs.create(draft)) {
        in.transferTo(out);
      }
      directory.move(draft, directory.site(siteKey));
    }
  }

  /** Writes rows as a part that is not yet committed, and checks that all of them arrived. */
  public Manifest.Part stage(Table table, Dataset<Row> rows, long expectedRows) throws IOException {
    String name = nextPartName();
    Path folder = directory.staged(table.id(), name);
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
    List<FileStatus> files = directory.parquetIn(folder);
    long found = 0;
    for (FileStatus file : files) {
      try (ParquetFileReader reader =
          ParquetFileReader.open(HadoopInputFile.fromStatus(file, fs.getConf()))) {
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
    return new Manifest.Part(
        table.id(), name, files.size(), files.stream().mapToLong(FileStatus::getLen).sum());
  }

  private synchronized String nextPartName() {
    return String.format(Locale.ROOT, "part-%06d-%s", partsStaged++, token);
  }

  public void commit(Manifest next) throws IOException {
    lock.confirm();
    directory.replace(
        new Path(directory.root(), ResultDirectory.MANIFEST),
        Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(next));
    manifest = next;
    settle();
  }

  private void settle() throws IOException {
    Set<Path> listed = manifest.parts().stream().map(directory::placed).collect(Collectors.toSet());
    for (Table table : Table.values()) {
      for (FileStatus part : directory.list(new Path(directory.root(), table.id()))) {
        if (PART_NAME.matcher(part.getPath().getName()).matches()
            && !listed.contains(part.getPath())
            && !fs.delete(part.getPath(), true)) {
          throw new IOException("cannot remove " + part.getPath());
        }
      }
    }
    for (FileStatus table : directory.list(directory.work("staged"))) {
      for (FileStatus part : directory.list(table.getPath())) {
        Path folder =
            new Path(directory.root(), table.getPath().getName() + "/" + part.getPath().getName());
        if (listed.contains(folder)) {
          moveFiles(part.getPath(), folder);
        }
      }
    }
    fs.delete(directory.work("staged"), true);
  }

  private void moveFiles(Path from, Path to) throws IOException {
    for (FileStatus file : directory.parquetIn(from)) {
      Path placed = new Path(to, file.getPath().getName());
      if (!fs.exists(placed)) { // an object store moves by copying, and may have got that far
        directory.move(file.getPath(), placed);
      }
    }
  }

  /** Clears away unfinished files, which may be what filled the disk, and unlocks the directory. */
  @Override
  public void close() throws IOException {
    try (lock) {
      lock.confirm();
      manifest = directory.manifest();
      settle();
      for (FileStatus file : directory.list(directory.work("any").getParent())) {
        if (file.getPath().getName().matches("(beacon|draft)-.*")) {
          fs.delete(file.getPath(), false);
        }
      }
    }
  }
}
