package org.mmsweep.job.input;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Fields;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.XmlReader;

/** What one SUMO network or polygon file says about the map, in its own coordinates. */
final class MapFile {
  private static final double USUAL_LANE_WIDTH_M = 3.2;
  private static final int MOST_LISTED = 50;

  @SuppressWarnings("ArrayRecordComponent") // never compared, and a town has millions of corners
  record Shape(double widthM, double[] xy) {}

  private record Junction(double x, double y, boolean signalised) {}

  private final Path file;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<String, Junction> junctions = new LinkedHashMap<>();
  private final Extent extent = new Extent();
  private double[] netOffset = {};
  private long polygons;

  private MapFile(Path file) {
    this.file = file;
  }

  /** Its shapes are the polygons whose type starts with "building". */
  static MapFile ofPolygons(Path file, Consumer<String> warnings) {
    MapFile map = new MapFile(file);
    XmlReader.read(file, map::polygon);
    if (map.polygons == 0) {
      throw new BadInput(
          file.toString(), "has no <poly> element; make a polygon file with SUMO's polyconvert");
    }
    if (map.extent.looksGeographic()) {
      throw geographic(file.toString());
    }
    if (map.shapes.isEmpty()) {
      warnings.accept(
          file + ": no polygon has a type that starts with \"building\", so nothing there blocks");
    }
    return map;
  }

  /** Its shapes are the lanes. */
  static MapFile ofNetwork(Path file) {
    MapFile map = new MapFile(file);
    XmlReader.read(file, map::networkElement);
    return map;
  }

  private boolean polygon(XmlReader xml) {
    location(xml);
    if (xml.is("poly")) {
      polygons++;
      if (xml.text("type").toLowerCase(Locale.ROOT).startsWith("building")) {
        if (xml.text("geo").matches("(?i)true|1|yes|on|x")) {
          throw geographic(xml.place());
        }
        double[] xy = corners(xml, "shape");
        if (xy.length >= 6) { // anything less encloses nothing
          shapes.add(new Shape(0, xy));
        }
        for (int c = 0; c < xy.length; c += 2) {
          extent.include(xy[c], xy[c + 1]);
        }
      }
    }
    return true;
  }

  private boolean networkElement(XmlReader xml) {
    if (!xml.root().equalsIgnoreCase("net")) {
      throw xml.bad(
          "this is a <" + xml.root() + "> file, not a network; name the scenario's net.xml");
    }
    location(xml);
    if (xml.is("junction") && !xml.text("type").equals("internal")) {
      junctions.put(
          xml.required("id"),
          new Junction(
              xml.number("x"), xml.number("y"), xml.text("type").startsWith("traffic_light")));
    } else if (xml.is("lane") && !xml.text("shape").isEmpty()) {
      shapes.add(new Shape(xml.number("width", USUAL_LANE_WIDTH_M), corners(xml, "shape")));
    }
    return true;
  }

  private void location(XmlReader xml) {
    if (xml.is("location") && !xml.text("netOffset").isEmpty()) {
      netOffset = corners(xml, "netOffset");
    }
  }

  /** Reads "x,y x,y ...", dropping any z. */
  private static double[] corners(XmlReader xml, String attribute) {
    DoubleStream.Builder xy = DoubleStream.builder();
    for (String corner : xml.required(attribute).replaceAll("\\s*,\\s*", ",").split("\\s+", -1)) {
      double[] numbers = Stream.of(corner.split(",", -1)).mapToDouble(Numbers::parse).toArray();
      if (numbers.length < 2
          || numbers.length > 3
          || !Arrays.stream(numbers).allMatch(n -> Math.abs(n) <= Fields.LARGEST)) {
        throw xml.bad(
            attribute
                + " has the point "
                + BadInput.quote(corner)
                + "; write each as x,y with decimal points, and spaces between points");
      }
      xy.add(numbers[0]).add(numbers[1]);
    }
    return xy.build().toArray();
  }

  private static BadInput geographic(String place) {
    return new BadInput(
        place,
        "the shapes are in longitude and latitude, not metres; project them with polyconvert"
            + " --net-file");
  }

  List<Shape> shapes() {
    return shapes;
  }

  double[] positionOf(String id) {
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

  void compareOffsets(MapFile other, Consumer<String> warnings) {
    if (netOffset.length > 0
        && other.netOffset.length > 0
        && Math.hypot(netOffset[0] - other.netOffset[0], netOffset[1] - other.netOffset[1])
            > 0.05) {
      warnings.accept(
          file
              + " and "
              + other.file
              + " have different offsets (netOffset "
              + Arrays.toString(netOffset)
              + " and "
              + Arrays.toString(other.netOffset)
              + "), so they do not line up; run polyconvert with this network");
    }
  }
}
