package org.mmsweep.model.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/**
 * The vehicles that matter, by rising distance from the origin: first the participants, then those
 * that reach in far enough to block a path.
 *
 * @param size the number of participants
 */
public record Lineup(List<Vehicle> vehicles, int size, Buildings buildings) {

  /**
   * Selects the nearest {@code most} vehicles within {@code radiusM}, ties in the scene's order.
   */
  public static Lineup of(Scene scene, int most, double radiusM) {
    List<Vehicle> sorted = new ArrayList<>(scene.vehicles());
    sorted.sort(Comparator.comparingDouble(Vehicle::distanceM));
    int size = 0;
    while (size < Math.min(most, sorted.size()) && sorted.get(size).distanceM() <= radiusM) {
      size++;
    }
    double edgeM = size == 0 ? Double.NEGATIVE_INFINITY : sorted.get(size - 1).distanceM();
    sorted.removeIf(vehicle -> vehicle.distanceM() - vehicle.halfDiagonalM() > edgeM);
    return new Lineup(sorted, size, scene.buildings());
  }

  public List<Vehicle> participants() {
    return vehicles.subList(0, size);
  }

  /** The same lineup as the roadside unit hears of it: each coordinate has a normal error. */
  public Lineup reported(double deviationM, Draws draws) {
    List<Vehicle> moved = new ArrayList<>();
    for (Vehicle vehicle : vehicles) {
      moved.add(vehicle.movedBy(deviationM * draws.normal(), deviationM * draws.normal()));
    }
    return new Lineup(moved, size, buildings);
  }
}
