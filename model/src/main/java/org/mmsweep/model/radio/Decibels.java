package org.mmsweep.model.radio;

/** Conversions between decibels and power ratios. */
public final class Decibels {
  private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

  private Decibels() {}

  public static double toRatio(double db) {
    return StrictMath.exp(db * NEPERS_PER_DB);
  }

  public static double of(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }
}
