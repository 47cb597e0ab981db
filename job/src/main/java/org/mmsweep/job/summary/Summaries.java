package org.mmsweep.job.summary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.storage.StorageLevel;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.Table;
import org.mmsweep.model.Parameter;

/** One scan of the stored rows, which gives the derived tables and the report's curves. */
public final class Summaries implements AutoCloseable {
  private static final int POINTS_PER_TASK = 500;

  private final SparkSession spark;
  private final Dataset<Row> slots;
  private final Broadcast<HashMap<String, Point>> points;
  private final JavaPairRDD<String, PointSummary> byPoint;
  private final int lastTau;
  private final long tauEndRows;

  public Summaries(SparkSession spark, ResultDirectory directory, Manifest manifest)
      throws IOException {
    this.spark = spark;
    HashMap<String, Point> byId = new HashMap<>();
    manifest.stored().forEach(entry -> byId.put(entry.pointId(), entry.point()));
    points = JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(byId);
    slots = directory.read(spark, Table.SLOTS, manifest.partsOf(Table.SLOTS));
    Dataset<Row> realizations =
        directory.read(spark, Table.REALIZATIONS, manifest.partsOf(Table.REALIZATIONS));
    byPoint =
        ofSlots(Runs.rowsOf(slots, PointSummary.SLOT_COLUMNS))
            .union(
                Runs.rowsOf(realizations, PointSummary.REALIZATION_COLUMNS)
                    .mapPartitionsToPair(
                        rows ->
                            new Runs<>(
                                rows,
                                false,
                                row -> new PointSummary(),
                                PointSummary::addRealization)))
            .reduceByKey(PointSummary::merge, tasksFor(byId.size()))
            .persist(StorageLevel.DISK_ONLY());
    long[] shape =
        byPoint
            .values()
            .map(
                summary ->
                    new long[] {
                      summary.lastTau(),
                      DerivedRows.tauEnds(summary).count(),
                      summary.tauEnd.count()
                    })
            .fold(
                new long[3], (a, b) -> new long[] {Math.max(a[0], b[0]), a[1] + b[1], a[2] + b[2]});
    if (shape[2] != manifest.storedRealizations()) {
      throw new IOException(
          directory
              + ": the tables hold "
              + shape[2]
              + " realizations and the manifest lists "
              + manifest.storedRealizations()
              + "; restore the files, or start again with --overwrite");
    }
    lastTau = (int) shape[0];
    tauEndRows = shape[1];
  }

  /** The classes that summaries send through Kryo. */
  public static List<Class<?>> serialized() {
    return List.of(
        PointSummary.class,
        SlotStats.class,
        SlotStats[].class,
        Moments.class,
        Moments[].class,
        Example.class,
        Estimate.class,
        PointDigest.class,
        PairedDifferences.Trace.class);
  }

  private static int tasksFor(int points) {
    return 1 + points / POINTS_PER_TASK;
  }

  private static JavaPairRDD<String, PointSummary> ofSlots(JavaRDD<InternalRow> slots) {
    return slots.mapPartitionsToPair(
        rows -> new Runs<>(rows, false, row -> new PointSummary(), PointSummary::addSlot));
  }

  /** The half-widths of some points, each over its first so many realizations. */
  public static Map<String, Manifest.Check> check(Dataset<Row> slots, Map<String, Integer> firsts) {
    HashMap<String, Integer> counts = new HashMap<>(firsts);
    Dataset<Row> ofPoints = slots.where(slots.col("point_id").isin(firsts.keySet().toArray()));
    JavaRDD<InternalRow> rows =
        Runs.rowsOf(ofPoints, PointSummary.SLOT_COLUMNS.subList(0, 5))
            .filter(row -> row.getInt(1) < counts.getOrDefault(row.getUTF8String(0).toString(), 0));
    return ofSlots(rows)
        .reduceByKey(PointSummary::merge, tasksFor(firsts.size()))
        .mapValues(
            summary ->
                new Manifest.Check(
                    (int) summary.tauEnd.count(),
                    summary.byTau().stream()
                        .mapToDouble(stats -> stats.mean.estimate().ci95())
                        .max()
                        .orElseThrow(),
                    summary.tauEnd.estimate().ci95()))
        .collectAsMap();
  }

  /** The largest tau_end of any point. */
  public int lastTau() {
    return lastTau;
  }

  public Dataset<Row> derive(Table table) {
    Broadcast<HashMap<String, Point>> byId =
        points; // locals, so that the task does not capture this
    int taus = lastTau + 1;
    return spark.createDataFrame(
        byPoint
            .mapPartitions(
                pairs -> {
                  List<Parameter<?>> columns = Catalog.of(byId.value().values());
                  return Stream.generate(() -> pairs)
                      .takeWhile(Iterator::hasNext)
                      .map(Iterator::next)
                      .map(
                          pair ->
                              new DerivedRows(
                                  requireNonNull(byId.value().get(pair._1())),
                                  columns,
                                  pair._2(),
                                  taus))
                      .iterator();
                })
            .flatMap(rows -> rows.of(table).iterator()),
        table.schema(Catalog.of(points.value().values())));
  }

  public long rowsOf(Table table) {
    long pointCount = points.value().size();
    return switch (table) {
      case POINTS -> pointCount;
      case AREA_BY_SLOT -> pointCount * (lastTau + 1);
      case AREA_DISTRIBUTION -> pointCount * (lastTau + 1) * SlotStats.BINS;
      case TAU_END_DISTRIBUTION -> tauEndRows;
      case REALIZATIONS, SLOTS -> throw new IllegalArgumentException(table + " is not derived");
    };
  }

  /** By point id, with the area's distribution at the given taus. */
  public Map<String, PointDigest> digests(Set<String> pointIds, int[] taus) {
    HashSet<String> wanted = new HashSet<>(pointIds);
    return byPoint
        .filter(pair -> wanted.contains(pair._1()))
        .mapValues(summary -> PointDigest.of(summary, taus))
        .collectAsMap();
  }

  /** Pairs of points, among which are surely all pairs of the first {@code favoured}. */
  public PairedDifferences paired(List<Point> among, int favoured, int[] taus) {
    return new PairedDifferences(slots, among, favoured, taus);
  }

  @Override
  public void close() {
    byPoint.unpersist(false);
  }
}
