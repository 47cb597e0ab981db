package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.job.results.Table;

/** Directories as releases wrote them. Every later release must open them whole. */
class StoredFormatTest {
  @TempDir Path folder;

  static Path fixture(int format) {
    return Path.of("src/test/resources/format-" + format).toAbsolutePath();
  }

  static Path copy(int format, Path folder) throws IOException {
    Path out = Files.createTempDirectory(folder, "format-" + format);
    FileUtils.copyDirectory(fixture(format).resolve("results").toFile(), out.toFile());
    return out;
  }

  /** The command that adds a realization to each point, less the directory. */
  static List<Object> extending(int format) {
    return List.of("run", fixture(format).resolve("sweep.yaml"), "--realizations", 4, "--out");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachFormatCanBeQueriedReplayedReportedAndExtended(int format) throws IOException {
    Path out = copy(format, folder);
    Duck duck = new Duck(out);
    for (Table table : format < 3 ? Duck.USUAL_TABLES : List.of(Table.values())) {
      assertThat(
              Cli.ok("sql", out, "SELECT count(*) n FROM " + table.id(), "--format", "json")
                  .json()
                  .get(0)
                  .get("n")
                  .asDouble())
          .isPositive()
          .isEqualTo(duck.number("SELECT count(*) FROM {" + table.id() + "}"));
    }
    for (List<String> point : duck.rows("SELECT point_id, priority FROM {points}")) {
      List<Object> own =
          point.get(1) == null
              ? List.of("--scheduler", fixture(format).resolve("Recording.java"))
              : List.of();
      assertThat(Cli.ok("replay", out, "--point", point.get(0), "--realization", 2, own).err())
          .contains("matches");
    }
    Cli.ok("report", out);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    Path held =
        format < 3
            ? Cli.write(folder, "held.yaml", "seed: 7\nrealizations: 3\nparameters: {vehicles: 8}")
            : fixture(format).resolve("sweep.yaml"); // which gives that point a label
    assertThat(Cli.ok("run", held, "--out", out).err()).contains("Nothing to do");
    assertThat(out.resolve("manifest.json"))
        .hasSameBinaryContentAs(fixture(format).resolve("results/manifest.json"));

    assertThat(Cli.ok(extending(format), out).err()).contains("Simulated 6 realizations");
    Cli.ok(extending(format), folder.resolve("fresh"));
    duck.assertSameAs(folder.resolve("fresh"));
    duck.assertFlatAndUniform();
  }

  @Test
  void aMigrationThatFailsAtAnyStepLosesAndRepeatsNothing() throws IOException {
    Cli.ok(extending(1), folder.resolve("fresh"));
    // The moves: the trace, cut anew; the run's first entry; then one entry, and each table's file.
    for (int moves : Faults.sample(2, List.of(2, 3, 4))) {
      Path out = copy(1, folder);
      FailingFileSystem.failAfter(moves);
      Cli failed = Cli.run(extending(1), "failing:" + out, FailingFileSystem.OPTIONS);
      FailingFileSystem.failAfter(Integer.MAX_VALUE);
      assertThat(failed.err()).contains("Rewriting slots", "No space left");
      new Duck(out).assertNoRepeats();
      assertThat(Cli.ok("sql", out, "SELECT count(*) FROM slots WHERE is_last").out())
          .contains("18");

      assertThat(Cli.ok(extending(1), out).err()).contains("Simulated 6 realizations");
      new Duck(out).assertSameAs(folder.resolve("fresh"));
      new Duck(out).assertFlatAndUniform();
    }
  }

  @Test
  void filesThatLackAColumnAreRewrittenWhenARunExtendsThem() throws IOException {
    Path out = folder.resolve("out");
    Cli.ok("run", fixture(2).resolve("sweep.yaml"), "--out", out, "--set", "area_bound=false");
    Duck duck = new Duck(out);
    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("is_last,area_bound", "is_last"));

    assertThat(Cli.ok(extending(2), out, "--set", "area_bound=false").err())
        .contains("Rewriting slots")
        .doesNotContain("Rewriting realizations");
    Cli.ok(extending(2), folder.resolve("fresh"), "--set", "area_bound=false");
    duck.assertSameAs(folder.resolve("fresh"));
    duck.assertFlatAndUniform();
  }
}
