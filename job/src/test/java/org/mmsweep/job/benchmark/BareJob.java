package org.mmsweep.job.benchmark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The least that Spark can do: write one row to Parquet. */
public final class BareJob {
  private BareJob() {}

  public static void main(String[] args) throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate()) {
      spark
          .createDataFrame(
              List.of(RowFactory.create(1)), new StructType().add("one", DataTypes.IntegerType))
          .write()
          .mode("overwrite")
          .parquet(args[0]);
    }
  }
}
