package org.mmsweep.job.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultWriter;
import org.mmsweep.job.results.Table;

/** Rewrites stored rows: those in an earlier layout, and the small files of frequent commits. */
final class Compactor {
  private static final List<Table> SIMULATED = List.of(Table.SLOTS, Table.REALIZATIONS);
  private static final long SMALL_BYTES = 4_000_000;
  private static final int MOST_SMALL_FILES = 24;
  private static final long MERGED_BYTES = 64_000_000;

  private Compactor() {}

  /**
   * Gives all files of the simulated tables this release's layout and columns. A table changes in
   * one commit, so its folder never holds two kinds. Every run rewrites the derived tables anyway.
   */
  static void migrate(SparkSession spark, ResultWriter writer, PrintWriter err) throws IOException {
    for (Table table : SIMULATED) {
      List<String> columns = List.of(table.schema().fieldNames());
      List<Manifest.Part> old =
          writer.manifest().partsOf(table).stream()
              .filter(part -> !part.columnNames().equals(columns))
              .toList();
      if (!old.isEmpty()) {
        err.println("Rewriting " + table.id() + " in this release's format.");
        rewrite(spark, writer, table, old);
      }
    }
  }

  /** Merges small files, so that their number stays bounded. */
  static void compact(SparkSession spark, ResultWriter writer) throws IOException {
    for (Table table : SIMULATED) {
      List<Manifest.Part> small =
          writer.manifest().partsOf(table).stream()
              .filter(part -> part.bytes() < SMALL_BYTES * part.files())
              .toList();
      if (small.stream().mapToInt(Manifest.Part::files).sum() > MOST_SMALL_FILES) {
        rewrite(spark, writer, table, small);
      }
    }
  }

  private static void rewrite(
      SparkSession spark, ResultWriter writer, Table table, List<Manifest.Part> parts)
      throws IOException {
    Dataset<Row> rows = writer.directory().read(spark, table, parts);
    int files = (int) (1 + parts.stream().mapToLong(Manifest.Part::bytes).sum() / MERGED_BYTES);
    Dataset<Row> merged = spark.createDataFrame(rows.coalesce(files).javaRDD(), table.schema());
    writer.commit(
        writer
            .manifest()
            .replacingParts(parts, List.of(writer.stage(table, merged, rows.count()))));
  }
}
