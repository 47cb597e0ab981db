package org.mmsweep.model.radio;

import java.util.List;

/**
 * The paper's path loss, after Yamamoto et al. (2008): 10 A log10(d) + C + 0.015 d, with A and C
 * chosen by the number of blocking vehicles. Nothing passes a building.
 *
 * @param extraBlockerDb added for each blocker past the table's last row
 */
public record YamamotoLoss(List<Row> table, double extraBlockerDb, double shadowingDb)
    implements Propagation {
  private static final double OXYGEN_DB_PER_M = 0.015;

  /** The constants for one number of blockers, from 0. */
  public record Row(double a, double cDb) {}

  @Override
  public double lossDb(Sightline path, double shadowing, double blockage) {
    if (path.behindBuilding()) {
      return Double.POSITIVE_INFINITY;
    }
    int tabled = Math.min(path.blockers(), table.size() - 1);
    Row row = table.get(tabled);
    return 10 * row.a() * StrictMath.log10(path.distanceM())
        + row.cDb()
        + extraBlockerDb * (path.blockers() - tabled)
        + OXYGEN_DB_PER_M * path.distanceM()
        + shadowingDb * shadowing;
  }
}
