package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

class EquipmentTest {
  private static List<Vehicle> participants(double share, long seed) {
    return new Simulator(
            Settings.defaults()
                .with(Parameters.EQUIPPED_SHARE, share)
                .with(Parameters.MAX_SLOTS, Optional.of(0)))
        .run(seed, 0)
        .participants();
  }

  @Test
  void aLargerShareKeepsThoseAlreadyEquipped() {
    int equipped = 0;
    for (long seed = 0; seed < 200; seed++) {
      assertThat(participants(0.3, seed)).isSubsetOf(participants(0.6, seed));
      assertThat(participants(0.6, seed)).isSubsetOf(participants(1, seed));
      equipped += participants(0.3, seed).size();
    }
    assertThat(equipped / 4000.0).isCloseTo(0.3, within(0.03));
  }

  @Test
  void anUnequippedVehicleBlocksAndDoesNotUseUpAPlace() {
    List<Vehicle> row =
        IntStream.range(0, 4).mapToObj(i -> new Vehicle("v" + i, 10 * i, 0, 0, 4, 2)).toList();
    Simulator simulator = new Simulator(Settings.defaults().with(Parameters.VEHICLES, 2));
    Realization blocked =
        simulator.run(new Scene(row, Buildings.of(List.of()), Set.of("v1")), 1, 0);
    Realization clear =
        simulator.run(new Scene(List.of(row.get(0), row.get(2)), Buildings.of(List.of())), 1, 0);
    assertThat(blocked.participants()).isEqualTo(clear.participants());
    assertThat(blocked.leftOut()).isEqualTo(1);
    assertThat(blocked.transmissions().get(0).sinrDb())
        .isLessThan(clear.transmissions().get(0).sinrDb() - 5);
  }
}
