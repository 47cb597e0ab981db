package org.mmsweep.model.radio;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * The power that any participant receives from any other, however both aim.
 *
 * <p>That power is the transmit power, times both gains, over the loss. Each end's <i>coupling</i>
 * is its gain times the square root of the rest, so every power is a product of two table entries.
 */
public final class Channel {
  private final int size;

  /** Indexed by [at * size + toward][aimed at]. Paths that carry nothing share one row of zeros. */
  private final double[][] coupling;

  private final double[] silence;

  /** The channel that a planner expects: mean losses, and beams exactly on target. */
  public static Channel expected(Paths paths, Radio radio, Propagation propagation) {
    return new Channel(paths, paths, radio, propagation, () -> 0);
  }

  /**
   * A channel along {@code paths}, with beams that follow the bearings of {@code aimedBy}.
   *
   * @param normals asked twice for each pair, the nearest participants' pairs first
   */
  public Channel(
      Paths paths, Paths aimedBy, Radio radio, Propagation propagation, DoubleSupplier normals) {
    size = paths.size();
    coupling = new double[size * size][];
    silence = new double[size];
    Arrays.fill(coupling, silence);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < j; i++) {
        double lossDb =
            propagation.lossDb(paths.sightline(i, j), normals.getAsDouble(), normals.getAsDouble());
        if (lossDb < Double.POSITIVE_INFINITY) {
          double root = Decibels.toRatio((radio.txPowerDbm() - lossDb) / 2);
          coupling[i * size + j] =
              row(root, radio.antenna(), paths.bearingsDeg(i)[j], aimedBy.bearingsDeg(i));
          coupling[j * size + i] =
              row(root, radio.antenna(), paths.bearingsDeg(j)[i], aimedBy.bearingsDeg(j));
        }
      }
    }
  }

  private static double[] row(double root, Antenna antenna, double towardDeg, double[] aimsDeg) {
    double[] row = new double[aimsDeg.length];
    for (int aim = 0; aim < row.length; aim++) {
      row[aim] = root * antenna.gain(towardDeg, aimsDeg[aim]);
    }
    return row;
  }

  public int size() {
    return size;
  }

  /** Whether any power passes between two participants. */
  public boolean carries(int i, int j) {
    return couplings(i, j) != silence;
  }

  /**
   * One end's factor in the power between {@code at} and {@code toward}, by whom it aims at.
   * Callers must not change the array.
   */
  public double[] couplings(int at, int toward) {
    return coupling[at * size + toward];
  }

  /** The power of a transmission from i at its receiver j. */
  public double signalMw(int i, int j) {
    return interferenceMw(i, j, i, j);
  }

  /** The power of a transmission from p to q at j, who is listening to i. */
  public double interferenceMw(int p, int q, int i, int j) {
    return couplings(p, j)[q] * couplings(j, p)[i];
  }
}
