package org.mmsweep.job.summary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.mmsweep.job.config.Point;
import org.mmsweep.model.Parameter;
import scala.Tuple2;

/**
 * Differences between points, taken realization by realization. Points that share their scenes then
 * differ by their parameters alone, and the intervals are far narrower than the two means'.
 */
public final class PairedDifferences {
  /** Beyond this the report would grow with the square of the grid. */
  private static final int MOST_PAIRS = 2000;

  private static final int REALIZATIONS_PER_KEY = 16;
  private static final List<String> COLUMNS =
      List.of("point_id", "realization", "tau", "is_last", "area_mean");

  /**
   * The point at index {@code b} less the one at {@code a}, over the realizations that both have.
   */
  public record Pair(int a, int b, List<Estimate> area, Estimate tauEnd) {}

  private final List<Pair> pairs = new ArrayList<>();

  PairedDifferences(Dataset<Row> slots, List<Point> points, int favoured, int[] taus) {
    int[][] chosen = choose(points, favoured);
    if (chosen.length == 0) {
      return;
    }
    HashMap<String, Integer> index = new HashMap<>();
    points.forEach(point -> index.put(point.id(), index.size()));
    JavaRDD<InternalRow> rows =
        Runs.rowsOf(slots.where(slots.col("point_id").isin(index.keySet().toArray())), COLUMNS);
    Map<Integer, Moments[]> sums =
        rows.mapPartitionsToPair(
                each ->
                    new Runs<>(
                        each,
                        true,
                        row -> new Trace(row.getInt(1), taus.length),
                        (trace, row) -> trace.add(row, taus)))
            .mapToPair(
                run ->
                    new Tuple2<>(
                        run._2().realization / REALIZATIONS_PER_KEY,
                        run._2().of(requireNonNull(index.get(run._1())))))
            .groupByKey(rows.getNumPartitions())
            .mapPartitionsToPair(groups -> sum(groups, chosen, index.size(), taus.length))
            .reduceByKey(PairedDifferences::merge, 1)
            .collectAsMap();
    for (int p = 0; p < chosen.length; p++) {
      List<Estimate> all = Stream.of(requireNonNull(sums.get(p))).map(Moments::estimate).toList();
      pairs.add(
          new Pair(chosen[p][0], chosen[p][1], all.subList(0, taus.length), all.get(taus.length)));
    }
  }

  public List<Pair> all() {
    return pairs;
  }

  /**
   * All pairs if they are few; else those that differ in the fewest parameters, early points first.
   */
  private static int[][] choose(List<Point> points, int favoured) {
    List<Parameter<?>> varying = Point.varying(points);
    List<int[]> all = new ArrayList<>();
    for (int a = 0; a < points.size(); a++) {
      for (int b = a + 1; b < points.size(); b++) {
        Point first = points.get(a);
        Point second = points.get(b);
        all.add(
            new int[] {
              a,
              b,
              (int) varying.stream().filter(p -> !first.text(p).equals(second.text(p))).count()
            });
      }
    }
    return all.stream()
        .sorted(Comparator.comparingInt(pair -> pair[1] < favoured ? 0 : pair[2]))
        .limit(MOST_PAIRS)
        .toArray(int[][]::new);
  }

  private static Iterator<Tuple2<Integer, Moments[]>> sum(
      Iterator<Tuple2<Integer, Iterable<Trace>>> groups, int[][] chosen, int points, int taus) {
    Moments[][] sums = new Moments[chosen.length][taus + 1];
    Stream.of(sums).forEach(row -> Arrays.setAll(row, i -> new Moments()));
    groups.forEachRemaining(
        group -> {
          Trace[][] traces = new Trace[REALIZATIONS_PER_KEY][points];
          group
              ._2()
              .forEach(trace -> trace.joinInto(traces[trace.realization % REALIZATIONS_PER_KEY]));
          for (int p = 0; p < chosen.length; p++) {
            for (Trace[] byPoint : traces) {
              Trace a = byPoint[chosen[p][0]];
              Trace b = byPoint[chosen[p][1]];
              for (int i = 0; a != null && b != null && i <= taus; i++) {
                sums[p][i].add(b.values[i] - a.values[i]);
              }
            }
          }
        });
    return IntStream.range(0, sums.length).mapToObj(p -> new Tuple2<>(p, sums[p])).iterator();
  }

  private static Moments[] merge(Moments[] a, Moments[] b) {
    Arrays.setAll(a, i -> a[i].merge(b[i]));
    return a;
  }

  /**
   * One realization's mean area at each of the taus, then its tau_end. Where a file split parts its
   * rows, each piece leaves zeros for the other's values.
   */
  static final class Trace {
    final int realization;
    final double[] values;
    int point;
    private int next;

    Trace(int realization, int taus) {
      this.realization = realization;
      values = new double[taus + 1];
    }

    Trace of(int pointIndex) {
      point = pointIndex;
      return this;
    }

    void add(InternalRow row, int[] taus) {
      int tau = row.getInt(2);
      if (next == taus.length || taus[next] != tau) {
        int found = Arrays.binarySearch(taus, tau);
        next = found < 0 ? -found - 1 : found;
      }
      if (row.getBoolean(3)) {
        Arrays.fill(values, next, taus.length, row.getDouble(4));
        values[taus.length] = tau;
      } else if (taus[next] == tau) {
        values[next++] = row.getDouble(4);
      }
    }

    void joinInto(Trace[] byPoint) {
      Trace other = byPoint[point];
      if (other != null) {
        Arrays.setAll(values, i -> values[i] + other.values[i]);
      }
      byPoint[point] = this;
    }
  }
}
