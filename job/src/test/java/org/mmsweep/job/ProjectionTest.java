package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mmsweep.job.MisleadingInputs.CASES;
import static org.mmsweep.job.MisleadingInputs.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.job.input.StreetMap;

class ProjectionTest {
  private static final String TRACE = "junction-lat-lon/trace.xml";

  @TempDir Path folder;

  private String network(String projection) throws IOException {
    String utm = Files.readString(CASES.resolve(TRACE).resolveSibling("net.xml"));
    return "network=" + Cli.write(folder, "net.xml", utm.replace("utm +zone=32", projection));
  }

  @Test
  void latitudeBeforeLongitudeIsRefusedWithThePairThatFits() throws IOException {
    assertThat(Cli.refusal(schedule(TRACE, "network=@net.xml", "junction=50.0,9.0")))
        .contains("fits the map when swapped", "\"9,50\"");
    assertThat(
            Cli.ok(schedule(TRACE, "network=@net.xml", "junction=9,50")).json().get("participants"))
        .hasSize(2);

    Path degrees = Path.of("src/test/resources/village/written/geo.fcd.xml");
    assertThat(Cli.refusal("schedule", degrees, "--time=10", "--set=junction=48.77,11.42"))
        .contains("when swapped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "merc +lat_ts=50",
        "eqc +lat_ts=50",
        "ortho +lat_0=50",
        "gnom +lat_0=50",
        "poly",
        "tmerc +a=6378135 +rf=298.257",
        "laea +R=6371228"
      })
  void whatProj4jMisplacesIsRefusedUnlessAllIsInMetres(String projection) throws IOException {
    assertThat(Cli.refusal(schedule(TRACE, network(projection), "junction=9,50")))
        .contains("net.xml:1:", "wrongly");
    assertThat(
            Cli.ok(schedule(TRACE, network(projection), "junction=c")).json().get("participants"))
        .hasSize(2);
  }

  /** The offset is PROJ's position of the junction. */
  @Test
  void webMercatorIsRead() throws IOException {
    Path network =
        Cli.write(
            folder,
            "net.xml",
            "<net><location netOffset='-1001875.42,-6446275.84' convBoundary='0,0,9,9'"
                + " projParameter='+proj=merc +a=6378137 +b=6378137 +lat_ts=0.0"
                + " +nadgrids=@null'/></net>");
    StreetMap map = Cut.of(CASES.resolve(TRACE), 10, "network=" + network, "junction=9,50").map();
    assertThat(Math.hypot(map.originX(), map.originY())).isLessThan(0.01);
  }
}
