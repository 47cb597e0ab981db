package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * conf/paper.yaml against an independent implementation of the same model, which had 2,000
 * realizations a point (400 at 40 vehicles). Each figure must lie within 3.5 standard errors of the
 * difference, plus the rounding of the reference.
 */
class PaperSweepTest {
  private static final int REALIZATIONS = 300;

  @TempDir static Path folder;
  private static Path out;

  @BeforeAll
  static void run() {
    out = folder.resolve("paper");
    Cli.ok("run", Cli.conf("paper.yaml"), "--out", out, "--realizations", REALIZATIONS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          20 | 40 | 15 | mmwave       | max-transmission |  0 | total_area_m2 | 6170
          20 | 20 | 15 | mmwave       | max-transmission |  0 | total_area_m2 | 4013
          40 | 20 | 15 | mmwave       | max-transmission |  0 | total_area_m2 | 5877
          40 | 10 | 15 | mmwave       | max-transmission |  0 | total_area_m2 | 3681
          40 | 20 | 15 | mmwave       | max-transmission | 40 | area_mean     | 0.984
          40 | 20 | 15 | basic        | max-transmission | 40 | area_mean     | 0.905
          40 | 20 | 15 | conventional | max-transmission | 40 | area_mean     | 0.464
          40 | 20 | 30 | mmwave       | max-transmission | 40 | area_mean     | 0.983
          40 | 20 | 30 | basic        | max-transmission | 40 | area_mean     | 0.892
          40 | 20 | 15 | mmwave       | max-transmission | 40 | list_avg([(a >= 0.9)::INT FOR a IN area]) | 0.96
          40 | 20 | 15 | basic        | max-transmission | 40 | list_avg([(a >= 0.9)::INT FOR a IN area]) | 0.61
          40 | 20 | 15 | mmwave       | max-distance     |  8 | area_mean     | 0.636
          40 | 20 | 15 | mmwave       | max-transmission |  8 | area_mean     | 0.508
          40 | 20 | 15 | mmwave       | max-transmission |  0 | tau_end       | 41.7
          40 | 20 | 15 | mmwave       | max-distance     |  0 | tau_end       | 41.6
          40 | 20 | 15 | mmwave       | max-transmission |  0 | (r.failed = 0)::INT | 0.13
          """)
  void figuresAgreeWithinSamplingError(
      int spacingM,
      int vehicles,
      int beamwidthDeg,
      String rule,
      String priority,
      int tau,
      String figure,
      BigDecimal expected) {
    double[] ours =
        new Duck(out)
            .numbers(
                String.format(
                    Locale.ROOT,
                    """
                    SELECT avg(v), stddev_samp(v) FROM (SELECT %s v FROM {points} JOIN {realizations} r USING (point_id) JOIN {slots} USING (point_id, realization)
                    WHERE (mean_spacing_m, vehicles, beamwidth_deg, conflict_rule, priority) = (%d, %d, %d, '%s', '%s') AND tau = least(%d, tau_end))
                    """,
                    figure,
                    spacingM,
                    vehicles,
                    beamwidthDeg,
                    rule,
                    priority,
                    tau));
    double standardError =
        ours[1] * Math.sqrt(1.0 / REALIZATIONS + 1.0 / (vehicles == 40 ? 400 : 2000));
    assertThat(ours[0])
        .isCloseTo(
            expected.doubleValue(), within(3.5 * standardError + expected.ulp().doubleValue() / 2));
  }

  @Test
  void theClaimsAreComputedFromTheTablesAndShowWhatDiffers() {
    double share =
        new Duck(out)
            .number(
                "SELECT 100 * share_at_90 FROM {area_by_slot} WHERE (vehicles, mean_spacing_m,"
                    + " beamwidth_deg, conflict_rule, tau) = (20, 40, 15, 'basic', 40)");
    assertThat(Cli.ok("report", out, "--claims").out())
        .containsPattern(
            String.format(
                Locale.ROOT, "basic \\(%%\\) \\| 86 \\| %.1f ± [\\d.]+ \\| differs", share))
        .containsPattern("over conventional .* agrees");
  }

  @Test
  void theReportOpensWithTheSixFigures() throws IOException {
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(5_000_000);
    try (Browser browser = new Browser(folder)) {
      browser.open(out.resolve("report.html"));
      assertThat(browser.all("#paper-figures svg")).hasSize(6);
      assertThat(browser.plotted("paper-5", "max-distance")[8][1])
          .isCloseTo(
              new Duck(out)
                  .number(
                      "SELECT area_mean FROM {area_by_slot} WHERE (vehicles, priority, tau) = (20,"
                          + " 'max-distance', 8)"),
              within(1e-5));
    }
  }
}
