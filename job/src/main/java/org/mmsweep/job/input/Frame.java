package org.mmsweep.job.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/**
 * The vehicles, persons and poles at one instant, by their centres in the map's coordinates.
 *
 * @param timeS NaN if it is not of a trace
 * @param unequipped the ids of the vehicles that only block
 */
public record Frame(
    double timeS,
    List<Vehicle> vehicles,
    Set<String> unequipped,
    List<Vehicle> persons,
    List<Vehicle> roadsideUnits) {
  /** Of a scene that stands on no map. */
  public static Frame of(Scene scene) {
    return new Frame(
        Double.NaN, scene.vehicles(), scene.unequipped(), scene.persons(), scene.roadsideUnits());
  }

  public Frame plus(List<Vehicle> poles) {
    return new Frame(
        timeS,
        vehicles,
        unequipped,
        persons,
        Stream.concat(roadsideUnits.stream(), poles.stream()).toList());
  }
}
