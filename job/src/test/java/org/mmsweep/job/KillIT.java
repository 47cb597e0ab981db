package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mmsweep.job.text.Numbers;

/** The launcher's own process, ended from outside. */
class KillIT {
  private static final List<Object> SWEEP =
      List.of("run", Cli.conf("quick.yaml"), "--realizations", 1500, "--out");

  /** Two realizations a commit on any machine, so that no run ends before it is killed. */
  private static final List<Object> TINY_BATCHES =
      List.of("--master", "local[2]", "--conf", "spark.mmsweep.commitSeconds=1e-9");

  @TempDir Path folder;

  private Shell start(Object... arguments) throws IOException {
    return new Shell(folder, Map.of(), Cli.HOME.resolve("mmsweep"), List.of(arguments));
  }

  @Test
  void aRunKilledAtSeededMomentsEndsWithTheRowsOfAnUninterruptedOne() throws Exception {
    Path out = folder.resolve("out");
    SplittableRandom random = new SplittableRandom(1);
    for (int kill = 0; kill < 6; kill++) {
      long before = Shell.committed(out);
      Shell run = kill < 5 ? start(SWEEP, out, TINY_BATCHES) : start(SWEEP, out);
      if (kill == 0) { // while Spark starts
        run.await(() -> Files.exists(out.resolve("manifest.json")));
        assertThat(Cli.refusal(SWEEP, out)).contains("in use");
      } else if (kill == 5) { // while the derived tables are written
        run.await(() -> Files.exists(out.resolve("_mmsweep/staged/points")));
      } else { // just as a commit has replaced the manifest, or some way into a later batch
        run.await(() -> Shell.committed(out) > before);
        Thread.sleep(kill % 2 == 0 ? random.nextInt(600) : 0);
      }
      assertThat(run.process.destroyForcibly().waitFor()).isNotZero();
      new Duck(out).assertNoRepeats();
    }
    assertThat(Cli.ok("sql", out, "SELECT count(*) FROM realizations").err())
        .contains("unfinished");
    assertThat(start(SWEEP, out).finish().succeeded().err()).contains("Simulated 0 realizations");

    Cli.ok(SWEEP, folder.resolve("whole"));
    new Duck(out).assertSameAs(folder.resolve("whole"));
  }

  @Test
  void aMigrationKilledAsItWritesEachTableLosesNoRow() throws Exception {
    Path out = StoredFormatTest.copy(1, folder);
    for (String table : List.of("slots", "realizations")) {
      Shell run = start(StoredFormatTest.extending(1), out);
      run.await(() -> Files.exists(out.resolve("_mmsweep/staged/" + table)));
      assertThat(run.process.destroyForcibly().waitFor()).isNotZero();
      new Duck(out).assertNoRepeats();
    }
    Cli.ok(StoredFormatTest.extending(1), out);
    Cli.ok(StoredFormatTest.extending(1), folder.resolve("whole"));
    new Duck(out).assertSameAs(folder.resolve("whole"));
    new Duck(out).assertFlatAndUniform();
  }

  @Test
  void queriesAndReportsBesideARunAnswerFromOneCommit() throws Exception {
    Path out = folder.resolve("out");
    Cli.ok("run", Cli.conf("quick.yaml"), "--realizations", 1, "--out", out);
    Shell run =
        start(
            List.of("run", Cli.conf("quick.yaml"), "--realizations", 100_000, "--out", out),
            List.of("--master", "local[1]", "--conf", "spark.mmsweep.commitSeconds=1e-9"));
    try {
      run.await(() -> Shell.committed(out) > 4);
      while (Shell.committed(out) < 120) { // four merges
        Cli answer =
            Cli.ok(
                "sql",
                out,
                "SELECT count(*) AS n FROM realizations JOIN slots USING (point_id, realization)"
                    + " WHERE is_last",
                "--format=json");
        assertThat(answer.err())
            .contains("hold the " + answer.json().get(0).get("n") + " realizations");
        Cli.ok("report", out);
        assertThat(run.process.isAlive()).as(run.err()).isTrue();
      }
    } finally {
      run.process.destroyForcibly().waitFor();
    }
  }

  @Test
  void anInterruptedRunSaysHowToGoOnAndKeepsItsCommits() throws Exception {
    Path out = folder.resolve("out");
    Shell run = start(SWEEP, out, TINY_BATCHES);
    run.await(() -> Shell.committed(out) > 0);
    run.process.destroy();
    assertThat(run.finish().err()).contains("the same command continues").doesNotContain("\tat ");
    long kept = Shell.committed(out);
    assertThat(Cli.ok(SWEEP, out).err())
        .contains("Simulated " + Numbers.count(6000 - kept, "realization"));
  }
}
