package org.mmsweep.job.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.own.Bundle;
import org.mmsweep.job.own.PointSimulator;
import org.mmsweep.job.report.Report;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.ResultWriter;
import org.mmsweep.job.results.Table;
import org.mmsweep.job.summary.Summaries;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameters;

/** Brings a result directory up to a request: simulates what is missing, then derives the rest. */
public final class SweepRun {
  /** The Spark setting for the time that the tasks between two commits should take. */
  private static final String COMMIT_SECONDS = "spark.mmsweep.commitSeconds";

  private final Request request;
  private final ResultWriter writer;
  private final PrintWriter err;

  public SweepRun(Request request, ResultWriter writer, PrintWriter err) {
    this.request = request;
    this.writer = writer;
    this.err = err;
  }

  /** Whether a directory holds all of a request already. Changes nothing. */
  public static boolean hasNothingToDo(Request request, ResultDirectory directory)
      throws IOException {
    Optional<Manifest> found =
        ResultWriter.admit(directory, request.sweep().seed(), request.overwrite());
    return found.isPresent()
        && new RemainingWork(request, found.get().starting(request.sweep(), request.sites()))
            .reached()
        && directory.isComplete(found.get());
  }

  /** Marks the directory as unfinished, and stores what the executors need. */
  public void begin() throws IOException {
    Path folder = new Path(URI.create(request.siteFolder()));
    for (Site site : request.sites()) {
      writer.store(
          site.key(),
          new Path(folder, site.key()),
          folder.getFileSystem(writer.directory().fs().getConf()));
    }
    for (Map.Entry<String, Bundle> bundle : request.schedulers().bundles().entrySet()) {
      writer.storeScheduler(bundle.getKey(), bundle.getValue().files());
    }
    long stored = writer.manifest().storedRealizations();
    if (stored > 0) {
      err.println(
          "Keeping the "
              + Numbers.count(stored, "realization")
              + " in "
              + writer.directory()
              + ".");
    }
    Manifest starting = writer.manifest().starting(request.sweep(), request.sites());
    writer.commit(ReplayCheck.checked(writer.directory(), starting, request, err::println));
  }

  public Report run(SparkSession spark) throws IOException {
    Compactor.migrate(spark, writer, err);
    err.println("Simulated " + Numbers.count(simulate(spark), "realization") + ".");
    try (Summaries summaries = new Summaries(spark, writer.directory(), writer.manifest())) {
      List<Manifest.Part> derived =
          Staging.together(
              Table.derived(),
              table -> writer.stage(table, summaries.derive(table), summaries.rowsOf(table)));
      Report report =
          new Report(writer.directory(), writer.manifest().finishing(), summaries, point -> true);
      writer.finish(derived, report.page());
      return report;
    }
  }

  /** After a run: the points that reached their cap, and whose last check missed the precision. */
  public long pointsShortOfPrecision() {
    return new RemainingWork(request, writer.manifest()).imprecise();
  }

  private long simulate(SparkSession spark) throws IOException {
    double secondsPerCommit = spark.sparkContext().getConf().getDouble(COMMIT_SECONDS, 40);
    double plannedS = secondsPerCommit;
    Costs costs = new Costs();
    Set<String> capped = new TreeSet<>();
    Batch batch = new Batch(spark, writer, request.schedulers());
    try (Progress progress = new Progress(err, batch::simulated)) {
      for (List<Slice> missing = missing(spark); !missing.isEmpty(); missing = missing(spark)) {
        progress.expect(batch.simulated() + missing.stream().mapToLong(Slice::size).sum());
        Batcher batcher = new Batcher(costs, spark.sparkContext().defaultParallelism(), plannedS);
        List<Slice> slices = batcher.take(missing);
        Batch.Staged staged = batch.stage(batcher.tasks(slices));
        Map<String, Integer> reached =
            slices.stream().collect(Collectors.toMap(slice -> slice.point().id(), Slice::to));
        writer.commit(
            writer
                .manifest()
                .replacingParts(List.of(), staged.parts())
                .withPoints(
                    entry ->
                        entry.withRealizations(
                            reached.getOrDefault(entry.pointId(), entry.realizations()))));
        progress.committed();
        slices.stream()
            .map(Slice::point)
            .filter(
                point ->
                    staged.tally().truncatedByPoint.containsKey(point.id())
                        && !point.has(Parameters.MAX_SLOTS))
            .forEach(point -> capped.add(point.id()));
        costs.learn(slices, staged.tally().nanosByPoint);
        plannedS = batcher.nextSeconds(secondsPerCommit, slices, staged.simulationS());
        Compactor.compact(spark, writer);
      }
    }
    if (!capped.isEmpty()) {
      err.println("warning: at point " + Names.some(capped, 5) + ", " + PointSimulator.CAPPED);
    }
    return batch.simulated();
  }

  /** What to simulate next. Checks wait until nothing else is missing, so one scan serves all. */
  private List<Slice> missing(SparkSession spark) throws IOException {
    RemainingWork goals = new RemainingWork(request, writer.manifest());
    List<Slice> missing = goals.missing();
    if (!missing.isEmpty() || goals.unchecked().isEmpty()) {
      return missing;
    }
    Map<String, Manifest.Check> checks =
        Summaries.check(
            writer.directory().read(spark, Table.SLOTS, writer.manifest().partsOf(Table.SLOTS)),
            goals.unchecked());
    writer.commit(
        writer
            .manifest()
            .withPoints(
                entry ->
                    Optional.ofNullable(checks.get(entry.pointId()))
                        .map(entry::withCheck)
                        .orElse(entry)));
    return new RemainingWork(request, writer.manifest()).missing();
  }
}
