package org.mmsweep.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepFileTest {
  private static final String CLEAN =
      "realizations: 1000\nparameters:\n  beamwidth_deg: [15, 30]\n  priority: max-distance\n";

  @TempDir Path folder;

  private String grid(String text, Charset charset, Object... options) throws IOException {
    return Cli.ok(
            "run",
            Files.writeString(folder.resolve("sweep.yaml"), text, charset),
            "--dry-run",
            List.of(options))
        .out();
  }

  @Test
  void aDryRunShowsLabelsAndTheValuesInEffect() throws IOException {
    assertThat(grid("cases: [{label: Real, mcs: 4}, {rate_gbps: 2}]", UTF_8))
        .containsPattern("label +rate_gbps +mcs")
        .containsPattern("Real +1.155 +4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          parameters:~  beam_width: 15                       | :2: unknown parameter "beam_width"; did you mean "beamwidth_deg"?
          realisations: 5                                    | :1: unknown key "realisations"; did you mean "realizations"?
          vehicles: 5                                        | :1: vehicles is a parameter; indent it
          parameters:~  vehicles: 5~  Vehicles: 6            | :3: duplicate key "Vehicles"
          parameters:~  vehicles:~  - 5~  - 257              | :4: vehicles: 257 is out of range; use a whole number from 2 to 256
          parameters: {tx_power_dbm: .nan}                   | :1: tx_power_dbm: ".nan" is not a number
          parameters:~  lane_width_m: 3,5                    | :2: lane_width_m: "3,5" is not a number (a decimal takes a point
          parameters: {lane_width_m: 3,5}                    | :1: a stray 5 follows a comma
          seed: 1~parameters:~  mean_spacing_m: [40, 4.4]    | :3: mean_spacing_m (4.4) must be above vehicle_length_m (4.4)
          parameters:~  vehicles: []                         | :2: vehicles is an empty list
          parameters:~  max_slots:                           | :2: max_slots has no value
          cases: []                                          | :1: cases must be a list that is not empty
          parameters: {lanes: {from: 1, to: 4, step: 0}}     | :1: lanes: a step of 0
          parameters: {rate_gbps: {from: 1, to: 9, step: 1e-30}} | the limit is 100,000
          parameters: {vehicles: {from: 2, to: 201, step: 1}, tx_power_dbm: {from: 0, to: 60, step: 0.1}} | 120,200 points
          parameters: [[[[[[[[[[1]]]]]]]]]]                  | :1: nested more than 8 levels
          parameters: {lanes: &n 2, vehicles: *n}            | :1: YAML aliases
          parameters:~  lanes: [2, 3~seed: 1                 | :3: not valid YAML
          seed: 1~---~seed: 2                                | :3: a second document
          realizations: 1.000                                | :1: realizations is 1.000, which may mean thousands
          precision: {area: 0}                               | :1: the precision of area
          parameters: {junction: "1,2"}                      | :1: junction needs a trace
          parameters: {trace: nowhere.xml}                   | :1: trace: there is no file
          """)
  void badSweepsAreRefusedWithPlaceAndCauseBeforeAnythingIsWritten(String text, String message)
      throws IOException {
    Path sweep = Cli.write(folder, "sweep.yaml", text.replace('~', '\n'));
    assertThat(Cli.refusal("run", sweep, "--out", folder.resolve("out")))
        .startsWith(sweep + ":")
        .contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anOversizedFileIsRefused() throws IOException {
    assertThat(
            Cli.refusal(
                "run", Cli.write(folder, "big.yaml", "# padding\n".repeat(100_001)), "--dry-run"))
        .contains("too large");
  }

  @Test
  void aSweepReadsTheSameHoweverItWasSaved() throws IOException {
    String clean = grid(CLEAN, UTF_8);
    assertThat(clean).contains("2 points", "2,000 realizations");
    assertThat(grid((char) 0xFEFF + CLEAN.replace("\n", "\r\n"), UTF_8)).isEqualTo(clean);
    assertThat(grid(CLEAN, UTF_16)).isEqualTo(clean);
    assertThat(grid(CLEAN, UTF_16LE)).isEqualTo(clean);
    assertThat(grid("# 15° beams\n" + CLEAN, ISO_8859_1)).isEqualTo(clean);
    assertThat(
            grid(
                """
                Realizations: 1e3
                parameters: {beamwidth_deg: [15.0, '30', 15], PRIORITY: MAX_DISTANCE, conflict_rule: MMWAVE}
                """,
                UTF_8))
        .isEqualTo(clean);
    assertThat(
            grid(
                """
                {
                \t\"parameters\": {\"priority\": \"max-distance\", \"beamwidth_deg\": {\"from\": 15, \"to\": 40, \"step\": 15},}}
                """,
                UTF_8))
        .isEqualTo(clean);
  }

  @Test
  void casesLieOverParametersAndSetWinsOverBoth() throws IOException {
    String sweep =
        """
        parameters: {vehicles: 8, lanes: [2, 3]}
        cases:
        - {vehicles: [10, 12]}
        - {vehicles: 10, lanes: 2}
        - {lanes: 1}
        """;
    assertThat(grid(sweep, UTF_8)).contains("5 points");
    assertThat(grid(sweep, UTF_8, "--set", "vehicles=[4,6]", "--realizations", "1e1"))
        .contains("6 points", "60 realizations");
  }

  @Test
  void rangesStepInDecimals() throws IOException {
    assertThat(grid("parameters: {position_error_m: {from: 0, to: 0.3, step: 0.1}}", UTF_8))
        .contains(" 0.3\n", "4 points");
  }

  /** The first 16 hex digits of the SHA-256 of "beamwidth_deg=30\npriority=max-distance\n". */
  @Test
  void pointIdsAreFixed() throws IOException {
    assertThat(grid(CLEAN, UTF_8)).contains("101331d68d55e240");
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest.json", "notes.txt"})
  void aStrangersFolderIsLeftUntouchedEvenUnderOverwrite(String name) throws IOException {
    Path file = Cli.write(folder, name, "{}");
    assertThat(Cli.refusal("run", Cli.conf("quick.yaml"), "--out", folder, "--overwrite"))
        .contains("holds no mmsweep results");
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThat(file).hasContent("{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quick", "paper", "beyond", "robustness", "sumo"})
  void theShippedSweepsAreValid(String name) {
    assertThat(Cli.ok("run", Cli.conf(name + ".yaml"), "--dry-run").out()).contains("to simulate");
  }
}
