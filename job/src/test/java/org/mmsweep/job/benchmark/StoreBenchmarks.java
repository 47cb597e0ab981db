package org.mmsweep.job.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Whole runs into a {@link SlowStore}. */
record StoreBenchmarks(Stopwatch watch) {

  /** What the driver waits for, and what is copied, as the results grow. */
  void store() throws IOException, InterruptedException {
    for (int realizations : List.of(10_000, 100_000)) {
      String output = run(realizations, "-Dspark.default.parallelism=32");
      System.out.printf(
          Locale.ROOT,
          "%,d realizations: %.0f calls, in which the driver waits %.1f s; %.3f bytes copied for"
              + " each that is stored%n",
          realizations,
          figure(output, "calls"),
          figure(output, "waited"),
          figure(output, "copied") / (double) FileUtils.sizeOfDirectory(watch.results().toFile()));
    }
  }

  /** Batches of 1,000 files to a table: one, whose commit nothing overlaps, and several. */
  void commit() throws IOException, InterruptedException {
    commit(10_000, 0, 600);
    commit(10_000, 60, 600);
    commit(50_000, 60, 15);
  }

  private void commit(int realizations, int fileMb, int commitSeconds)
      throws IOException, InterruptedException {
    String output =
        run(
            realizations,
            String.format(
                Locale.ROOT,
                "-Dspark.default.parallelism=1000 -Dspark.mmsweep.leastFileBytes=1"
                    + " -Dspark.mmsweep.commitSeconds=%d -D%s=%d",
                commitSeconds,
                SlowStore.SLOTS_BYTES,
                fileMb * 1_000_000L));
    try (Stream<Path> files = Files.list(watch.results().resolve("slots"))) {
      System.out.printf(
          Locale.ROOT,
          "%,d files of slots, each copied as %d MB, in %d commits: the executors idle for %.1f"
              + " s%n",
          files.count(),
          fileMb,
          output.lines().filter(line -> line.startsWith("[")).count(),
          figure(output, "idle"));
    }
  }

  private static double figure(String output, String name) {
    return Stopwatch.lastNumber(output, name + "=([\\d.E-]+)");
  }

  private String run(int realizations, String javaOptions)
      throws IOException, InterruptedException {
    Path jars = Files.createDirectories(watch.scratch.resolve("connectors"));
    watch.time(
        Map.of(),
        List.of(
            "jar",
            "cf",
            jars + "/slow.jar",
            "-C",
            "job/target/test-classes",
            "org/mmsweep/job/benchmark"));
    FileUtils.deleteDirectory(watch.results().toFile());
    Path sweep =
        Files.writeString(watch.scratch.resolve("sweep.yaml"), "realizations: " + realizations);
    return watch
        .time(
            Map.of("MMSWEEP_CONNECTORS", jars.toString(), "MMSWEEP_JAVA_OPTS", javaOptions),
            List.of(
                "./mmsweep",
                "run",
                sweep.toString(),
                "--out=slow://" + watch.results(),
                "--conf=spark.hadoop.fs.slow.impl=" + SlowStore.class.getName(),
                "--conf=spark.extraListeners=" + IdleListener.class.getName()))
        .output();
  }
}
