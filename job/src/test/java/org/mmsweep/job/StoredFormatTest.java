package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mmsweep.job.results.Table;

/** A directory as the first release wrote it. Every later release must open it whole. */
class StoredFormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");

  @Test
  void formatOneCanBeQueriedReplayedReportedAndExtended(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("out");
    FileUtils.copyDirectory(FIXTURE.resolve("results").toFile(), out.toFile());
    Duck duck = new Duck(out);
    for (Table table : Table.values()) {
      assertThat(
              Cli.ok("sql", out, "SELECT count(*) n FROM " + table.id(), "--format", "json")
                  .json()
                  .get(0)
                  .get("n")
                  .asDouble())
          .isPositive()
          .isEqualTo(duck.number("SELECT count(*) FROM {" + table.id() + "}"));
    }
    for (List<String> point : duck.rows("SELECT point_id FROM {points}")) {
      assertThat(Cli.ok("replay", out, "--point", point.get(0), "--realization", 2).err())
          .contains("matches");
    }
    Cli.ok("report", out);
    assertThat(out.resolve("report.html")).isNotEmptyFile();

    assertThat(
            Cli.ok("run", FIXTURE.resolve("sweep.yaml"), "--out", out, "--realizations", 4).err())
        .contains("Simulated 6 realizations");
    Cli.ok(
        "run",
        FIXTURE.resolve("sweep.yaml"),
        "--out",
        folder.resolve("fresh"),
        "--realizations",
        4);
    duck.assertSameAs(folder.resolve("fresh"));
  }
}
