package org.mmsweep.model.scene;

import java.util.List;
import java.util.Set;

/**
 * One instant at a junction whose centre is the origin.
 *
 * @param unequipped the ids of vehicles that have no radio, and only block
 */
public record Scene(List<Vehicle> vehicles, Buildings buildings, Set<String> unequipped) {
  public Scene {
    vehicles = List.copyOf(vehicles);
    unequipped = Set.copyOf(unequipped);
  }

  /** A scene in which any vehicle may have a radio. */
  public Scene(List<Vehicle> vehicles, Buildings buildings) {
    this(vehicles, buildings, Set.of());
  }
}
