package org.mmsweep.model.perception;

import org.mmsweep.model.bits.BitMatrix;

/** Each vehicle's perceivable area, kept up to date as it receives data. */
public final class Perception {
  private final Coverage coverage;
  private final BitMatrix seen;
  private final long[] areaUnits;

  /** Starts with each vehicle holding its own datum. */
  public Perception(Coverage coverage) {
    this.coverage = coverage;
    seen = new BitMatrix(coverage.data(), coverage.patches());
    areaUnits = new long[coverage.data()];
    for (int vehicle = 0; vehicle < areaUnits.length; vehicle++) {
      receive(vehicle, coverage.region(vehicle));
    }
  }

  public void receive(int vehicle, Region ground) {
    for (int w = 0; w < seen.words(); w++) {
      see(vehicle, w, ground.word(w));
    }
  }

  private void see(int vehicle, int w, long patches) {
    long fresh = patches & ~seen.word(vehicle, w);
    seen.setWord(vehicle, w, seen.word(vehicle, w) | fresh);
    for (; fresh != 0; fresh &= fresh - 1) {
      areaUnits[vehicle] += coverage.units(BitMatrix.lowest(w, fresh));
    }
  }

  /** The vehicle's normalized perceivable area. */
  public double area(int vehicle) {
    return coverage.normalized((double) areaUnits[vehicle]);
  }
}
