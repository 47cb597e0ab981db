package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {

  @Test
  void valuesReadAsPeopleWriteThem() {
    assertThat(
            Settings.defaults()
                .withText(Parameters.VEHICLES, "2e1")
                .withText(Parameters.BEAMWIDTH_DEG, " 15.0")
                .withText(Parameters.CONFLICT_RULE, "MMWAVE")
                .withText(Parameters.NOISE_FIGURE_DB, "-0"))
        .isEqualTo(Settings.defaults());
    assertThat(Parameters.PRIORITY.parse("max_distance")).isEqualTo(Priority.MAX_DISTANCE);
    assertThat(Parameters.PATH_LOSS.parse("3GPP-Urban")).isEqualTo(PathLoss.THREE_GPP_URBAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "257", "1", "2.5", "0x10", "20f", "2,5", ""})
  void badValuesAreRefusedWithTheCure(String text) {
    assertThatThrownBy(() -> Parameters.VEHICLES.parse(text))
        .hasMessageStartingWith("vehicles: ")
        .hasMessageEndingWith("from 2 to 256");
  }

  @Test
  void typedValuesAreCheckedToo() {
    assertThatThrownBy(() -> Settings.defaults().with(Parameters.TX_POWER_DBM, Double.NaN))
        .hasMessageContaining("not a number");
  }

  @Property(tries = 500, seed = "17")
  void aNumbersSpellingReadsBackAsTheSameNumber(@ForAll long seed) {
    double value = new SplittableRandom(seed).nextDouble(-100, 100);
    assertThat(Parameters.TX_POWER_DBM.parse(Parameters.TX_POWER_DBM.format(value)))
        .isEqualTo(value);
  }
}
