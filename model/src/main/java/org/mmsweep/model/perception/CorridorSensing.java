package org.mmsweep.model.perception;

import java.util.Arrays;
import java.util.List;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.traffic.Lineup;

/**
 * The paper's sensor. In each corridor that a vehicle stands in, its datum covers the full width
 * over a stretch {@code rangeM} long, centred on the vehicle. The areas are exact.
 */
public record CorridorSensing(double halfWidthM, double rangeM) implements Sensing {

  @Override
  public Coverage cover(Lineup lineup) {
    double h = halfWidthM;
    double reachM = rangeM / 2;
    List<Vehicle> vehicles = lineup.participants();
    Edges alongX = new Edges();
    Edges alongY = new Edges();
    for (int k = 0; k < vehicles.size(); k++) {
      Vehicle v = vehicles.get(k);
      if (Math.abs(v.y()) <= h) {
        alongX.addStretch(k, v.x() - reachM, v.x() + reachM);
      }
      if (Math.abs(v.x()) <= h) {
        alongY.addStretch(k, v.y() - reachM, v.y() + reachM);
      }
    }
    CoverageBuilder ground = new CoverageBuilder(vehicles.size());
    for (Edges road : List.of(alongX, alongY)) {
      road.sweep(ground, -Double.MAX_VALUE, -h, 2 * h);
      road.sweep(ground, h, Double.MAX_VALUE, 2 * h);
    }
    coverCrossing(vehicles, ground);
    return ground.build();
  }

  /** Cuts the square that both corridors share into strips, where a stretch of road Y ends. */
  private void coverCrossing(List<Vehicle> vehicles, CoverageBuilder ground) {
    double h = halfWidthM;
    double reachM = rangeM / 2;
    double[] cuts = new double[2 * vehicles.size() + 1];
    Arrays.fill(cuts, h);
    for (int k = 0; k < vehicles.size(); k++) {
      if (Math.abs(vehicles.get(k).x()) <= h) {
        cuts[2 * k] = Math.min(h, vehicles.get(k).y() - reachM);
        cuts[2 * k + 1] = Math.min(h, vehicles.get(k).y() + reachM);
      }
    }
    Arrays.sort(cuts);
    Edges strip = new Edges();
    double bottom = -h;
    for (double top : cuts) {
      if (top > bottom) {
        strip.clear();
        for (int k = 0; k < vehicles.size(); k++) {
          Vehicle v = vehicles.get(k);
          if (Math.abs(v.x()) <= h && Math.abs(v.y() - (bottom + top) / 2) < reachM) {
            strip.addStretch(k, -h, h);
          } else if (Math.abs(v.y()) <= h) {
            strip.addStretch(k, Math.max(-h, v.x() - reachM), Math.min(h, v.x() + reachM));
          }
        }
        strip.sweep(ground, -h, h, top - bottom);
        bottom = top;
      }
    }
  }
}
