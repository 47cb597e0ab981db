package org.mmsweep.model.scene;

import java.util.List;

/** One instant at a junction whose centre is the origin. */
public record Scene(List<Vehicle> vehicles, Buildings buildings) {
  public Scene {
    vehicles = List.copyOf(vehicles);
  }
}
