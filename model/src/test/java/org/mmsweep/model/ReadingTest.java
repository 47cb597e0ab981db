package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReadingTest {
  @Test
  void theStudysDefaultReadingIsTheProductsPlanner() {
    Settings settings = Settings.defaults().with(Parameters.PRIORITY, Priority.MAX_DISTANCE);
    assertThat(Reading.all().get(0).plan(Reading.physics(settings, 3), 3))
        .isEqualTo(Send.planOf(new Simulator(settings).run(1, 3)));
  }
}
