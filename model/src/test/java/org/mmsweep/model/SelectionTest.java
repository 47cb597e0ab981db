package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SelectionTest {
  private static Settings selecting(long seed, int n, Priority priority, double share) {
    return Samples.settings(seed, n, ConflictRule.SUM_SINR, priority)
        .with(Parameters.SOURCE_COVERAGE, Optional.of(share));
  }

  @Property(tries = 60, seed = "41")
  void theSourcesMeetTheirShareAndNoFewerDo(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 9) int n,
      @ForAll @IntRange(min = 6, max = 11) int tenths) {
    double share = Math.min(1, tenths / 10.0);
    Settings settings = selecting(seed, n, Priority.MAX_TRANSMISSION, share);
    Simulator simulator = new Simulator(settings);
    Physics physics = new Physics(settings, simulator.scene(seed, 0));
    Realization result = simulator.run(seed, 0);
    BitSet chosen = new BitSet();
    result.sources().forEach(chosen::set);
    double neededM2 = share * result.totalAreaM2() - 1e-6;
    assertThat(physics.areaM2(chosen)).isGreaterThanOrEqualTo(neededM2);
    assertThat(chosen.cardinality()).isEqualTo(ExactCover.size(physics, neededM2));
  }

  @Property(tries = 150, seed = "42")
  void onlySourcesDataTravelAndAllEndWithTheirGround(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 20) int n,
      @ForAll Priority priority,
      @ForAll boolean skip,
      @ForAll Sensor sensor) {
    Settings settings =
        selecting(seed, n, priority, 1)
            .with(Parameters.SKIP_REDUNDANT, skip)
            .with(Parameters.SENSOR, sensor);
    Realization result = new Simulator(settings).run(seed, 0);
    Realization everyone =
        new Simulator(settings.with(Parameters.SOURCE_COVERAGE, Optional.empty())).run(seed, 0);
    assertThat(result.transmissions()).allMatch(t -> result.sources().contains(t.datum()));
    assertThat(result.meanArea(0)).isEqualTo(everyone.meanArea(0));
    if (result.connected()) {
      assertThat(result.meanArea(result.tauEnd())).isEqualTo(1);
      assertThat(skip || (result.complete() && result.tauEnd() >= result.tauLowerBound())).isTrue();
    }
  }
}
