package org.mmsweep.model.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.traffic.Lineup;

class RadioTest {

  @Test
  void defaultRadioHasItsCheckValues() {
    Radio radio = Radio.shannon(new Antenna(15), 10, -174, 2.16, 1);
    assertThat(Decibels.of(radio.antenna().gain(0, 0))).isCloseTo(21.856, within(5e-4));
    assertThat(Decibels.of(radio.noiseMw())).isCloseTo(-80.655, within(5e-4));
    assertThat(Decibels.of(radio.neededSinr())).isCloseTo(-4.221, within(5e-4));
  }

  @Test
  void gainHalvesAtHalfTheBeamWidthAlsoAcrossTheBackBearing() {
    Antenna antenna = new Antenna(30);
    assertThat(Decibels.of(antenna.gain(175, -170) / antenna.gain(0, 0)))
        .isCloseTo(-3.01, within(1e-12));
  }

  /** The values of ns-3's test of the same model, at 5 GHz. */
  @ParameterizedTest
  @CsvSource({"10, 68.1913, 80.0605", "100, 84.8913, 110.0605", "1000, 101.5913, 140.0605"})
  void urbanLossMatchesNs3(double distanceM, double clearDb, double behindBuildingDb) {
    Propagation urban = new ThreeGppUrbanLoss(5);
    assertThat(urban.lossDb(new Sightline(distanceM, false, 0, Sightline.Height.BELOW_BOTH), 0, 0))
        .isCloseTo(clearDb, within(1e-4));
    assertThat(urban.lossDb(new Sightline(distanceM, true, 0, Sightline.Height.BELOW_BOTH), 0, 0))
        .isCloseTo(behindBuildingDb, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "100, BETWEEN, 0, 5",
    "100, ABOVE_BOTH, 0, 9",
    "1000, BETWEEN, 0, 9",
    "100, BETWEEN, 1, 9",
    "100, ABOVE_BOTH, 1, 13.5",
    "100, BETWEEN, -2, 0",
    "1000, BELOW_BOTH, 1, 0"
  })
  void blockageAddsItsLossAndNeverAGain(
      double distanceM, Sightline.Height tall, double normal, double addedDb) {
    Propagation urban = new ThreeGppUrbanLoss(60);
    assertThat(
            urban.lossDb(new Sightline(distanceM, false, 2, tall), 0, normal)
                - urban.lossDb(
                    new Sightline(distanceM, false, 0, Sightline.Height.BELOW_BOTH), 0, normal))
        .isCloseTo(addedDb, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"51, 0", "60, 15", "59.5, 14.8", "70, 0"})
  void oxygenAbsorbsAround60Ghz(double ghz, double dbPerKm) {
    assertThat(
            new ThreeGppUrbanLoss(ghz)
                .lossDb(new Sightline(1000, false, 0, Sightline.Height.BELOW_BOTH), 0, 0))
        .isCloseTo(38.77 + 16.7 * 3 + 18.2 * Math.log10(ghz) + dbPerKm, within(1e-9));
  }

  @Test
  void aBusIsATallBlockerOnlyBetweenTwoCars() {
    List<Vehicle> row =
        List.of(
            new Vehicle("car", 0, 0, 0, 4, 2),
            new Vehicle("bus", 15, 0, 0, 12, 2.5),
            new Vehicle("car", 30, 0, 0, 4, 2),
            new Vehicle("bus", 45, 0, 0, 12, 2.5));
    Obstacles obstacles = new Obstacles(new Lineup(row, 4, 4, 0, Buildings.of(List.of())));
    assertThat(obstacles.between(0, 2))
        .isEqualTo(new Sightline(30, false, 1, Sightline.Height.ABOVE_BOTH));
    assertThat(obstacles.between(0, 3))
        .isEqualTo(new Sightline(45, false, 2, Sightline.Height.BETWEEN));
    assertThat(obstacles.between(1, 3))
        .isEqualTo(new Sightline(30, false, 1, Sightline.Height.BELOW_BOTH));
  }
}
