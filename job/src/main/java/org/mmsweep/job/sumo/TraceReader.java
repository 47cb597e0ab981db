package org.mmsweep.job.sumo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Fields;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.TruncatedFile;
import org.mmsweep.model.scene.Vehicle;

/** Streams a trace's vehicles, sized and placed on the map, one frame at a time. */
public final class TraceReader {
  private static final int MOST_IN_A_FRAME = 250_000;
  private static final int MOST_ID_CHARS = 25_000_000;
  private static final int MOST_NAMED = 10;

  private static final VehicleType UNTYPED =
      VehicleClasses.PASSENGER.guessed(
          "the trace has no types, and no route file has these vehicles, which count as passenger"
              + " cars: %s; add type to SUMO's --fcd-output.attributes, or name the route files in"
              + " vehicle_types or scenario");

  /** Takes the frames in time order. */
  public interface Sink {
    void accept(double timeS, List<TracedVehicle> vehicles);
  }

  private final TracePreview preview;
  private final TraceFile trace;
  private final TraceColumns columns;
  private final TracePreview.Units units;
  private final GeoReference location;
  private final Optional<NetworkFile> network;
  private final VehicleTypes types;
  private final RouteFileTypes departures;
  private final PersonDetector persons;

  private final BoundingBox extent = new BoundingBox();
  private final Map<String, TracedVehicle> vehicles = new LinkedHashMap<>();
  private final Map<String, Set<String>> guesses = new LinkedHashMap<>();
  private final LastFrameCheck lastFrame = new LastFrameCheck();
  private double firstS = Double.NaN;
  private double timeS = Double.NaN;
  private double lastS = Double.NaN;
  private long withoutAngle;
  private boolean onEdgeAlone;
  private int idChars;

  public TraceReader(
      TracePreview preview,
      GeoReference location,
      Optional<NetworkFile> network,
      List<Path> typeFiles) {
    this.location = location;
    this.network = network;
    this.preview = preview;
    trace = preview.trace();
    columns = trace.columns();
    units = preview.units();
    types = new VehicleTypes(typeFiles);
    departures = RouteFileTypes.ofVehicles(typeFiles);
    persons = new PersonDetector(preview, types, RouteFileTypes.ofPersons(typeFiles));
  }

  /** Passes each frame to the sink, and returns what the trace spans, in words. */
  public String read(Sink sink, Consumer<String> warnings) {
    if (units == TracePreview.Units.DEGREES) {
      if (!location.hasProjection()) {
        throw new BadInput(
            trace.path().toString(),
            "its positions are longitude and latitude, and nothing says how the rest was projected;"
                + " set network or scenario to a map with a projection, or give junction and the"
                + " polygons in longitude and latitude too");
      }
      location.warnOfProjection(warnings);
    }
    Optional<TruncatedFile> truncated = trace.read(fields -> time(fields, sink), this::record);
    if (!Double.isNaN(timeS) && truncated.map(TruncatedFile::isBetweenElements).orElse(true)) {
      endFrame(sink);
    }
    if (Double.isNaN(lastS)) {
      throw truncated.isPresent()
          ? truncated.get()
          : new BadInput(
              trace.path().toString(), "has no timestep; write a trace with SUMO's --fcd-output");
    }
    warnOfEnd(truncated, warnings);
    types.sampling().ifPresent(warnings);
    warnOfGuesses(warning -> warnings.accept(trace.path() + ": " + warning));
    return "the trace runs from "
        + Numbers.plain(firstS)
        + " s to "
        + Numbers.plain(lastS)
        + " s, and its vehicles span "
        + extent;
  }

  private void time(Fields fields, Sink sink) {
    double nowS = SumoTime.seconds(fields, columns.time());
    if (nowS < timeS) {
      throw fields.bad(
          "time goes back from "
              + Numbers.plain(timeS)
              + " to "
              + Numbers.plain(nowS)
              + " s; sort the trace by time");
    }
    if (nowS > timeS) {
      endFrame(sink);
    }
    firstS = Double.isNaN(firstS) ? nowS : firstS;
    timeS = nowS;
  }

  private boolean record(Fields fields) {
    if (persons.isPerson(fields)) {
      return true;
    }
    String id = fields.id(columns.id());
    if (vehicles.put(id, vehicle(id, fields)) != null) {
      throw fields.bad(
          "vehicle "
              + BadInput.quote(id)
              + " appears twice at "
              + Numbers.plain(timeS)
              + " s; keep one"
              + (persons.doubted()
                  ? ", or if one is a person, add tag to SUMO's --fcd-output.attributes"
                  : ""));
    }
    onEdgeAlone =
        onEdgeAlone
            || (PersonDetector.isFilled(fields, columns.edge())
                && !PersonDetector.isFilled(fields, columns.lane())
                && !preview.microscopic());
    idChars += id.length();
    if (vehicles.size() > MOST_IN_A_FRAME || idChars > MOST_ID_CHARS) {
      throw fields.bad(
          "a frame may have "
              + Numbers.count(MOST_IN_A_FRAME, "vehicle")
              + ", with "
              + Numbers.count(MOST_ID_CHARS, "character")
              + " in their ids; record fewer, as with SUMO's --fcd-output.filter-shapes");
    }
    return true;
  }

