package org.mmsweep.job.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.CsvReader;
import org.mmsweep.job.text.Fields;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.TextFile;
import org.mmsweep.job.text.XmlReader;
import org.mmsweep.model.scene.Vehicle;

/** Streams SUMO's floating car data, XML or CSV, one frame at a time. */
public final class TraceReader {
  private static final List<String> CSV_COLUMNS =
      List.of("timestep_time", "vehicle_id", "vehicle_x", "vehicle_y");
  private static final Pattern GEO_OPTION =
      Pattern.compile("fcd-output\\.geo\\s+value=\"(true|1|yes|on)\"", Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final VehicleTypes types;
  private final Consumer<Frame> sink;
  private final Extent extent = new Extent();
  private final Map<String, Vehicle> vehicles = new LinkedHashMap<>();
  private final List<String> vehicleColumns = new ArrayList<>();
  private double firstS = Double.NaN;
  private double timeS = Double.NaN;
  private long withoutAngle;

  private TraceReader(Path file, VehicleTypes types, Consumer<Frame> sink) {
    this.file = file;
    this.types = types;
    this.sink = sink;
  }

  /** Whether a file is a trace rather than a scene file. */
  public static boolean isTrace(Path file) {
    return TextFile.isXml(file) || CsvReader.hasColumns(file, CSV_COLUMNS.subList(0, 1));
  }

  /** Passes each frame to the sink, and returns what the trace spans, in words. */
  static String read(
      Path file, List<Path> typeFiles, Consumer<Frame> sink, Consumer<String> warnings) {
    TraceReader trace = new TraceReader(file, new VehicleTypes(typeFiles), sink);
    if (TextFile.isXml(file)) {
      XmlReader.read(file, trace::element);
    } else {
      CsvReader.read(file, CSV_COLUMNS, trace::row);
    }
    trace.finish(warnings);
    return "the trace runs from "
        + Numbers.plain(trace.firstS)
        + " s to "
        + Numbers.plain(trace.timeS)
        + " s, and its vehicles span "
        + trace.extent;
  }

  private boolean element(XmlReader xml) {
    if (xml.is("vehicle") && !Double.isNaN(timeS)) {
      vehicle(xml, "");
    } else if (xml.is("timestep")) {
      time(xml, "time");
    } else if (!xml.root().equalsIgnoreCase("fcd-export")) {
      throw xml.bad(
          "this is a <" + xml.root() + "> file, not a trace; write one with SUMO's --fcd-output");
    } else if (xml.is("vehicle")) {
      throw xml.bad("a vehicle stands outside any <timestep>; put it in one");
    } else if (xml.is(xml.root()) && GEO_OPTION.matcher(xml.headerComments()).find()) {
      throw geographic();
    }
    return true;
  }

  private boolean row(CsvReader row) {
    time(row, "timestep_time");
    if (vehicleColumns.isEmpty()) {
      row.columns().stream()
          .filter(name -> name.startsWith("vehicle_"))
          .forEach(vehicleColumns::add);
    }
    if (vehicleColumns.stream().anyMatch(column -> !row.text(column).isEmpty())) {
      if (vehicleColumns.stream().anyMatch(row::endsBefore)) {
        throw row.bad(
            "the row has fewer cells than the header: the file may be truncated; let SUMO finish,"
                + " or copy it again");
      }
      vehicle(row, "vehicle_");
    }
    return true;
  }

  private void time(Fields fields, String name) {
    double nowS = seconds(fields, name);
    if (nowS < timeS) {
      throw fields.bad(
          "time goes back from "
              + Numbers.plain(timeS)
              + " to "
              + Numbers.plain(nowS)
              + " s; sort the trace by time");
    }
    if (nowS > timeS) {
      endFrame();
    }
    firstS = Double.isNaN(firstS) ? nowS : firstS;
    timeS = nowS;
  }

  /** Under --human-readable-time SUMO writes [days:]hours:minutes:seconds. */
  private static double seconds(Fields fields, String name) {
    String text = fields.text(name);
    if (!text.contains(":") || !text.matches("(\\d{1,4}:)?\\d\\d?:\\d\\d:\\d\\d(\\.\\d+)?")) {
      return fields.number(name);
    }
    double[] parts = Stream.of(text.split(":", -1)).mapToDouble(Double::parseDouble).toArray();
    int last = parts.length - 1;
    return parts[last]
        + 60 * parts[last - 1]
        + 3600 * parts[last - 2]
        + (last == 3 ? 86_400 * parts[0] : 0);
  }

  /** SUMO gives the middle of the front bumper, and an angle clockwise from north. */
  private void vehicle(Fields fields, String prefix) {
    String id = fields.required(prefix + "id");
    double x = fields.number(prefix + "x");
    double y = fields.number(prefix + "y");
    double angleDeg = fields.number(prefix + "angle", Double.NaN);
    VehicleTypes.Size size = types.of(fields.text(prefix + "type"));
    extent.include(x, y);
    double headingDeg = 0;
    if (Double.isNaN(angleDeg)) {
      withoutAngle++;
    } else {
      x -= size.lengthM() / 2 * StrictMath.sin(Math.toRadians(angleDeg));
      y -= size.lengthM() / 2 * StrictMath.cos(Math.toRadians(angleDeg));
      headingDeg = 90 - angleDeg;
    }
    if (vehicles.put(
            id, new Vehicle(id, x, y, headingDeg, size.lengthM(), size.widthM(), size.heightM()))
        != null) {
      throw fields.bad(
          "vehicle "
              + BadInput.quote(id)
              + " appears twice at "
              + Numbers.plain(timeS)
              + " s; keep one");
    }
  }

  private void endFrame() {
    sink.accept(new Frame(timeS, List.copyOf(vehicles.values())));
    vehicles.clear();
  }

  private void finish(Consumer<String> warnings) {
    if (Double.isNaN(timeS)) {
      throw new BadInput(
          file.toString(), "has no timestep; write a trace with SUMO's --fcd-output");
    }
    if (extent.looksGeographic()) {
      throw geographic();
    }
    endFrame();
    if (withoutAngle > 0) {
      warnings.accept(
          file
              + ": no angle in "
              + Numbers.count(withoutAngle, "record")
              + "; there the position is taken as the centre, and the vehicle points along x");
    }
    if (!types.unknown().isEmpty()) {
      warnings.accept(
          file
              + ": vehicle types without a size count as passenger cars: "
              + String.join(", ", types.unknown())
              + "; name their files in vehicle_types");
    }
  }

  private BadInput geographic() {
    return new BadInput(
        file.toString(),
        "its positions are longitude and latitude, not metres; run SUMO without --fcd-output.geo");
  }
}
