package org.mmsweep.job.sweep;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultWriter;
import org.mmsweep.job.results.Table;

/** Merges the small files that frequent commits leave, so that their number stays bounded. */
final class Compactor {
  private static final long SMALL_BYTES = 4_000_000;
  private static final int MOST_SMALL_FILES = 24;
  private static final long MERGED_BYTES = 64_000_000;

  private Compactor() {}

  static void compact(SparkSession spark, ResultWriter writer) throws IOException {
    for (Table table : List.of(Table.SLOTS, Table.REALIZATIONS)) {
      List<Manifest.Part> small =
          writer.manifest().partsOf(table).stream()
              .filter(part -> part.bytes() < SMALL_BYTES * part.files())
              .toList();
      if (small.stream().mapToInt(Manifest.Part::files).sum() > MOST_SMALL_FILES) {
        Dataset<Row> rows = writer.directory().read(spark, table, small);
        int files = (int) (1 + small.stream().mapToLong(Manifest.Part::bytes).sum() / MERGED_BYTES);
        Dataset<Row> merged = spark.createDataFrame(rows.coalesce(files).javaRDD(), table.schema());
        writer.commit(
            writer
                .manifest()
                .replacingParts(small, List.of(writer.stage(table, merged, rows.count()))));
      }
    }
  }
}
