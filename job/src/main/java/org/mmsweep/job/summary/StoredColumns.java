package org.mmsweep.job.summary;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;

/** The columns that a summary reads of each simulated table, and the reading of one row. */
final class StoredColumns {
  /** The last two may be left out. */
  static final List<String> OF_SLOTS =
      List.of("point_id", "realization", "tau", "is_last", "area_mean", "area_bound", "area");

  static final List<String> OF_REALIZATIONS =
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
  static final List<String> OF_METRICS = List.of("point_id", "realization", "tau", "name", "value");

  private StoredColumns() {}

  static void addSlot(PointSummary summary, InternalRow row) {
    SlotStats stats = summary.addSlot(row.getInt(2), row.getBoolean(3), row.getDouble(4));
    if (row.numFields() == OF_SLOTS.size()) {
      if (!row.isNullAt(5)) {
        stats.bound.add(row.getDouble(5));
      }
      ArrayData areas = row.getArray(6);
      stats.addVehicles(areas.numElements(), areas::getFloat);
    }
  }

  static void addRealization(PointSummary summary, InternalRow row) {
    summary.add(
        new PointSummary.Totals(
            row.getInt(1),
            row.getInt(2),
            row.getInt(3),
            row.getBoolean(4),
            row.getDouble(5),
            row.getInt(6),
            row.getInt(7),
            row.getInt(8),
            row.getDouble(9),
            row.getInt(10),
            row.getInt(11),
            row.getLong(12),
            !row.isNullAt(13) && row.getBoolean(13)));
  }

  static void addMetric(PointSummary summary, InternalRow row) {
    summary.metrics.add(row.getUTF8String(3).toString(), row.getInt(2), row.getDouble(4));
  }
}
