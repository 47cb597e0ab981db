package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result in which nothing is sent says why. */
class NoParticipantsTest {
  private static final String TRACE = "time;id;x;y;angle\n0;a;10;0;90\n0;b;40;0;90\n1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | junction=1007.5,0 | the nearest is 970 m away",
        "0 | junction=0,0 participant_radius_m=20 | only one vehicle is within"
            + " participant_radius_m=20",
        "0 | junction=0,0 vehicle_classes=bus | have a radio under vehicle_classes",
        "0 | junction=0,0 equipped_share=0.001 | equipped_share=0.001",
        "1 | junction=0,0 | there is no vehicle",
      })
  void ofAFrameOrASweep(int time, String settings, String cause) throws IOException {
    Path trace = Cli.write(folder, "t.csv", TRACE);
    Path sweep =
        Cli.write(folder, "s.yaml", "parameters: {trace: t.csv, trace_from_s: " + time + "}");
    List<String> sets = Stream.of(settings.split(" ", -1)).map(each -> "--set=" + each).toList();

    assertThat(Cli.ok("schedule", trace, "--time", time, sets).err())
        .containsOnlyOnce("nothing is sent")
        .contains(cause);
    assertThat(Cli.run("run", sweep, "--dry-run", sets).err()).contains(cause);
  }

  @Test
  void ofAWindowWithoutFrames() throws IOException {
    Cli.write(folder, "t.csv", TRACE);
    Path sweep =
        Cli.write(folder, "s.yaml", "parameters: {trace: t.csv, junction: '0,0', trace_from_s: 5}");
    assertThat(Cli.refusal("run", sweep, "--dry-run"))
        .contains("none lies between", "from 0 s to 1 s");
  }

  @Test
  void ofASceneFileOrARandomScene() throws IOException {
    assertThat(
            Cli.ok("schedule", Cli.write(folder, "s.csv", "id,x,y,equipped\na,0,0,no\nb,9,0,yes"))
                .err())
        .contains("the column equipped");
    assertThat(Cli.ok("schedule", "--set=equipped_share=0.001").err())
        .contains("too few of 20 vehicles");
  }
}
