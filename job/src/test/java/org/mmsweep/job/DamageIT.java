package org.mmsweep.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of file is harmed in each way in each format, several kinds at a time. */
class DamageIT {
  private static DamagedDirectories directories;

  @BeforeAll
  static void simulate(@TempDir Path folder) {
    directories = new DamagedDirectories(folder);
  }

  static Stream<Arguments> all() {
    return Stream.of(1, 2, 3)
        .flatMap(format -> Stream.of(Harm.values()).map(harm -> Arguments.of(format, harm)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aRunMakesTheLostRowsAgain(int format, Harm harm) throws IOException {
    directories.harmAndRepair(format, harm, "slots", "points", "_mmsweep/commits", "_mmsweep/runs");
    if (format == 1) { // which has no second manifest, and whose site no release cuts again
      directories.harmAndRepair(format, harm, "realizations", "report.html");
    } else {
      directories.harmAndRepair(
          format, harm, "realizations", "report.html", "manifest.json", "inputs");
    }
  }
}
