package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.schedule.Knowledge;

class McsTest {
  private static final Scene PAIR =
      new Scene(
          List.of(new Vehicle("a", 0, 0, 0, 4, 2), new Vehicle("b", 20, 0, 0, 4, 2)),
          Buildings.of(List.of()));

  @ParameterizedTest
  @CsvSource({"1, 0.385, -68", "4, 1.155, -64", "5, 1.25125, -62", "6, 1.54, -63", "12, 4.62, -53"})
  void aLinkNeedsTheSensitivity(int mcs, double rateGbps, double sensitivityDbm) {
    Simulator simulator = new Simulator(Settings.defaults().with(Parameters.MCS, Optional.of(mcs)));
    Knowledge known = simulator.start(PAIR, 1, 0).knowledge();
    assertThat(simulator.rateGbps()).isEqualTo(rateGbps);
    assertThat(10 * Math.log10(known.noiseMw())).isCloseTo(-70.655, within(5e-4));
    assertThat(10 * Math.log10(known.neededSinr() * known.noiseMw()))
        .isCloseTo(sensitivityDbm, within(1e-9));
  }

  @Test
  void whatItReplacesIsRefusedBesideIt() {
    Settings both =
        Settings.defaults().with(Parameters.MCS, Optional.of(4)).with(Parameters.RATE_GBPS, 2.0);
    assertThatThrownBy(() -> new Simulator(both)).hasMessageContaining("mcs replaces rate_gbps");
  }
}
