package org.mmsweep.model.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mmsweep.model.ConflictRule;
import org.mmsweep.model.Control;
import org.mmsweep.model.Cycle;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Settings;
import org.mmsweep.model.Simulator;

class SeparateCarsTest {
  @Property(tries = 40, seed = "81")
  void carsThatShareNoWorkMakeTheSimulatedPlan(@ForAll long seed, @ForAll ConflictRule rule) {
    Settings settings =
        Settings.defaults()
            .with(Parameters.CONFLICT_RULE, rule)
            .with(Parameters.MAX_SLOTS, Optional.of(15));
    Simulator simulator = new Simulator(settings.with(Parameters.FEEDBACK, true));
    Cycle cycle = simulator.start(simulator.scene(seed, 0), seed, 0);

    assertThat(cycle.run(new SeparateCars(cycle)).transmissions())
        .isNotEmpty()
        .isEqualTo(
            new Simulator(settings.with(Parameters.CONTROL, Control.DISTRIBUTED))
                .run(seed, 0)
                .transmissions());
  }
}
