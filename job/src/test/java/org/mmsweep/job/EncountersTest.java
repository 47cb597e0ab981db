package org.mmsweep.job;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncountersTest {
  @TempDir Path folder;

  /**
   * A car drives east at 5 m/s toward a person who appears at 2 s, and whom a waiting car sees from
   * then on. Its own sensor reaches the person at 8 s, and it is within 10 m at 11 s. The waiting
   * car stays 17 m away.
   */
  private static String frame(int second) {
    return """
    <timestep time="%d">
      <vehicle id="driving" x="%d" y="0" angle="90" lane="a_0"/>
      <vehicle id="waiting" x="15" y="6" angle="270" lane="b_0"/>
      %s
    </timestep>
    """
        .formatted(
            second,
            5 * second - 60,
            second < 2 ? "" : "<person id='driving' x='0' y='3' angle='0' edge='c'/>");
  }

  @Test
  void sharingGainsTheSecondsUntilTheOwnSensorSees() throws Exception {
    Cli.write(
        folder,
        "trace.xml",
        IntStream.range(0, 14)
            .mapToObj(EncountersTest::frame)
            .collect(joining("", "<fcd-export>", "</fcd-export>")));
    Path sweep =
        Cli.write(
            folder,
            "sweep.yaml",
            """
            parameters: {trace: trace.xml, junction: "0,0", awareness_radius_m: 50}
            cases:
              - {label: sharing}
              - {label: silent, max_slots: 0}
              - {label: sparse, trace_step_s: 2}
              - {label: redrawn, equipped_share: 0.999}
            """);
    Cli run = Cli.ok("run", sweep, "--out", folder.resolve("out"));

    assertThat(
            new Duck(folder.resolve("out"))
                .rows(
                    "SELECT label, vehicle, road_user, kind, from_s, close_s, round(closest_m, 1),"
                        + " seen_s, known_s, gained_s FROM {encounters} JOIN {points} USING"
                        + " (point_id) ORDER BY 1"))
        .map(row -> String.join(" ", row))
        .containsExactly(
            "sharing driving driving person 2.0 11.0 3.8 8.0 2.0 6.0",
            "silent driving driving person 2.0 11.0 3.8 8.0 8.0 0.0");
    assertThat(run.out()).contains("no seconds of warning at 2 points");
    Cli.ok("report", folder.resolve("out"));
    try (Browser browser = new Browser(folder)) {
      browser.open(folder.resolve("out/report.html"));
      assertThat(browser.plotted("gained", "sharing (1)"))
          .isDeepEqualTo(new double[][] {{0, 1}, {6, 0}});
    }
  }
}
