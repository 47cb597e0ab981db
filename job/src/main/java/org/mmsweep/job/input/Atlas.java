package org.mmsweep.job.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.InputFiles;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Simulator;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Footprint;

/** Cuts the surroundings of junctions from the map files, each of which it reads once. */
public final class Atlas {
  /** Lanes are for drawing, and nobody looks farther than this. */
  private static final double LANES_WITHIN_M = 500;

  private final InputFiles files;
  private final Consumer<String> warnings;
  private final Map<Path, MapFile> networks = new HashMap<>();
  private final Map<Path, MapFile> polygons = new HashMap<>();

  public Atlas(InputFiles files, Consumer<String> warnings) {
    this.files = files;
    this.warnings = warnings;
  }

  /**
   * How far from the junction a building can matter, rounded up so that points share their maps.
   */
  static double reachM(Point point) {
    double neededM =
        point.get(Parameters.PARTICIPANT_RADIUS_M).orElse(Double.POSITIVE_INFINITY)
            + point.get(Parameters.SENSOR_RANGE_M) / 2
            + 8 * point.get(Parameters.POSITION_ERROR_M);
    return 200 * Math.ceil(neededM / 200);
  }

  /** The surroundings of the point's junction; without one, the paper's crossroads. */
  public StreetMap around(Point point) {
    if (!point.has(Catalog.JUNCTION)) {
      return StreetMap.of(new Simulator(point.settings()).crossroads());
    }
    Optional<MapFile> network =
        files
            .first(point, Catalog.NETWORK)
            .map(file -> networks.computeIfAbsent(file, MapFile::ofNetwork));
    Optional<MapFile> buildings =
        files
            .first(point, Catalog.BUILDINGS)
            .map(file -> polygons.computeIfAbsent(file, f -> MapFile.ofPolygons(f, warnings)));
    network.ifPresent(net -> buildings.ifPresent(poly -> net.compareOffsets(poly, warnings)));
    String junction = point.text(Catalog.JUNCTION);
    double[] origin =
        Catalog.position(junction).orElseGet(() -> network.orElseThrow().positionOf(junction));

    double reachM = reachM(point);
    List<Footprint> footprints =
        buildings.stream()
            .flatMap(map -> map.shapes().stream())
            .map(shape -> new Footprint(relative(shape, origin)))
            .filter(footprint -> footprint.mayReach(0, 0, reachM))
            .toList();
    if (buildings.isPresent() && footprints.isEmpty()) {
      warnings.accept(
          "no building stands near junction "
              + junction
              + "; check that the polygons belong to this network");
    }
    List<StreetMap.Lane> lanes = new ArrayList<>();
    for (MapFile.Shape shape : network.map(MapFile::shapes).orElse(List.of())) {
      double[] xy = relative(shape, origin);
      if (IntStream.range(0, xy.length / 2)
          .anyMatch(
              c -> Math.hypot(xy[2 * c], xy[2 * c + 1]) <= Math.min(reachM, LANES_WITHIN_M))) {
        lanes.add(new StreetMap.Lane(shape.widthM(), Arrays.stream(xy).boxed().toList()));
      }
    }
    return new StreetMap(origin[0], origin[1], Buildings.of(footprints), lanes);
  }

  private static double[] relative(MapFile.Shape shape, double[] origin) {
    double[] xy = new double[shape.xy().length];
    Arrays.setAll(xy, c -> shape.xy()[c] - origin[c % 2]);
    return xy;
  }

  /** The frame of a point's trace at a time; the time may be left out if there is only one. */
  public Frame frame(Point point, Optional<Double> timeS) {
    Path trace = files.first(point, Catalog.TRACE).orElseThrow();
    List<Frame> found = new ArrayList<>();
    String span =
        TraceReader.read(
            trace,
            files.all(point, Catalog.VEHICLE_TYPES),
            frame -> {
              if (found.size() < 2
                  && timeS.map(t -> Math.abs(t - frame.timeS()) < Site.SAME_TIME_S).orElse(true)) {
                found.add(frame);
              }
            },
            warnings);
    if (found.size() != 1) {
      throw new BadInput(
          trace.toString(),
          timeS.map(t -> "has no frame at " + Numbers.plain(t) + " s").orElse("has several frames")
              + "; give --time the time of one: "
              + span);
    }
    return found.get(0);
  }
}
