package org.mmsweep.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input far past a limit is refused with its place, by a program that has only 256 MB. */
class LimitsIT {
  private static final String FRAME = "<fcd-export><timestep time='0'>\n";
  private static final String CSV = "timestep_time;vehicle_id;vehicle_x;vehicle_y\n";
  private static final String MEGABYTE = "a".repeat(1_000_000);

  @TempDir Path folder;

  /**
   * The parameter that names a file, its start, its repeated part, their number, and the refusal.
   */
  static Stream<Arguments> oversized() {
    String vehicle = "<vehicle id='#' x='1' y='2'/>\n";
    String polygon = "<poly type='building' shape='" + "1,2 ".repeat(3) + "'/>\n";
    String lane = "<edge><lane id='-100#_0' shape='" + "1,2 ".repeat(7) + "'/></edge>\n";
    String type = "<vType id='#" + "t".repeat(900) + "'/>\n";
    String typedPolygon = "<poly type='#" + "t".repeat(900) + "' shape='1,2'/>\n";
    return Stream.of(
        Arguments.of("trace", FRAME + "<vehicle id='", MEGABYTE, 600, ":2: a tag or comment may"),
        Arguments.of("trace", CSV + "0;", MEGABYTE, 600, ":2: a row may"),
        Arguments.of("trace", FRAME, vehicle, 3_000_000, ":250002: a frame may"),
        Arguments.of("trace", CSV, "0;#" + "v".repeat(900) + ";1;2\n", 300_000, ": a frame may"),
        Arguments.of("buildings", "<additional>", polygon, 3_000_000, ":1000001: a map may"),
        Arguments.of("network", "<net>", lane, 1_100_000, "MB of memory"),
        Arguments.of("vehicle_types", "<routes>", type, 240_000, "MB of memory"),
        Arguments.of("buildings", "<additional>", typedPolygon, 900_000, "MB of memory"),
        Arguments.of("scenario", "<c><r v='", "a,".repeat(1000), 9000, "a tag or comment may"));
  }

  @ParameterizedTest(name = "{0}{4}")
  @MethodSource("oversized")
  void isRefusedWithItsPlace(String parameter, String start, String part, int count, String refusal)
      throws Exception {
    Path large = folder.resolve("large.gz");
    try (Writer out = new OutputStreamWriter(quickGzip(large), UTF_8)) {
      out.write(start);
      for (int n = 0; n < count; n++) {
        out.write(part.replace("#", "" + n));
      }
    }
    Path small = Cli.write(folder, "small.csv", CSV + "0;a;0;0\n0;b;9;0\n");
    Cli result =
        new Shell(
                folder,
                Map.of("MMSWEEP_JAVA_OPTS", "-Xmx256m"),
                Cli.HOME.resolve("mmsweep"),
                "schedule",
                parameter.equals("trace")
                    ? large
                    : List.of(small, "--set=" + parameter + "=" + large),
                "--set=junction=0,0")
            .finish();
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(large + ":", refusal);
  }

  private static GZIPOutputStream quickGzip(Path file) throws IOException {
    return new GZIPOutputStream(Files.newOutputStream(file), 1 << 16) {
      {
        def.setLevel(Deflater.BEST_SPEED);
      }
    };
  }
}
