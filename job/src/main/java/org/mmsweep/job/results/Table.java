package org.mmsweep.job.results;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.model.Control;
import org.mmsweep.model.Parameter;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Simulator;

/** The tables. Columns may be added; none may be renamed, retyped or removed. */
public enum Table {
  POINTS,
  REALIZATIONS,
  SLOTS,
  AREA_BY_SLOT,
  AREA_DISTRIBUTION,
  TAU_END_DISTRIBUTION;

  /** The name of its folder and of its SQL view. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The tables that a run adds to. Each begins with point_id and realization, and gets its rows
   * from {@link Simulated#rows}. One without rows has no part, as in a directory from before its
   * time.
   */
  public static List<Table> simulated() {
    return List.of(REALIZATIONS, SLOTS);
  }

  /** The others, which are rewritten at the end of a run. */
  public static List<Table> derived() {
    return Stream.of(values()).filter(table -> !simulated().contains(table)).toList();
  }

  /**
   * False where a point's realizations have no rows in this simulated table. After damage those of
   * the other points are simulated again, if the table lacks them.
   */
  public boolean mayHaveRowsOf(Point point) {
    return true;
  }

  public List<Part> partsAmong(List<Part> parts) {
    return parts.stream().filter(part -> part.table().equals(id())).toList();
  }

  /** The columns without any option of a user's scheduler. */
  public StructType schema() {
    return schema(Catalog.ALL);
  }

  public StructType schema(List<Parameter<?>> parameters) {
    StructType key = new StructType().add("point_id", StringType, false);
    return switch (this) {
      case POINTS -> withParameters(key, parameters).add("realizations", IntegerType, false);
      case REALIZATIONS ->
          key.add("realization", IntegerType, false)
              .add("participants", IntegerType, false)
              .add("links", IntegerType, false)
              .add("connected", BooleanType, false)
              .add("total_area_m2", DoubleType, false)
              .add("tau_end", IntegerType, false)
              .add("tau_lower_bound", IntegerType, false)
              .add("truncated", BooleanType, false)
              .add("complete", BooleanType, false)
              .add("delivered", IntegerType, false)
              .add("failed", IntegerType, false)
              .add("skipped", IntegerType, false)
              .add("area_end", DoubleType, false)
              .add("time_s", DoubleType, true)
              .add("sources", IntegerType, false)
              .add("control_bits", LongType, false);
      case SLOTS ->
          key.add("realization", IntegerType, false)
              .add("tau", IntegerType, false)
              .add("area", DataTypes.createArrayType(FloatType, false), false)
              .add("area_mean", DoubleType, false)
              .add("delivered", IntegerType, false)
              .add("failed", IntegerType, false)
              .add("skipped", IntegerType, false)
              .add("is_last", BooleanType, false)
              .add("area_bound", DoubleType, true);
      case AREA_BY_SLOT ->
          withParameters(key, parameters)
              .add("tau", IntegerType, false)
              .add("area_mean", DoubleType, false)
              .add("area_ci95", DoubleType, true)
              .add("area_p05", DoubleType, true)
              .add("area_p50", DoubleType, true)
              .add("area_p95", DoubleType, true)
              .add("share_at_90", DoubleType, true)
              .add("area_mean_bound", DoubleType, true);
      case AREA_DISTRIBUTION ->
          key.add("tau", IntegerType, false)
              .add("area_from", DoubleType, false)
              .add("count", LongType, false)
              .add("cdf", DoubleType, true);
      case TAU_END_DISTRIBUTION ->
          withParameters(key, parameters)
              .add("tau_end", IntegerType, false)
              .add("count", LongType, false)
              .add("cdf", DoubleType, false);
    };
  }

  /**
   * Fills in the columns that an earlier release did not write, with what its rows would have had.
   */
  Dataset<Row> completed(Dataset<Row> rows) {
    Map<String, Column> earlier = new HashMap<>();
    if (this == REALIZATIONS) {
      earlier.put("sources", col("participants"));
      earlier.put(
          "control_bits",
          col("participants")
              .multiply(Control.centralBits(1, 0, 0))
              .plus(col("tau_end").multiply(Control.centralBits(0, 1, 0)))
              .plus(expr("delivered + failed + skipped").multiply(Control.centralBits(0, 0, 1))));
    } else if (List.of(rows.columns()).contains(Parameters.CONTROL.name())) {
      for (Parameter<?> added :
          List.of(
              Parameters.EQUIPPED_SHARE,
              Parameters.FEEDBACK,
              Parameters.CONTROL,
              Parameters.CONTROL_ROUNDS)) {
        earlier.put(added.name(), lit(cell(added, Catalog.defaultText(added))));
      }
    }
    earlier.replaceAll((name, value) -> coalesce(col(name), value));
    return earlier.isEmpty() ? rows : rows.withColumns(earlier);
  }

  private static StructType withParameters(StructType schema, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      DataType type =
          switch (parameter.kind()) {
            case INTEGER -> IntegerType;
            case DECIMAL -> DoubleType;
            case BOOLEAN -> BooleanType;
            case TEXT -> StringType;
          };
      schema = schema.add(parameter.name(), type, true);
    }
    return schema;
  }

  /** The first cells of a row that has every parameter: the point's id, then its values. */
  public static List<@Nullable Object> cellsOf(Point point, List<Parameter<?>> parameters) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(point.id()));
    Simulator simulator = new Simulator(point.settings());
    Map<Parameter<?>, String> inEffect =
        Map.of(
            Parameters.RATE_GBPS,
            "" + simulator.rateGbps(),
            Parameters.NOISE_FIGURE_DB,
            "" + simulator.noiseFigureDb(),
            Parameters.PRIORITY,
            point.has(Catalog.SCHEDULER) ? Parameter.NONE : point.text(Parameters.PRIORITY));
    for (Parameter<?> parameter : parameters) {
      String text = inEffect.getOrDefault(parameter, point.text(parameter));
      cells.add(text.equals(Parameter.NONE) ? null : cell(parameter, text));
    }
    return cells;
  }

  private static Object cell(Parameter<?> parameter, String text) {
    return switch (parameter.kind()) {
      case INTEGER -> Integer.valueOf(text);
      case DECIMAL -> Double.valueOf(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case TEXT -> text;
    };
  }
}
