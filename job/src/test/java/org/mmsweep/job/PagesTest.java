package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class PagesTest {
  private static final String MARKUP = "</script><b>";

  @TempDir Path folder;

  @Test
  void theReportsControlsShowWhatTheTablesHold() throws Exception {
    try (Browser browser = new Browser(folder)) {
      Path out = folder.resolve(MARKUP + "'s");
      Cli.ok(
          "run",
          Cli.write(
              folder,
              "s.yaml",
              """
              realizations: 40
              parameters: {vehicles: [6, 8, 10], conflict_rule: [basic, mmwave], beamwidth_deg: [15, 60], area_bound: true}
              """),
          "--out",
          out);
      browser.open(out.resolve("report.html"));
      assertThat(browser.find("#title").getText()).endsWith(MARKUP + "'s");
      assertThat(browser.all("b")).isEmpty();
      assertThat(browser.find("#examples code").getText()).contains(MARKUP + "'\\''s' --point");

      Duck duck = new Duck(Files.move(out, folder.resolve("plain")));
      browser.choose("fix-vehicles", "10");
      browser.choose("fix-beamwidth_deg", "60");
      browser.find("#tau").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
      String basic =
          "(SELECT point_id FROM {points} WHERE vehicles = 10 AND beamwidth_deg = 60 AND"
              + " conflict_rule = 'basic')";
      String mmwave = basic.replace("basic", "mmwave");
      double[] atFive =
          duck.numbers(
              "SELECT area_mean, area_mean_bound FROM {area_by_slot} WHERE tau = 5 AND point_id = "
                  + basic);
      assertThat(browser.plotted("area", "basic")[5])
          .containsExactly(new double[] {5, atFive[0]}, within(1e-5));
      assertThat(browser.plotted("area", "upper bound")[5][1]).isCloseTo(atFive[1], within(1e-5));
      assertThat(browser.plotted("areaCdf", "basic")[60])
          .containsExactly(
              new double[] {
                0.6,
                duck.number(
                    "SELECT cdf FROM {area_distribution} WHERE tau = 5 AND area_from = 0.59 AND"
                        + " point_id = "
                        + basic)
              },
              within(1e-4));
      assertThat(browser.plotted("tauEndCdf", "basic")[1])
          .containsExactly(
              duck.numbers(
                  "SELECT tau_end, cdf FROM {tau_end_distribution} WHERE point_id = "
                      + basic
                      + " ORDER BY 1"),
              within(1e-5));
      assertThat(browser.plotted("losses", "failed")[0][0])
          .isCloseTo(
              duck.number(
                  "SELECT 100 * avg(failed / (delivered + failed + skipped)) FROM {realizations}"
                      + " WHERE point_id = "
                      + basic),
              within(1e-3));
      assertThat(browser.plotted("headline-chart", "basic")[2])
          .containsExactly(new double[] {10, atFive[0]}, within(1e-5));

      double[] gain =
          duck.numbers(
              "SELECT avg(b.area_mean - a.area_mean), 2.02269 * stddev_samp(b.area_mean -"
                  + " a.area_mean) / sqrt(40) FROM {slots} a JOIN {slots} b USING (realization,"
                  + " tau) WHERE tau = 5 AND a.point_id = "
                  + basic
                  + " AND b.point_id = "
                  + mmwave);
      assertThat(browser.find("#differences tbody").getText())
          .startsWith(String.format(Locale.ROOT, "mmwave +%.4f ± %.4f", gain[0], gain[1]));
      browser.all("#baseline option").get(1).click();
      assertThat(browser.find("#differences tbody").getText())
          .startsWith(String.format(Locale.ROOT, "basic −%.4f", gain[0]));

      browser.choose("datum", "3");
      assertThat(browser.plotted("area", "basic")[5][0]).isEqualTo(15);
      assertThat(browser.save("area", "svg"))
          .startsWith("<svg")
          .contains("100 ms deadline", "(ms)");
      assertThat(browser.save("area", "csv"))
          .contains("\"basic\",15," + Math.round(atFive[0] * 1e5) / 1e5 + ",");
      browser.choose("compare", "vehicles");
      assertThat(browser.find("#area").getText()).contains("vehicles = 6", "vehicles = 10");
    }
  }

  @Test
  void theReplayPlaysExplainsFailuresAndShades() throws Exception {
    try (Browser browser = new Browser(folder)) {
      Path scene =
          Cli.write(
              folder,
              "<b>.csv",
              Files.readString(Path.of("src/test/resources/reference/sparse-20.csv"))
                  .replaceAll("(?m)^v", MARKUP));
      JsonNode answer =
          Cli.ok(
                  "schedule",
                  scene,
                  "--set",
                  "conflict_rule=basic",
                  "--json",
                  "--html",
                  folder.resolve("r.html"))
              .json();
      JsonNode failure =
          answer
              .get("transmissions")
              .valueStream()
              .filter(t -> t.get("outcome").asText().equals("failed"))
              .findFirst()
              .orElseThrow();
      int tau = failure.get("tau").asInt();
      browser.open(folder.resolve("r.html"));
      assertThat(browser.find("#title").getText()).isEqualTo("<b>.csv");
      assertThat(browser.all(".link")).hasSize(answer.get("links").size());

      browser.find("#tau").sendKeys(Keys.HOME + Keys.ARROW_RIGHT.toString().repeat(tau));
      assertThat(browser.all(".beam"))
          .hasSize(
              (int)
                  answer
                      .get("transmissions")
                      .valueStream()
                      .filter(t -> t.get("tau").asInt() == tau)
                      .count());
      browser.driver.executeScript(
          "document.querySelector('.beam.failed').dispatchEvent(new PointerEvent('pointermove'))");
      assertThat(browser.find("#tip").getText())
          .contains(
              "datum " + failure.get("datum").asText(),
              String.format(Locale.ROOT, "%.1f dB", failure.get("sinr_db").asDouble()),
              "drowned by " + MARKUP);

      WebElement nearest = browser.find(".vehicle");
      new Actions(browser.driver).moveToElement(nearest).click().perform();
      assertThat(browser.find("#chosen").getText())
          .contains(
              String.format(
                  Locale.ROOT, "%.1f%%", 100 * answer.get("area").get(tau).get(0).asDouble()));
      assertThat(browser.all("#perceived polygon")).isNotEmpty();
      assertThat(browser.all("b")).isEmpty();

      browser.find("#tau").sendKeys(Keys.END, Keys.ARROW_LEFT);
      browser.find("#play").click();
      for (int waited = 0;
          waited < 300 && browser.find("#play").getText().equals("Pause");
          waited++) {
        Thread.sleep(100);
      }
      assertThat(browser.find("#tau-value").getText()).startsWith(answer.get("tau_end") + " of");
    }
  }

  @Test
  void aReplayOfATownDrawsItsBuildingsAndRoads() throws Exception {
    try (Browser browser = new Browser(folder)) {
      Cli.ok(
          "schedule",
          Cli.conf("sumo/town.fcd.xml.gz"),
          "--time",
          410,
          "--set",
          "junction=market",
          "--set",
          "network=" + Cli.conf("sumo/town.net.xml.gz"),
          "--set",
          "buildings=" + Cli.conf("sumo/town.poly.xml"),
          "--html",
          folder.resolve("r.html"));
      browser.open(folder.resolve("r.html"));
      browser.find(".vehicle").sendKeys(Keys.ENTER);
      assertThat(browser.all(".building")).hasSizeGreaterThan(20);
      assertThat(browser.all(".lane")).hasSizeGreaterThan(16);
      assertThat(browser.all("#perceived polygon")).isNotEmpty();
    }
  }

  @Test
  void theAreaAtTheDeadlineFollowsEachReceiversRate() throws Exception {
    try (Browser browser = new Browser(folder)) {
      Path out = folder.resolve("out");
      Cli.ok(
          "run",
          Cli.write(
              folder,
              "s.yaml",
              "{realizations: 10, parameters: {vehicles: 10, mcs: [1, 4], source_coverage: 1}}"),
          "--out",
          out);
      Duck duck = new Duck(out);
      browser.open(out.resolve("report.html"));
      browser.choose("datum", "20");
      String area =
          "SELECT mcs, area_mean FROM {area_by_slot} WHERE tau = floor(100 * rate_gbps / 20) AND"
              + " mcs = ";
      assertThat(browser.plotted("headline-chart", "mean, with its 95% band")[0])
          .containsExactly(duck.numbers(area + 1), within(1e-5));
      assertThat(browser.plotted("headline-chart", "mean, with its 95% band")[1])
          .containsExactly(duck.numbers(area + 4), within(1e-5));
      assertThat(browser.find("#costs").getText())
          .contains(
              String.format(
                  Locale.ROOT, " %.2f ", duck.number("SELECT avg(sources) FROM {realizations}")));
    }
  }

  @Test
  void theReplayShowsWhatWasBelievedAndWhatWasMerged() throws Exception {
    try (Browser browser = new Browser(folder)) {
      JsonNode answer =
          Cli.ok(
                  "schedule",
                  "src/test/resources/reference/sparse-20.csv",
                  "--json",
                  "--html",
                  folder.resolve("r.html"),
                  "--set=position_error_m=2",
                  "--set=aggregate_m2=900",
                  "--set=source_coverage=1")
              .json();
      browser.open(folder.resolve("r.html"));
      assertThat(browser.all(".reported")).hasSize(20);
      assertThat(browser.all(".vehicle.relay")).hasSize(20 - answer.get("sources").size());
      assertThat(browser.find("#slot").getText()).contains("Expected", "m² new");
      browser.find(".vehicle").sendKeys(Keys.ENTER);
      browser.find("#tau").sendKeys(Keys.END);
      assertThat(browser.find("#believed").getText()).contains("100.0%");
      assertThat(browser.find("#state").getText()).doesNotContain("100.0%");
      assertThat(browser.all("#perceived polygon")).isNotEmpty();
    }
  }
}
