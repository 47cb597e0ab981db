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
  private double firstS = Double.NaN;
  private double timeS = Double.NaN;
  private long withoutAngle;
  private int idChars;

  public TraceReader(
      TracePreview preview,
      GeoReference location,
      Optional<NetworkFile> network,
      List<Path> typeFiles) {
    this.location = location;
    this.network = network;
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
    trace.read(fields -> time(fields, sink), this::record);
    if (Double.isNaN(timeS)) {
      throw new BadInput(
          trace.path().toString(), "has no timestep; write a trace with SUMO's --fcd-output");
    }
    endFrame(sink);
    warnOfGuesses(warning -> warnings.accept(trace.path() + ": " + warning));
    return "the trace runs from "
        + Numbers.plain(firstS)
        + " s to "
        + Numbers.plain(timeS)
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
    return new TracedVehicle(
        new Vehicle(id, x, y, headingDeg, type.lengthM(), type.widthM(), type.heightM()),
        type.vehicleClass(),
        front[0],
        front[1],
        lenient(fields, columns.z()),
        standing,
        standing
            && network.isPresent()
            && network.get().isBeside(fields.text(columns.lane()), front[0], front[1]));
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
    vehicles.clear();
    idChars = 0;
  }

  private void warnOfGuesses(Consumer<String> warnings) {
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
