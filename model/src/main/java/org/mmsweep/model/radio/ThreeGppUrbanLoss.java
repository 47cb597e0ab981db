package org.mmsweep.model.radio;

/** The urban V2V path loss of 3GPP TR 37.885, with oxygen absorption. */
public final class ThreeGppUrbanLoss implements Propagation {
  private static final int OXYGEN_FROM_GHZ = 52;

  /** At each whole GHz from 52 to 68; linear between them, and nothing outside. */
  private static final double[] OXYGEN_DB_PER_KM = {
    0, 1, 2.2, 4, 6.6, 9.7, 12.6, 14.6, 15, 14.6, 14.3, 10.5, 6.8, 3.9, 1.9, 1, 0
  };

  private final double lgFrequency;
  private final double oxygenDbPerM;

  public ThreeGppUrbanLoss(double frequencyGhz) {
    lgFrequency = StrictMath.log10(frequencyGhz);
    oxygenDbPerM = oxygenDbPerKm(frequencyGhz) / 1000;
  }

  @Override
  public double lossDb(Sightline path, double shadowing, double blockage) {
    double lgDistance = StrictMath.log10(path.distanceM());
    double oxygenDb = oxygenDbPerM * path.distanceM();
    if (path.behindBuilding()) {
      return 36.85 + 30 * lgDistance + 18.9 * lgFrequency + 4 * shadowing + oxygenDb;
    }
    double clearDb = 38.77 + 16.7 * lgDistance + 18.2 * lgFrequency + 3 * shadowing + oxygenDb;
    if (path.tallest() == Sightline.Height.BELOW_BOTH) {
      return clearDb;
    }
    double nearDb =
        path.tallest() == Sightline.Height.ABOVE_BOTH ? 9 + 4.5 * blockage : 5 + 4 * blockage;
    return clearDb + Math.max(0, nearDb + Math.max(0, 15 * lgDistance - 41));
  }

  private static double oxygenDbPerKm(double frequencyGhz) {
    double place = frequencyGhz - OXYGEN_FROM_GHZ;
    if (place <= 0 || place >= OXYGEN_DB_PER_KM.length - 1) {
      return 0;
    }
    int below = (int) place;
    return OXYGEN_DB_PER_KM[below]
        + (place - below) * (OXYGEN_DB_PER_KM[below + 1] - OXYGEN_DB_PER_KM[below]);
  }
}
