package org.mmsweep.job.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.config.Sweep;

/**
 * Takes a {@link ResultWriter} through all steps of a run, on a thread of its own. Without Spark it
 * is quick enough to be paused at each of them. It adds two realizations at a time, and then merges
 * all files.
 */
final class ScriptedRun {
  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType("message m { required int32 realization; }");
  private static final Map<List<Integer>, byte[]> PARQUET = new ConcurrentHashMap<>();
  private static final Map<ByteBuffer, List<Integer>> ROWS = new ConcurrentHashMap<>();

  final PausingFileSystem fs;
  final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** The realizations that it found, and those of its last commit that returned. */
  int found;

  int committed;

  private final Path root;
  private final int wanted;
  private final boolean overwrite;

  /** Returns once the run has paused or ended. */
  ScriptedRun(FileSystem real, Path root, int wanted, boolean overwrite, int pauseAt) {
    this.root = root;
    this.wanted = wanted;
    this.overwrite = overwrite;
    Thread thread = new Thread(this::attempt);
    thread.setDaemon(true);
    fs = new PausingFileSystem(real, pauseAt, thread);
    thread.start();
    CompletableFuture.anyOf(fs.paused, ended.exceptionally(failure -> null)).join();
  }

  /** Lets it run to its end, and returns its failure or null. */
  Throwable wake() {
    fs.woken.complete(null);
    return ended.handle((done, failure) -> failure).join();
  }

  private void attempt() {
    try (ResultWriter writer =
        ResultWriter.open(new Fence(new ResultDirectory(fs, root)), 1, overwrite)) {
      run(writer);
    } catch (Throwable failure) {
      ended.completeExceptionally(failure);
    }
    ended.complete(null);
  }

  private void run(ResultWriter writer) throws IOException {
    found = (int) writer.manifest().storedRealizations();
    Sweep sweep = new Sweep(1, wanted, null, List.of(Point.of(Map.of())));
    writer.commit(writer.manifest().starting(sweep, List.of()));
    for (committed = found; committed < wanted; committed += 2) {
      int reached = committed + 2;
      Manifest.Part part = stage(writer, Table.SLOTS, List.of(committed, committed + 1));
      writer.commit(
          writer
              .manifest()
              .replacingParts(List.of(), List.of(part))
              .withPoints(entry -> entry.withRealizations(reached)));
    }
    List<Manifest.Part> small = writer.manifest().partsOf(Table.SLOTS);
    Manifest.Part merged = stage(writer, Table.SLOTS, rowsIn(fs, writer.directory().files(small)));
    writer.commit(writer.manifest().replacingParts(small, List.of(merged)));
    writer.finish(
        List.of(stage(writer, Table.POINTS, List.of(committed))),
        ("report of " + committed).getBytes(UTF_8));
  }

  /** One file for each half of the rows. */
  private Manifest.Part stage(ResultWriter writer, Table table, List<Integer> rows)
      throws IOException {
    int half = rows.size() / 2;
    List<List<Integer>> files = List.of(rows.subList(0, half), rows.subList(half, rows.size()));
    return writer.stage(
        table,
        List.of("realization"),
        rows.size(),
        folder -> {
          for (int i = 0; i < files.size(); i++) {
            try (OutputStream out = fs.create(new Path(folder, "part-0000" + i + ".parquet"))) {
              out.write(PARQUET.computeIfAbsent(List.copyOf(files.get(i)), ScriptedRun::parquet));
            }
          }
        });
  }

  private static byte[] parquet(List<Integer> rows) {
    try {
      java.nio.file.Path file = Files.createTempFile("rows", ".parquet");
      try (var writer =
          ExampleParquetWriter.builder(new LocalOutputFile(file))
              .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
              .withType(SCHEMA)
              .build()) {
        for (int row : rows) {
          writer.write(new SimpleGroup(SCHEMA).append("realization", row));
        }
      }
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      ROWS.put(ByteBuffer.wrap(bytes), rows);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sorted. */
  static List<Integer> rowsIn(FileSystem fs, List<Path> files) throws IOException {
    List<Integer> rows = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = fs.open(file)) {
        rows.addAll(ROWS.get(ByteBuffer.wrap(in.readAllBytes())));
      }
    }
    return rows.stream().sorted().toList();
  }

  static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
