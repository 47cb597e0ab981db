package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.mmsweep.job.text.Json;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium, from the PATH. Closing it checks that the pages logged no error and fetched
 * nothing.
 */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;
  private final Path downloads;

  Browser(Path downloads) {
    this.downloads = downloads;
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        (chromium.isPresent() && chromedriver.isPresent()) || System.getenv("CI") != null,
        "skipped: the pages need chromium and chromedriver on the PATH");
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable("browser", Level.ALL);
    logs.enable("performance", Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,1000")
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.default_content_setting_values.automatic_downloads",
                    1));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  /** Opens a page on a screen of 1,280 by 800, and asserts that some elements lie on it, whole. */
  void assertOnFirstScreen(Path page, String... selectors) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1280, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    open(page);
    for (String selector : selectors) {
      Rectangle box = find(selector).getRect();
      assertThat(find(selector).isDisplayed()).as(selector).isTrue();
      assertThat(box.getY() + box.getHeight()).as(selector).isLessThanOrEqualTo(800);
    }
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void choose(String id, String value) {
    find("#" + id + " option[value='" + value + "']").click();
  }

  /** The x and y of the points that ECharts draws for one series of a chart. */
  double[][] plotted(String chart, String label) throws IOException {
    Object json =
        driver.executeScript(
            "const series = echarts.getInstanceByDom($(arguments[0])).getOption().series.find(s =>"
                + " s.name === arguments[1]);return JSON.stringify(series.data.map(d => [d.value ??"
                + " d].flat()));",
            chart,
            label);
    return Json.MAPPER.readValue(String.valueOf(json), double[][].class);
  }

  /** Presses a chart's button for a format, and returns the file that it saves. */
  String save(String chart, String format) throws IOException, InterruptedException {
    find("#" + chart + "-" + format).click();
    Path file = downloads.resolve(chart + "." + format);
    for (int waited = 0; waited < 300 && file.toFile().length() == 0; waited++) {
      Thread.sleep(100);
    }
    return Files.readString(file);
  }

  @Override
  public void close() {
    try {
      assertThat(driver.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(driver.manage().logs().get("performance").getAll())
          .map(LogEntry::getMessage)
          .filteredOn(message -> message.contains("\"Network.requestWillBeSent\""))
          .isNotEmpty()
          .noneMatch(message -> message.matches("(?s).*\"url\":\"(http|ws).*"));
    } finally {
      driver.quit();
    }
  }
}
