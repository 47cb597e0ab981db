package org.mmsweep.job.cli;

import java.io.IOException;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.Table;
import org.mmsweep.job.sweep.SparkSetup;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sql",
    description = "Runs a Spark SQL query, in which each table of DIR is a view.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SqlCommand extends Subcommand {
  @picocli.CommandLine.Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "The --out of a run.")
  private String location;

  @picocli.CommandLine.Parameters(
      index = "1",
      paramLabel = "QUERY",
      description =
          "Over points, realizations, slots, area_by_slot, area_distribution and"
              + " tau_end_distribution.")
  private String query;

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "The default, table, shows up to 1,000 rows; the others, all.")
  private RowFormat format = RowFormat.TABLE;

  @Mixin private SparkOptions spark;

  @Override
  public int run(Console console) throws IOException {
    SparkSetup setup = spark.setup();
    ResultDirectory directory = setup.directory(location);
    // Refuses a wrong folder at once. A live run may change the manifest while Spark starts.
    directory.manifest();
    try (SparkSession session = setup.startForQueries()) {
      Manifest manifest = directory.withoutLostParts(directory.manifest());
      if (!manifest.finished()) {
        console.warn(
            directory
                + " is unfinished: realizations and slots hold the "
                + Numbers.count(manifest.storedRealizations(), "realization")
                + " committed so far, and the other tables may be empty or out of date; the run's"
                + " own command finishes it");
      }
      for (Table table : Table.values()) {
        // A projection, unlike the files themselves, cannot be the target of an INSERT.
        directory
            .read(session, table, manifest.partsOf(table))
            .select("*")
            .createOrReplaceTempView(table.id());
      }
      print(session, console);
    }
    return 0;
  }

  private void print(SparkSession session, Console console) {
    try {
      format.print(session.sql(query), console);
    } catch (Exception e) { // Scala throws checked exceptions undeclared
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof AnalysisException
            || (cause instanceof SparkThrowable error
                && String.valueOf(error.getSqlState()).startsWith("22"))) {
          throw new BadInput(
              "query", String.valueOf(cause.getMessage()).replaceFirst("(?s);\n.*", "").strip());
        }
      }
      throw e;
    }
  }
}
