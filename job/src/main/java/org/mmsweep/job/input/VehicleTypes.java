package org.mmsweep.job.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.mmsweep.job.text.XmlReader;
import org.mmsweep.model.scene.Vehicle;

/** The size of each SUMO vehicle type: from its vType, or else from its class. */
final class VehicleTypes {
  record Size(double lengthM, double widthM, double heightM) {}

  private static final Size PASSENGER = new Size(5, 1.8, 1.5);

  /**
   * SUMO's defaults; its other classes have a passenger car's size. Riders count as no taller than
   * a car, as they do not block like a bus.
   */
  private static final Map<String, Size> OF_CLASS =
      Map.ofEntries(
          Map.entry("delivery", new Size(6.5, 2.16, 2.86)),
          Map.entry("emergency", new Size(6.5, 2.16, 2.86)),
          Map.entry("truck", new Size(7.1, 2.4, 2.4)),
          Map.entry("trailer", new Size(16.5, 2.55, 4)),
          Map.entry("bus", new Size(12, 2.5, 3.4)),
          Map.entry("coach", new Size(14, 2.6, 4)),
          Map.entry("motorcycle", new Size(2.2, 0.9, 1.5)),
          Map.entry("moped", new Size(2.1, 0.8, 1.5)),
          Map.entry("bicycle", new Size(1.6, 0.65, 1.5)),
          Map.entry("pedestrian", new Size(0.215, 0.478, 1.5)),
          Map.entry("tram", new Size(22, 2.4, 3.2)),
          Map.entry("rail_urban", new Size(109.5, 3, 3.6)),
          Map.entry("rail", new Size(135, 2.84, 3.75)),
          Map.entry("rail_electric", new Size(200, 2.95, 3.89)),
          Map.entry("rail_fast", new Size(200, 2.95, 3.89)),
          Map.entry("ship", new Size(17, 4, 4)));

  private final Map<String, Size> sizes =
      new HashMap<>(
          Map.of(
              "",
              PASSENGER,
              "DEFAULT_VEHTYPE",
              PASSENGER,
              "DEFAULT_TAXITYPE",
              PASSENGER,
              "DEFAULT_BIKETYPE",
              ofClass("bicycle")));
  private final Set<String> unknown = new TreeSet<>();

  VehicleTypes(List<Path> files) {
    for (Path file : files) {
      XmlReader.read(
          file,
          xml -> {
            if (xml.is("vType")) {
              Size usual = ofClass(xml.text("vClass"));
              String id = xml.required("id");
              double lengthM = xml.size("length", usual.lengthM());
              double widthM = xml.size("width", usual.widthM());
              // Without a class, the length tells a bus from a car, as in a scene file.
              double heightM =
                  xml.text("vClass").isEmpty()
                      ? new Vehicle(id, 0, 0, 0, lengthM, widthM).heightM()
                      : usual.heightM();
              sizes.put(id, new Size(lengthM, widthM, xml.size("height", heightM)));
            }
            return true;
          });
    }
  }

  private static Size ofClass(String vehicleClass) {
    return OF_CLASS.getOrDefault(vehicleClass.toLowerCase(Locale.ROOT), PASSENGER);
  }

  /**
   * A type that no file defines is a passenger car. SUMO calls one vehicle's own copy "type@id".
   */
  Size of(String type) {
    Size size = sizes.get(type);
    if (size == null && type.contains("@")) {
      size = sizes.get(type.substring(0, type.indexOf('@')));
    }
    if (size == null && unknown.size() < 10) {
      unknown.add(type);
    }
    return size == null ? PASSENGER : size;
  }

  /** Some of the types that were asked for and that no file defines. */
  Set<String> unknown() {
    return unknown;
  }
}