  /** SUMO gives the middle of the front bumper, and an angle clockwise from the grid's north. */
  private TracedVehicle vehicle(String id, Fields fields) {
    double[] front = position(fields);
    double angleDeg = fields.number(columns.angle(), Double.NaN);
    VehicleType type = type(id, fields.label(columns.type()));
    double x = front[0];
    double y = front[1];
    double headingDeg = 0;
    if (Double.isNaN(angleDeg)) {
      withoutAngle++;
    } else {
      x -= type.lengthM() / 2 * StrictMath.sin(Math.toRadians(angleDeg));
      y -= type.lengthM() / 2 * StrictMath.cos(Math.toRadians(angleDeg));
      headingDeg = 90 - angleDeg;
    }
    boolean standing = !(lenient(fields, columns.speed()) > 0);
    String lane = fields.text(columns.lane());
    boolean laneKnown = network.isPresent() && network.get().hasLane(lane);
    return new TracedVehicle(
        new Vehicle(id, x, y, headingDeg, type.lengthM(), type.widthM(), type.heightM()),
        type.vehicleClass(),
        front[0],
        front[1],
        lenient(fields, columns.z()),
        standing,
        laneKnown,
        standing && laneKnown && network.orElseThrow().isBeside(lane, front[0], front[1]));
  }

  /** A number that only informs, and so is never refused. */
  private static double lenient(Fields fields, String name) {
    return fields.has(name) ? Numbers.parse(fields.text(name).replace(',', '.')) : Double.NaN;
  }

  private double[] position(Fields fields) {
    double x = fields.number(columns.x());
    double y = fields.number(columns.y());
    extent.include(x, y);
    return switch (units) {
      case METRES -> new double[] {x, y};
      case UNSHIFTED_METRES -> location.shifted(x, y);
      case DEGREES -> location.project(x, y, fields);
    };
  }

  private VehicleType type(String vehicleId, String given) {
    Optional<String> typeId = given.isEmpty() ? departures.typeOf(vehicleId) : Optional.of(given);
    VehicleType type = typeId.map(types::of).orElse(UNTYPED);
    if (!type.guess().isEmpty()) {
      Set<String> named = guesses.computeIfAbsent(type.guess(), guess -> new TreeSet<>());
      if (named.size() <= MOST_NAMED) {
        named.add(typeId.orElse(vehicleId));
      }
    }
    return type;
  }

  private void endFrame(Sink sink) {
    sink.accept(timeS, List.copyOf(vehicles.values()));
    lastFrame.add(vehicles.keySet());
    lastS = timeS;
    vehicles.clear();
    idChars = 0;
  }

  private void warnOfEnd(Optional<TruncatedFile> truncated, Consumer<String> warnings) {
    String last = Numbers.plain(lastS) + " s";
    if (truncated.isPresent()) {
      warnings.accept(
          truncated.get().place()
              + ": the file is truncated, as when SUMO is killed, and its last frame may be cut"
              + " short; the whole frames up to "
              + last
              + " are used");
    } else if (trace.lacksLineEnd() || (trace.lacksEndMark() && lastFrame.looksCutShort())) {
      warnings.accept(
          trace.path()
              + ": the last frame, at "
              + last
              + ", may be cut short, as "
              + (trace.lacksLineEnd()
                  ? "its last line has no end"
                  : "it lacks vehicles of the one before")
              + "; if SUMO was killed, leave it out with trace_to_s");
    }
  }

  private void warnOfGuesses(Consumer<String> warnings) {
    if (onEdgeAlone && !trace.options().isMesoscopic()) {
      warnings.accept("its vehicles have an edge and no lane; " + SumoOptions.MESOSCOPIC);
    }
    if (withoutAngle > 0) {
      warnings.accept(
          "no angle in "
              + Numbers.count(withoutAngle, "record")
              + "; there the position is taken as the centre, and the vehicle points along x");
    }
    guesses.forEach(
        (guess, named) -> warnings.accept(guess.replace("%s", Names.some(named, MOST_NAMED))));
    if (persons.doubted() && !guesses.isEmpty()) {
      warnings.accept(
          "nothing in it tells persons from vehicles, so any persons count as vehicles; add tag to"
              + " SUMO's --fcd-output.attributes");
    }
  }
}
