package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

class ReplayOfRoadUsersTest {
  private static final String CREDIT = "© <b>Map</b></script>";

  @TempDir Path folder;

  /** Opens the child behind the bus, with a pole that is too far away to see it. */
  private JsonNode open(Browser browser) throws IOException {
    Path page = folder.resolve("r.html");
    JsonNode answer =
        Cli.ok(
                "schedule",
                RoadUsersTest.REFERENCE.resolve("behind-a-bus.csv"),
                "--json",
                "--html",
                page,
                "--credit",
                CREDIT,
                List.of(
                    "--set=awareness_radius_m=100",
                    "--set=sensor_range_m=100",
                    "--set=roadside_units=60,9"))
            .json();
    browser.open(page);
    return answer;
  }

  private static double x(WebElement shape) {
    Rectangle box = shape.getRect();
    return box.x + box.width / 2.0;
  }

  @Test
  void aChosenVehicleSeesIsToldOrStaysUnaware() throws IOException {
    try (Browser browser = new Browser(folder)) {
      JsonNode answer = open(browser);
      assertThat(browser.find("#credit").getText()).isEqualTo(CREDIT);
      assertThat(browser.all("circle.user")).hasSize(2);
      assertThat(browser.all(".blocker")).isEmpty();
      assertThat(browser.all(".user.hidden")).containsExactly(browser.find(".user.unseen"));

      browser.find("[aria-label=a]").click();
      browser.find("#tau").sendKeys(Keys.HOME);
      assertThat(browser.find("#knows").getText())
          .contains("sees 1 and has been told of 0. Still hidden: 2, of whom nobody sees 1");
      assertThat(browser.all("polygon.user.seen")).hasSize(1);
      double mean = (answer.at("/area/0/0").asDouble() + answer.at("/area/0/1").asDouble()) / 2;
      assertThat(browser.find("#state").getText())
          .endsWith(String.format(Locale.ROOT, " %.1f%%", 100 * mean));
      assertThat(browser.find("#awareness").getText()).endsWith("50.0%");

      browser.find("#tau").sendKeys(Keys.END);
      assertThat(browser.all("circle.user.told")).hasSize(1);
      browser.find(".marker[aria-label=rsu1]").click();
      assertThat(browser.find("#knows").getText()).contains("sees 0 and has been told of 2");
    }
  }

  @Test
  void theViewFollowsADragAndZoomsAroundThePointer() throws IOException {
    try (Browser browser = new Browser(folder)) {
      open(browser);
      WebElement junction = browser.find(".junction");
      WebElement car = browser.find("[aria-label=a]");
      double start = x(junction);
      assertThat(start).isCloseTo(x(browser.find("#view")), within(2.0));

      new Actions(browser.driver).dragAndDropBy(car, 80, 0).perform();
      assertThat(x(junction)).isCloseTo(start + 80, within(2.0));
      assertThat(browser.all(".vehicle.chosen")).isEmpty();

      double carX = x(car);
      double apart = x(junction) - carX;
      new Actions(browser.driver)
          .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(car), 0, -300)
          .pause(300)
          .perform();
      assertThat(x(car)).isCloseTo(carX, within(3.0));
      assertThat(x(junction) - x(car)).isGreaterThan(1.5 * apart);

      browser.find("#recentre").click();
      browser.find("#view").sendKeys(Keys.ARROW_LEFT);
      assertThat(x(junction)).isCloseTo(start + 40, within(2.0));
    }
  }
}
