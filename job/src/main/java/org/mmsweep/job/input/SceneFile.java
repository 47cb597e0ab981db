package org.mmsweep.job.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.mmsweep.job.sumo.BoundingBox;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.CsvReader;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.Quoting;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Settings;
import org.mmsweep.model.Simulator;
import org.mmsweep.model.scene.Crossroads;
import org.mmsweep.model.scene.Vehicle;

/**
 * A CSV table of vehicles: id, x, y, and optionally heading_deg, length_m, width_m, height_m and
 * equipped.
 */
public final class SceneFile {
  private static final List<String> COLUMNS =
      List.of("id", "x", "y", "heading_deg", "length_m", "width_m", "height_m", "equipped");
  private static final int MOST_VEHICLES = 100_000;

  /** In degrees this is several kilometres, and in metres less than any vehicle. */
  private static final double WIDEST_DEG = 0.1;

  private final Settings settings;
  private final Crossroads roads;
  private final StreetMap map;
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final Set<String> unequipped = new HashSet<>();
  private final Map<String, String> placeOfId = new HashMap<>();
  private final Map<List<Double>, String> idAt = new HashMap<>();

  private SceneFile(Settings settings, StreetMap map) {
    this.settings = settings;
    this.roads = new Simulator(settings).crossroads();
    this.map = map;
  }

  /**
   * The vehicles, in the map's coordinates. The settings give the sizes that the file leaves out.
   */
  public static Frame read(Path file, Settings settings, StreetMap map, Consumer<String> warnings) {
    SceneFile scene = new SceneFile(settings, map);
    CsvReader.read(
        file,
        COLUMNS.subList(0, 3),
        row -> {
          if (scene.vehicles.isEmpty()) {
            checkColumns(file, row.columns(), warnings);
          }
          if (row.text("id").startsWith("#")) {
            warnings.accept(
                row.place()
                    + ": "
                    + BadInput.quote(row.text("id"))
                    + " is read as a vehicle, not as a comment; to leave it out, delete the row");
          }
          scene.add(row);
          return true;
        });
    if (scene.vehicles.isEmpty()) {
      throw new BadInput(file.toString(), "has no vehicles; add a row for each below the header");
    }
    BoundingBox extent = new BoundingBox();
    scene.vehicles.forEach(vehicle -> extent.include(vehicle.x(), vehicle.y()));
    if (extent.looksGeographic(WIDEST_DEG)) {
      throw new BadInput(
          file.toString(),
          "its positions look like longitude and latitude; give x and y in metres");
    }
    return new Frame(Double.NaN, scene.vehicles, scene.unequipped);
  }

  private static void checkColumns(Path file, List<String> columns, Consumer<String> warnings) {
    List<String> absent = COLUMNS.stream().filter(name -> !columns.contains(name)).toList();
    for (String column : columns) {
      if (!COLUMNS.contains(column)) {
        if (Names.nearest(column, absent).filter(near -> !near.equals("equipped")).isPresent()) {
          throw Names.unknown(file.toString(), "column", column, absent, "");
        }
        warnings.accept(file + ": the column " + BadInput.quote(column) + " is not used");
      }
    }
  }

  private void add(CsvReader row) {
    if (vehicles.size() == MOST_VEHICLES) {
      throw row.bad(
          "a scene may have "
              + Numbers.count(MOST_VEHICLES, "vehicle")
              + "; leave out those far from the junction");
    }
    String id = Quoting.unguarded(row.id("id"));
    if (id.matches("(?i)(grand |sub)?totals?:?|sum:?|average:?")) {
      throw row.bad(
          BadInput.quote(id)
              + " looks like a spreadsheet's summary row; remove the row, or give the vehicle"
              + " another id");
    }
    double x = row.number("x") + 0.0;
    double y = row.number("y") + 0.0;
    String earlier = placeOfId.put(id, row.place());
    if (earlier != null) {
      throw row.bad(
          "the id "
              + BadInput.quote(id)
              + " is also at "
              + earlier
              + "; give each vehicle its own");
    }
    String other = idAt.put(List.of(x, y), id);
    if (other != null) {
      throw row.bad(
          BadInput.quote(id)
              + " is at the same position as "
              + BadInput.quote(other)
              + " ("
              + placeOfId.get(other)
              + "); move or remove one");
    }
    if (row.text("equipped").matches("(?i)false|no|0")) {
      unequipped.add(id);
    } else if (!row.text("equipped").matches("(?i)true|yes|1|")) {
      throw row.bad("equipped is " + BadInput.quote(row.text("equipped")) + "; use true or false");
    }
    Vehicle vehicle =
        new Vehicle(
            id,
            x,
            y,
            row.number("heading_deg", roads.headingDegAt(x - map.originX(), y - map.originY())),
            row.size("length_m", settings.get(Parameters.VEHICLE_LENGTH_M)),
            row.size("width_m", settings.get(Parameters.VEHICLE_WIDTH_M)));
    vehicles.add(
        new Vehicle(
            id,
            x,
            y,
            vehicle.headingDeg(),
            vehicle.lengthM(),
            vehicle.widthM(),
            row.size("height_m", vehicle.heightM())));
  }

  /** The text of a scene file that reads back as exactly these vehicles. */
  public static String format(Frame frame) {
    boolean allEquipped = frame.unequipped().isEmpty();
    List<String> columns = COLUMNS.subList(0, COLUMNS.size() - (allEquipped ? 1 : 0));
    StringBuilder text = new StringBuilder(String.join(",", columns)).append('\n');
    for (Vehicle v : frame.vehicles()) {
      text.append(Quoting.csv(v.id()));
      DoubleStream.of(v.x(), v.y(), v.headingDeg(), v.lengthM(), v.widthM(), v.heightM())
          .forEach(value -> text.append(',').append(Numbers.plain(value)));
      text.append(allEquipped ? "" : "," + !frame.unequipped().contains(v.id())).append('\n');
    }
    return text.toString();
  }
}
