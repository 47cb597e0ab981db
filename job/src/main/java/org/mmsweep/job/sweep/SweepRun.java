package org.mmsweep.job.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.mmsweep.job.own.PointSimulator;
import org.mmsweep.job.report.Report;
import org.mmsweep.job.results.Damage;
import org.mmsweep.job.results.Inventory;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.Part;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.results.ResultWriter;
import org.mmsweep.job.results.Snapshot;
import org.mmsweep.job.results.StoredInputs;
import org.mmsweep.job.results.Table;
import org.mmsweep.job.results.TableWriter;
import org.mmsweep.job.summary.Summaries;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.Numbers;

/** Brings a result directory up to a request: simulates what is missing, then derives the rest. */
public final class SweepRun {
  private final Request request;
  private final ResultWriter writer;
  private final ResultDirectory directory;
  private final PrintWriter err;
  private Map<String, Long> inputs = Map.of();

  /** In the simulated tables. Every run rewrites the derived ones anyway. */
  private List<Damage> damage = List.of();

  public SweepRun(Request request, ResultWriter writer, PrintWriter err) {
    this.request = request;
    this.writer = writer;
    this.err = err;
    directory = writer.directory();
  }

  /** Whether a directory holds all of a request already. Changes nothing. */
  public static boolean hasNothingToDo(Request request, ResultDirectory directory)
      throws IOException {
    Optional<Manifest> found =
        ResultWriter.admit(directory, request.sweep().seed(), request.overwrite());
    return found.isPresent()
        && new RemainingWork(request, found.get().starting(request.sweep(), request.sites()))
            .reached()
        && directory.isComplete(found.get())
        && inputsOf(request, directory, found.get()).areStored();
  }

  private static StoredInputs inputsOf(
      Request request, ResultDirectory directory, Manifest manifest) {
    StoredInputs inputs = new StoredInputs(directory, manifest);
    Path folder = new Path(URI.create(request.siteFolder()));
    request.sites().forEach(site -> inputs.addSite(site.key(), new Path(folder, site.key())));
    request.schedulers().bundles().forEach((key, code) -> inputs.addScheduler(key, code.files()));
    return inputs;
  }

  /** Does what needs no Spark: stores what the executors need, and checks what is there. */
  public void begin() throws IOException {
    Manifest found = writer.manifest();
    inputs = inputsOf(request, directory, found).store(writer);
    long stored = found.storedRealizations();
    if (stored > 0) {
      err.println("Keeping the " + Numbers.count(stored, "realization") + " in " + directory + ".");
    }
    damage = new Inventory(directory, found.partsOf(Table.simulated())).damage(found);
    if (damage.isEmpty()) {
      start();
    } else {
      err.println("warning: " + directory + ": " + Damage.describe(damage));
    }
  }

  /** Marks the directory as unfinished. The check reads stored rows, so they must be whole. */
  private void start() throws IOException {
    Manifest starting =
        writer.manifest().starting(request.sweep(), request.sites()).withInputs(inputs);
    writer.commit(ReplayCheck.checked(directory, starting, request, err::println));
  }

  public Report run(SparkSession spark) throws IOException {
    try {
      TableWriter tables = new TableWriter(spark, writer);
      new Restoration(spark, writer, tables, request.schedulers(), damage, err).apply();
      if (!damage.isEmpty()) {
        start();
      }
      err.println("Simulated " + Numbers.count(simulate(spark, tables), "realization") + ".");
      try (Summaries summaries = new Summaries(snapshot(spark))) {
        List<Part> derived = summaries.derive(tables);
        Report report =
            new Report(directory, writer.manifest().finishing(), summaries, point -> true);
        writer.finish(derived, report.page());
        return report;
      }
    } catch (Exception failure) { // Scala throws checked exceptions undeclared
      Inventory.explain(failure, directory, writer.manifest().parts());
      throw failure;
    }
  }

  private Snapshot snapshot(SparkSession spark) throws IOException {
    Manifest manifest = writer.manifest();
    return Snapshot.of(spark, directory, manifest.withParts(manifest.partsOf(Table.simulated())));
  }

  /** After a run: the points that reached their cap, and whose last check missed the precision. */
  public long pointsShortOfPrecision() {
    return new RemainingWork(request, writer.manifest()).imprecise();
  }

  private long simulate(SparkSession spark, TableWriter tables) throws IOException {
    Batch batch = new Batch(spark, tables, writer.manifest(), request.schedulers());
    Compactor compactor = new Compactor(spark, writer, tables);
    try (Progress progress = new Progress(err, batch::simulated);
        Committer committer = new Committer()) {
      for (List<Slice> missing = missing(spark); !missing.isEmpty(); missing = missing(spark)) {
        progress.expect(batch.simulated() + Slice.sizeOf(missing));
        while (!missing.isEmpty()) {
          Batch.Staged staged = batch.stage(missing);
          missing = staged.leaves(missing);
          long done = batch.simulated();
          committer.start(
              () -> {
                writer.commit(staged.addedTo(writer.manifest()));
                progress.committed(done);
                compactor.compact();
              });
        }
        committer.await();
      }
    }
    if (!batch.capped().isEmpty()) {
      err.println(
          "warning: at point " + Names.some(batch.capped(), 5) + ", " + PointSimulator.CAPPED);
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
        Summaries.check(snapshot(spark).rows(Table.SLOTS), goals.unchecked());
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
