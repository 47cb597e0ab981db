package org.mmsweep.model.radio;

import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.traffic.Lineup;

/** The sightline and bearing between every two participants. */
public final class Paths {
  private final int size;
  private final Sightline[] sightlines;
  private final double[][] bearingDeg;

  public Paths(Lineup lineup) {
    size = lineup.size();
    sightlines = new Sightline[size * size];
    bearingDeg = new double[size][size];
    Obstacles obstacles = new Obstacles(lineup);
    for (int j = 0; j < size; j++) {
      Vehicle to = lineup.vehicles().get(j);
      for (int i = 0; i < j; i++) {
        Vehicle from = lineup.vehicles().get(i);
        double deg = Math.toDegrees(StrictMath.atan2(to.y() - from.y(), to.x() - from.x()));
        bearingDeg[i][j] = deg;
        bearingDeg[j][i] = deg > 0 ? deg - 180 : deg + 180;
        sightlines[i * size + j] = obstacles.between(i, j);
      }
    }
  }

  int size() {
    return size;
  }

  /** For i below j. */
  Sightline sightline(int i, int j) {
    return sightlines[i * size + j];
  }

  double[] bearingsDeg(int from) {
    return bearingDeg[from];
  }
}
