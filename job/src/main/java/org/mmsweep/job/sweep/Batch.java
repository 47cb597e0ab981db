package org.mmsweep.job.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.mmsweep.job.own.Schedulers;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.ResultWriter;
import org.mmsweep.job.results.Simulated;
import org.mmsweep.job.results.Table;
import org.mmsweep.job.text.BadInput;

/** Simulates some realizations once, and stages their rows in both tables. */
final class Batch {
  private static final long BYTES_PER_FILE = 128_000_000;

  /** Below this, a file of its own is not worth another core's help with the writing. */
  private static final long SMALLEST_FILE_BYTES = 2_000_000;

  /** What a batch came to. */
  static final class Tally implements Serializable {
    private static final long serialVersionUID = 1;
    final HashMap<String, Long> nanosByPoint = new HashMap<>();
    final HashMap<String, Long> truncatedByPoint = new HashMap<>();
    long realizations;
    long slotRows;
    long bytes;

    Tally add(Simulated simulated) {
      nanosByPoint.merge(simulated.pointId(), simulated.nanos(), Long::sum);
      if (simulated.truncated()) {
        truncatedByPoint.merge(simulated.pointId(), 1L, Long::sum);
      }
      realizations++;
      slotRows += simulated.taus();
      bytes += simulated.taus() * (4L * simulated.participants() + 24);
      return this;
    }

    Tally merge(Tally other) {
      other.nanosByPoint.forEach((point, nanos) -> nanosByPoint.merge(point, nanos, Long::sum));
      other.truncatedByPoint.forEach(
          (point, count) -> truncatedByPoint.merge(point, count, Long::sum));
      realizations += other.realizations;
      slotRows += other.slotRows;
      bytes += other.bytes;
      return this;
    }
  }

  record Staged(List<Manifest.Part> parts, Tally tally, double simulationS) {}

  private final SparkSession spark;
  private final JavaSparkContext context;
  private final ResultWriter writer;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final Schedulers schedulers;
  private final String beacon;
  private final LongAccumulator simulatedCount;

  Batch(SparkSession spark, ResultWriter writer, Schedulers schedulers) throws IOException {
    this.schedulers = schedulers;
    this.spark = spark;
    this.writer = writer;
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    hadoop = context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    beacon = writer.beacon().toString();
    simulatedCount = spark.sparkContext().longAccumulator();
  }

  /** How many realizations the finished tasks of all batches have simulated. */
  long simulated() {
    return simulatedCount.sum();
  }

  Staged stage(List<List<Slice>> tasks) throws IOException {
    JavaRDD<Simulated> simulated = simulate(tasks).persist(StorageLevel.DISK_ONLY());
    try {
      long start = System.nanoTime();
      Tally tally = simulated.aggregate(new Tally(), Tally::add, Tally::merge);
      double simulationS = (System.nanoTime() - start) * 1e-9;
      return new Staged(
          Staging.together(
              List.of(Table.SLOTS, Table.REALIZATIONS),
              table ->
                  table == Table.SLOTS
                      ? write(
                          table,
                          simulated.flatMap(Simulated::slotRows),
                          tally.slotRows,
                          tally.bytes)
                      : write(
                          table,
                          simulated.map(Simulated::realizationRow),
                          tally.realizations,
                          16 * tally.realizations)),
          tally,
          simulationS);
    } finally {
      if (!spark.sparkContext().isStopped()) {
        simulated.unpersist(false);
      }
    }
  }

  private JavaRDD<Simulated> simulate(List<List<Slice>> tasks) {
    // Locals, so that the task does not capture this.
    Broadcast<SerializableConfiguration> conf = hadoop;
    LongAccumulator count = simulatedCount;
    Schedulers named = schedulers;
    String sign = beacon;
    String root = writer.directory().root().toString();
    String shown = writer.directory().toString();
    long seed = writer.manifest().seed();
    return context
        .parallelize(tasks, tasks.size())
        .flatMap(
            slices -> {
              ResultDirectory directory = new ResultDirectory(root, conf.value().value());
              if (!directory.fs().exists(new Path(sign))) {
                throw new BadInput(
                    shown,
                    "the executors do not see the driver's files there; give --out a place that all"
                        + " machines share, such as hdfs://, s3a:// or a common mount");
              }
              count.add(slices.stream().mapToLong(Slice::size).sum());
              return new SliceRun(slices, seed, directory, named);
            });
  }

  private Manifest.Part write(Table table, JavaRDD<Row> rows, long count, long bytes)
      throws IOException {
    long files =
        Math.max(
            1 + bytes / (BYTES_PER_FILE + 1),
            Math.min(context.defaultParallelism(), bytes / SMALLEST_FILE_BYTES));
    return writer.stage(
        table, spark.createDataFrame(rows.coalesce((int) files), table.schema()), count);
  }
}
