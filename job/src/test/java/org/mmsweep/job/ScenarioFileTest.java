package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mmsweep.job.MisleadingInputs.CASES;
import static org.mmsweep.job.MisleadingInputs.schedule;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mmsweep.job.sumo.ScenarioFile;

class ScenarioFileTest {
  private static final String TRACE = "sumocfg-replaced-file-missing/trace.xml";

  @TempDir Path folder;

  @Test
  void aFileThatIsReplacedNeedNotBeThere() throws IOException {
    assertThat(Cli.ok(schedule(TRACE, "scenario=@town.sumocfg")).json().get("participants"))
        .hasSize(3);
    assertThat(
            Cli.refusal(
                "schedule",
                CASES.resolve(TRACE),
                "--set=junction=0,0",
                "--set=scenario=" + CASES.resolve(TRACE).resolveSibling("town.sumocfg")))
        .contains("town.sumocfg:1:", "demand-not-copied", "setting vehicle_types replaces it");
  }

  @Test
  void norNeedItBeNamedOrReadable() throws IOException {
    Cli.write(folder, "empty.xml", "");
    Path scenario = Cli.write(folder, "s.sumocfg", "<c><r v='empty.xml,${MMSWEEP_UNSET}/x'/></c>");
    assertThat(
            Cli.ok(schedule(TRACE, "scenario=" + scenario, "network=@net.xml"))
                .json()
                .get("participants"))
        .hasSize(3);
    assertThat(Cli.refusal(schedule(TRACE, "scenario=" + scenario))).contains("one <net-file>");
  }

  /** As SUMO 1.28 reads them. The first three are as it writes them. */
  @ParameterizedTest
  @CsvSource({
    "x%20y.xml, x y.xml",
    "e%2541.xml, e%41.xml",
    "a%3b+&amp;.xml, a;+&.xml",
    "e%41.xml, eA.xml",
    "p%q.xml, p%q.xml",
    "${MMSWEEP_UNSET}n.xml, n.xml"
  })
  void aNameIsDecoded(String written, String meant) throws IOException {
    Cli.write(folder, "e%41.xml", "<net/>");
    Path network = Cli.write(folder, meant, "<net/>");
    Path scenario = Cli.write(folder, "s.sumocfg", "<c><net-file value='" + written + "'/></c>");
    assertThat(new ScenarioFile(scenario).network()).isEqualTo(network);
  }
}
