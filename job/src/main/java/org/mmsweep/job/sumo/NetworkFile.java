package org.mmsweep.job.sumo;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.XmlReader;

/** The junctions and lanes of a SUMO network, in its own coordinates. */
public final class NetworkFile {
  private static final double USUAL_LANE_WIDTH_M = 3.2;
  private static final double ROUNDING_M = 0.25;
  private static final int MOST_LISTED = 50;

  /** A lane's centre line, as x and y of each corner in turn. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and a town has millions of corners
  public record Lane(double widthM, double[] xy) {}

  private record Junction(double x, double y, boolean signalised) {}

  private final Path file;
  private final ShapeParser shapes = new ShapeParser();
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<String, Lane> lanesById = new HashMap<>();
  private final Map<String, Junction> junctions = new LinkedHashMap<>();
  private GeoReference location = GeoReference.UNKNOWN;

  private NetworkFile(Path file) {
    this.file = file;
  }

  public static NetworkFile read(Path file) {
    OtherMapFormat.refuseAsNetwork(file);
    NetworkFile network = new NetworkFile(file);
    XmlReader.read(file, network::element);
    return network;
  }

  private boolean element(XmlReader xml) {
    if (!xml.root().equalsIgnoreCase("net")) {
      throw xml.bad(
          "this is a <" + xml.root() + "> file, not a network; name the scenario's net.xml");
    }
    if (xml.is("location")) {
      location = GeoReference.read(xml);
    } else if (xml.is("junction") && !xml.text("type").equals("internal")) {
      double[] xy = shapes.counted(xml, new double[] {xml.number("x"), xml.number("y")});
      junctions.put(
          xml.required("id"),
          new Junction(xy[0], xy[1], xml.text("type").startsWith("traffic_light")));
    } else if (xml.is("lane") && xml.has("shape")) {
      Lane lane = new Lane(xml.number("width", USUAL_LANE_WIDTH_M), shapes.keep(xml));
      lanes.add(lane);
      lanesById.put(xml.text("id"), lane);
    }
    return true;
  }

  public GeoReference location() {
    return location;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  boolean hasLane(String id) {
    return !id.isEmpty() && lanesById.containsKey(id);
  }

  /** Whether a position is beside a lane, where SUMO puts a vehicle that parks. */
  boolean isBeside(String laneId, double x, double y) {
    Lane lane = lanesById.get(laneId);
    if (lane == null || lane.xy.length < 4) {
      return false;
    }
    for (int c = 2; c < lane.xy.length; c += 2) {
      if (Line2D.ptSegDist(lane.xy[c - 2], lane.xy[c - 1], lane.xy[c], lane.xy[c + 1], x, y)
          <= lane.widthM / 2 + ROUNDING_M) {
        return false;
      }
    }
    return true;
  }

  public double[] positionOf(String id) {
    Junction junction = junctions.get(id);
    if (junction != null) {
      return new double[] {junction.x(), junction.y()};
    }
    boolean anySignal = junctions.values().stream().anyMatch(Junction::signalised);
    List<String> listed =
        junctions.entrySet().stream()
            .filter(e -> e.getValue().signalised() || !anySignal)
            .map(
                e ->
                    "\n  "
                        + e.getKey()
                        + "  at "
                        + Numbers.plain(e.getValue().x())
                        + ","
                        + Numbers.plain(e.getValue().y()))
            .toList();
    throw new BadInput(
        file.toString(),
        "has no junction "
            + BadInput.quote(id)
            + "; use \"x,y\" in quotes, or one of its "
            + (anySignal ? "signalised " : "")
            + "junctions:"
            + listed.stream().limit(MOST_LISTED).collect(joining())
            + (listed.size() > MOST_LISTED
                ? "\n  and " + (listed.size() - MOST_LISTED) + " more"
                : ""));
  }
}
