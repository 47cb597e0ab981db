package org.mmsweep.job.input;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.scene.Vehicle;

/**
 * Takes a trace's frames one by one, and writes those of one {@link Site} to a {@link SiteFile}.
 */
final class SiteCutter implements Closeable {
  private final Point point;
  private final StreetMap map;
  private final SiteFile.Writer writer;
  private final double radiusM;
  private final double toS;
  private final double stepS;
  private double nextS;
  private int frames;
  private long leftOut;
  private long vehicles;
  private long insideBuildings;

  SiteCutter(Point point, StreetMap map, Path file) throws IOException {
    this.point = point;
    this.map = map;
    writer = new SiteFile.Writer(file, map);
    radiusM = point.get(Parameters.PARTICIPANT_RADIUS_M).orElse(Double.POSITIVE_INFINITY);
    nextS = point.get(Catalog.TRACE_FROM_S).orElse(Double.NEGATIVE_INFINITY);
    toS = point.get(Catalog.TRACE_TO_S).orElse(Double.POSITIVE_INFINITY);
    stepS = point.get(Catalog.TRACE_STEP_S).orElse(0.0);
  }

  void accept(Frame frame) {
    if (frame.timeS() < nextS - Site.SAME_TIME_S || frame.timeS() > toS + Site.SAME_TIME_S) {
      return;
    }
    nextS = frame.timeS() + stepS;
    List<Vehicle> near = new ArrayList<>();
    int participants = 0;
    int inside = 0;
    for (Vehicle vehicle : frame.vehicles()) {
      Vehicle placed = map.fromOrigin(vehicle);
      if (placed.distanceM() - placed.halfDiagonalM() <= radiusM) {
        near.add(vehicle);
        participants += placed.distanceM() <= radiusM ? 1 : 0;
        inside += map.buildings().contain(placed.x(), placed.y()) ? 1 : 0;
      }
    }
    if (participants < 2) {
      leftOut++;
      return;
    }
    frames++;
    vehicles += near.size();
    insideBuildings += inside;
    writer.append(new Frame(frame.timeS(), near));
  }

  Site site() {
    return new Site(
        Site.keyOf(point),
        point.text(Catalog.JUNCTION),
        frames,
        leftOut,
        vehicles,
        map.buildingCount(),
        insideBuildings);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
