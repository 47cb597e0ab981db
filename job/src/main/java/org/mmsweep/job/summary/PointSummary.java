package org.mmsweep.job.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one point, built from its rows in any order and any grouping. Its size depends
 * on the number of slots and not on that of realizations.
 */
final class PointSummary {
  /** The columns that {@link #addSlot} reads, of which the last two may be left out. */
  static final List<String> SLOT_COLUMNS =
      List.of("point_id", "realization", "tau", "is_last", "area_mean", "area_bound", "area");

  static final List<String> REALIZATION_COLUMNS =
      List.of(
          "point_id",
          "realization",
          "tau_end",
          "tau_lower_bound",
          "connected",
          "total_area_m2",
          "delivered",
          "failed",
          "skipped",
          "area_end",
          "participants",
          "sources",
          "control_bits",
          "abandoned");

  static final List<String> METRIC_COLUMNS =
      List.of("point_id", "realization", "tau", "name", "value");

  /** Keeps the squares of total areas within what {@link Moments} can sum. */
  static final double M2_PER_UNIT = 1 << 14;

  /** Likewise those of counts of bits. */
  static final double BITS_PER_UNIT = 1 << 14;

  /** By tau: the realizations that go on after it, and those that end with it. */
  private @Nullable SlotStats[] running = new SlotStats[0];

  private @Nullable SlotStats[] ended = new SlotStats[0];

  final Moments tauEnd = new Moments();
  final Moments lowerBound = new Moments();
  final Moments atLowerBound = new Moments();
  final Moments nearerLowerBound = new Moments();
  final Moments disconnected = new Moments();
  final Moments totalArea = new Moments();
  final Moments failed = new Moments();
  final Moments skipped = new Moments();
  final Moments transmissions = new Moments();
  final Moments sources = new Moments();
  final Moments controlBits = new Moments();
  long abandoned;
  final MetricMeans metrics = new MetricMeans();
  final List<Example> slowest = new ArrayList<>();
  final List<Example> worst = new ArrayList<>();

  void addSlot(InternalRow row) {
    int tau = row.getInt(2);
    reach(tau);
    boolean last = row.getBoolean(3);
    SlotStats stats = statsAt(last ? ended : running, tau);
    stats.mean.add(row.getDouble(4));
    if (last) {
      tauEnd.add(tau);
    }
    if (row.numFields() == SLOT_COLUMNS.size()) {
      if (!row.isNullAt(5)) {
        stats.bound.add(row.getDouble(5));
      }
      stats.addVehicles(row.getArray(6));
    }
  }

  void addRealization(InternalRow row) {
    int slots = row.getInt(2);
    int bound = row.getInt(3);
    boolean connected = row.getBoolean(4);
    double planned = Math.max(1, row.getInt(6) + row.getInt(7) + row.getInt(8));
    lowerBound.add(bound);
    boolean sharesAll = planned >= row.getInt(11) * (row.getInt(10) - 1);
    atLowerBound.add(sharesAll && slots == bound ? 1 : 0);
    nearerLowerBound.add(
        slots - bound < planned - slots ? 1 : 0); // the upper bound is one each slot
    disconnected.add(connected ? 0 : 1);
    totalArea.add(row.getDouble(5) / M2_PER_UNIT);
    failed.add(row.getInt(7) / planned);
    skipped.add(row.getInt(8) / planned);
    transmissions.add(row.getInt(6) + row.getInt(7));
    sources.add(row.getInt(11));
    controlBits.add((double) row.getLong(12) / BITS_PER_UNIT);
    boolean left = !row.isNullAt(13) && row.getBoolean(13);
    abandoned += left ? 1 : 0;
    Example example = new Example(row.getInt(1), slots, row.getDouble(9), left);
    example.offerTo(slowest, Example.SLOWEST_FIRST);
    example.offerTo(worst, Example.WORST_FIRST);
  }

  void addMetric(InternalRow row) {
    metrics.add(row.getUTF8String(3).toString(), row.getInt(2), row.getDouble(4));
  }

  PointSummary merge(PointSummary other) {
    reach(other.lastTau());
    for (int tau = 0; tau <= other.lastTau(); tau++) {
      statsAt(running, tau).merge(other.running[tau]);
      if (other.ended[tau] != null) {
        statsAt(ended, tau).merge(other.ended[tau]);
      }
    }
    tauEnd.merge(other.tauEnd);
    lowerBound.merge(other.lowerBound);
    atLowerBound.merge(other.atLowerBound);
    nearerLowerBound.merge(other.nearerLowerBound);
    disconnected.merge(other.disconnected);
    totalArea.merge(other.totalArea);
    failed.merge(other.failed);
    skipped.merge(other.skipped);
    transmissions.merge(other.transmissions);
    sources.merge(other.sources);
    controlBits.merge(other.controlBits);
    abandoned += other.abandoned;
    metrics.merge(other.metrics);
    other.slowest.forEach(example -> example.offerTo(slowest, Example.SLOWEST_FIRST));
    other.worst.forEach(example -> example.offerTo(worst, Example.WORST_FIRST));
    return this;
  }

  /** The largest tau_end. */
  int lastTau() {
    return running.length - 1;
  }

  long endingAt(int tau) {
    SlotStats stats = ended[tau];
    return stats == null ? 0 : stats.mean.count();
  }

  /** All realizations at each tau up to the last. One that has ended keeps its last areas. */
  List<SlotStats> byTau() {
    List<SlotStats> byTau = new ArrayList<>();
    SlotStats finished = new SlotStats();
    for (int tau = 0; tau <= lastTau(); tau++) {
      byTau.add(new SlotStats().merge(finished.merge(ended[tau])).merge(running[tau]));
    }
    return byTau;
  }

  private void reach(int tau) {
    if (tau > lastTau()) {
      running = Arrays.copyOf(running, tau + 1);
      ended = Arrays.copyOf(ended, tau + 1);
    }
  }

  private static SlotStats statsAt(@Nullable SlotStats[] byTau, int tau) {
    SlotStats stats = byTau[tau];
    if (stats == null) {
      stats = new SlotStats();
      byTau[tau] = stats;
    }
    return stats;
  }
}
