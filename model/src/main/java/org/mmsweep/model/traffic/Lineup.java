package org.mmsweep.model.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/**
 * The vehicles that matter: first the participants, then those that reach in far enough to block a
 * path, each by rising distance from the origin.
 *
 * @param size the number of participants
 * @param leftOut the equipped vehicles within the radius that are not among the nearest
 */
public record Lineup(List<Vehicle> vehicles, int size, int leftOut, Buildings buildings) {
  /**
   * Of the nearest {@code most} vehicles within {@code radiusM} that may have a radio, ties in the
   * scene's order, selects those that do.
   */
  public static Lineup of(Scene scene, int most, double radiusM, Predicate<Vehicle> equipped) {
    List<Vehicle> sorted = new ArrayList<>(scene.vehicles());
    sorted.sort(Comparator.comparingDouble(Vehicle::distanceM));
    List<Vehicle> vehicles = new ArrayList<>();
    List<Vehicle> others = new ArrayList<>();
    int eligible = 0;
    int leftOut = 0;
    for (Vehicle vehicle : sorted) {
      boolean isEligible =
          vehicle.distanceM() <= radiusM && !scene.unequipped().contains(vehicle.id());
      eligible += isEligible ? 1 : 0;
      boolean hasRadio = isEligible && equipped.test(vehicle);
      leftOut += hasRadio && eligible > most ? 1 : 0;
      (hasRadio && eligible <= most ? vehicles : others).add(vehicle);
    }
    int size = vehicles.size();
    double edgeM = size == 0 ? Double.NEGATIVE_INFINITY : vehicles.get(size - 1).distanceM();
    others.removeIf(vehicle -> vehicle.distanceM() - vehicle.halfDiagonalM() > edgeM);
    vehicles.addAll(others);
    return new Lineup(vehicles, size, leftOut, scene.buildings());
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
    return new Lineup(moved, size, leftOut, buildings);
  }
}
