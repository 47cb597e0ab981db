package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

class ImperfectKnowledgeTest {
  private static final Settings KNOWN =
      Settings.defaults().with(Parameters.CONFLICT_RULE, ConflictRule.SUM_SINR);

  private static long failures(Settings settings) {
    Simulator simulator = new Simulator(settings);
    return IntStream.range(0, 30)
        .mapToLong(
            r ->
                simulator.run(1, r).transmissions().stream()
                    .filter(t -> t.outcome() == Outcome.FAILED)
                    .count())
        .sum();
  }

  @Test
  void shadowingChangesOutcomesButNotThePlan() {
    Settings shadowed = KNOWN.with(Parameters.SHADOWING, true);
    assertThat(Send.planOf(new Simulator(shadowed).run(1, 0)))
        .isEqualTo(Send.planOf(new Simulator(KNOWN).run(1, 0)));
    assertThat(failures(shadowed)).isPositive();
    assertThat(failures(shadowed.with(Parameters.SINR_MARGIN_DB, 10.0)))
        .isLessThan(failures(shadowed) / 4);
  }

  @Test
  void shadowingHasItsDeviationAndIsTheSameBothWays() {
    Simulator simulator =
        new Simulator(KNOWN.with(Parameters.SHADOWING, true).with(Parameters.SHADOWING_DB, 6.0));
    Scene pair =
        new Scene(
            List.of(new Vehicle("a", 0, 0, 0, 4, 2), new Vehicle("b", 20, 0, 0, 4, 2)),
            Buildings.of(List.of()));
    double meanDb = new Simulator(KNOWN).run(pair, 0, 0).transmissions().get(0).sinrDb();
    double squares = 0;
    for (int r = 0; r < 4000; r++) {
      List<Transmission> both = simulator.run(pair, 1, r).transmissions();
      assertThat(both.get(1).sinrDb()).isEqualTo(both.get(0).sinrDb());
      squares += Math.pow(both.get(0).sinrDb() - meanDb, 2);
    }
    assertThat(Math.sqrt(squares / 4000)).isCloseTo(6, within(0.2));
  }

  @Test
  void positionErrorsLeaveTheSceneAndMisaimNarrowBeams() {
    Settings noisy = KNOWN.with(Parameters.POSITION_ERROR_M, 2.0).with(Parameters.VEHICLES, 2);
    Realization result = new Simulator(noisy).run(1, 0);
    Realization truth = new Simulator(KNOWN.with(Parameters.VEHICLES, 2)).run(1, 0);
    assertThat(result.participants()).isEqualTo(truth.participants());
    assertThat(result.totalAreaM2()).isEqualTo(truth.totalAreaM2());
    assertThat(result.transmissions().get(0).sinrDb())
        .isLessThan(truth.transmissions().get(0).sinrDb());
  }
}
