package org.mmsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Footprint;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/** Checks the strip sweep and the building tests against JTS's polygon clipping. */
class LineOfSightTest {
  private static final Simulator SIMULATOR =
      new Simulator(Settings.defaults().with(Parameters.SENSOR, Sensor.LINE_OF_SIGHT));

  @Property(tries = 100, seed = "14")
  void areasAreWithinOnePercentAmongRandomBuildings(@ForAll long seed, @ForAll boolean alongAxes) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Geometry> blocks =
        Stream.generate(() -> Physics.body(box(random, alongAxes))).limit(12).toList();
    List<Vehicle> vehicles = Stream.generate(() -> box(random, false)).limit(6).toList();
    assertAreas(
        new Scene(vehicles, Buildings.of(blocks.stream().map(LineOfSightTest::footprint).toList())),
        blocks);
  }

  @Property(tries = 30, seed = "15")
  void areasAreWithinOnePercentInANarrowAlley(@ForAll long seed) {
    double y = new SplittableRandom(seed).nextDouble(-1.5, 1.5);
    List<Geometry> blocks =
        List.of(
            Physics.box(2, 500, 2, 500),
            Physics.box(-2, -500, 2, 500),
            Physics.box(2, 500, -2, -500),
            Physics.box(-2, -500, -2, -500));
    assertAreas(
        new Scene(
            List.of(
                new Vehicle("a", 40, y, 0, 4, 2),
                new Vehicle("b", y, 9, 0, 4, 2),
                new Vehicle("c", -9, y, 0, 4, 2)),
            Buildings.outsideCorridors(2)),
        blocks);
  }

  @Property(tries = 2000, seed = "16")
  void aBuildingBlocksJustThePathsThatMeetIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Geometry block = Physics.body(box(random, false));
    Vehicle a = box(random, false);
    Vehicle b = box(random, false);
    Geometry path =
        Physics.PLANE.createLineString(
            new Coordinate[] {new Coordinate(a.x(), a.y()), new Coordinate(b.x(), b.y())});
    assertThat(Buildings.of(List.of(footprint(block))).block(a.x(), a.y(), b.x(), b.y()))
        .isEqualTo(block.intersects(path));
  }

  private static Vehicle box(SplittableRandom random, boolean alongAxes) {
    return new Vehicle(
        "v",
        random.nextDouble(-40, 40),
        random.nextDouble(-40, 40),
        alongAxes ? 0 : random.nextDouble(360),
        random.nextDouble(3, 30),
        random.nextDouble(3, 12));
  }

  private static Footprint footprint(Geometry polygon) {
    return new Footprint(
        Arrays.stream(polygon.getCoordinates())
            .flatMapToDouble(c -> DoubleStream.of(c.x, c.y))
            .toArray());
  }

  private static void assertAreas(Scene scene, List<Geometry> blocks) {
    Realization result = SIMULATOR.run(scene, 0, 0);
    List<Geometry> views =
        result.participants().stream()
            .map(v -> view(new Coordinate(v.x(), v.y()), blocks))
            .toList();
    assertThat(result.totalAreaM2())
        .isCloseTo(OverlayNGRobust.union(views).getArea(), withinPercentage(1));
    for (int k = 0; k < views.size(); k++) {
      assertThat(result.area(0, k) * result.totalAreaM2())
          .isCloseTo(views.get(k).getArea(), withinPercentage(1));
    }
  }

  /** The disc less the shadow of each convex block. */
  private static Geometry view(Coordinate eye, List<Geometry> blocks) {
    Geometry view = Physics.PLANE.createPoint(eye).buffer(25, 64);
    for (Geometry block : blocks) {
      Coordinate[] corners =
          Arrays.stream(block.getCoordinates())
              .flatMap(
                  c ->
                      Stream.of(
                          c, new Coordinate(c.x + 1e5 * (c.x - eye.x), c.y + 1e5 * (c.y - eye.y))))
              .toArray(Coordinate[]::new);
      view = view.difference(new ConvexHull(corners, Physics.PLANE).getConvexHull());
    }
    return view;
  }
}
