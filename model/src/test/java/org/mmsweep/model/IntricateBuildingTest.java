package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Footprint;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/** Buildings of very many corners, whose hidden walls are dropped. */
class IntricateBuildingTest {
  private static final Simulator SIMULATOR =
      new Simulator(Settings.defaults().with(Parameters.SENSOR, Sensor.LINE_OF_SIGHT));

  /** A star's slices cover the same ground as the star, and are ordinary buildings. */
  @Property(tries = 2, seed = "17")
  void overlappingStarsHideWhatTheirSlicesHide(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Footprint> stars =
        List.of(
            star(0, 1100, corner -> random.nextDouble(4, 9)),
            star(3, 1100, corner -> random.nextDouble(2, 8)));
    List<Footprint> slices = new ArrayList<>();
    for (int s = 0; s < 2; s++) {
      Footprint star = stars.get(s);
      for (int a = star.corners() - 1, b = 0; b < star.corners(); a = b++) {
        slices.add(new Footprint(3 * s, 0, star.x(a), star.y(a), star.x(b), star.y(b)));
      }
    }
    double expectedM2 = areaM2(slices, 2);
    assertThat(areaM2(stars, 2)).isCloseTo(expectedM2, within(1e-4 * expectedM2));
  }

  @Example
  void aTowerOfTwentyThousandCornersHidesWhatOneOfAHundredDoes() {
    double coarseM2 = areaM2(List.of(star(0, 100, corner -> 8)), 6);
    assertThat(areaM2(List.of(star(0, 20_000, corner -> 8)), 6))
        .isCloseTo(coarseM2, within(1e-3 * coarseM2));
  }

  private static Footprint star(double centreX, int corners, IntToDoubleFunction radiusM) {
    double[] xy = new double[2 * corners];
    for (int c = 0; c < corners; c++) {
      double reachM = radiusM.applyAsDouble(c);
      xy[2 * c] = centreX + reachM * Math.cos(2 * Math.PI * c / corners);
      xy[2 * c + 1] = reachM * Math.sin(2 * Math.PI * c / corners);
    }
    return new Footprint(xy);
  }

  private static double areaM2(List<Footprint> buildings, int vehicles) {
    List<Vehicle> around =
        IntStream.range(0, vehicles)
            .mapToObj(
                v -> new Vehicle("v" + v, 14 * Math.cos(2 * v), 14 * Math.sin(2 * v), 0, 4, 2))
            .toList();
    return SIMULATOR.run(new Scene(around, Buildings.of(buildings)), 1, 0).totalAreaM2();
  }
}
