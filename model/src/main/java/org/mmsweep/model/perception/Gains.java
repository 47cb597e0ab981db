package org.mmsweep.model.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.mmsweep.model.bits.BitMatrix;

/** The area that each datum would add to each vehicle, kept up to date as vehicles receive data. */
public final class Gains {
  private final Coverage coverage;
  private final BitMatrix seen;
  private final BitMatrix adding;
  private final long[][] gainUnits;
  private final double sharePerUnit;

  /** Starts with some of the vehicles holding their own data. */
  public Gains(Coverage coverage, IntPredicate holdsOwn) {
    this.coverage = coverage;
    int size = coverage.data();
    seen = new BitMatrix(size, coverage.patches());
    adding = new BitMatrix(size, size);
    sharePerUnit = coverage.normalized(1);
    long[] whole = new long[size];
    for (int patch = 0; patch < coverage.patches(); patch++) {
      coverage.credit(whole, patch, coverage.units(patch));
    }
    gainUnits = new long[size][];
    for (int vehicle = 0; vehicle < size; vehicle++) {
      gainUnits[vehicle] = whole.clone();
      adding.fill(vehicle, size);
      if (holdsOwn.test(vehicle)) {
        receive(vehicle, coverage.region(vehicle));
      } else {
        dropSpent(vehicle);
      }
    }
  }

  public Coverage coverage() {
    return coverage;
  }

  public void receive(int vehicle, Region ground) {
    for (int w = 0; w < seen.words(); w++) {
      see(vehicle, w, ground.word(w));
    }
    dropSpent(vehicle);
  }

  private void see(int vehicle, int w, long patches) {
    long fresh = patches & ~seen.word(vehicle, w);
    seen.setWord(vehicle, w, seen.word(vehicle, w) | fresh);
    debit(gainUnits[vehicle], w, fresh);
  }

  private void debit(long[] byDatum, int w, long patches) {
    for (long rest = patches; rest != 0; rest &= rest - 1) {
      int patch = BitMatrix.lowest(w, rest);
      coverage.credit(byDatum, patch, -coverage.units(patch));
    }
  }

  private void dropSpent(int vehicle) {
    for (int k = adding.next(vehicle, 0); k >= 0; k = adding.next(vehicle, k + 1)) {
      if (gainUnits[vehicle][k] == 0) {
        adding.clear(vehicle, k);
      }
    }
  }

  public boolean perceives(int vehicle, int patch) {
    return seen.get(vehicle, patch);
  }

  /** For each vehicle, the data that would add to its area. */
  public BitMatrix adding() {
    return adding;
  }

  /** As a share of the total area, for a datum that adds any. */
  public double gain(int vehicle, int datum) {
    return (double) gainUnits[vehicle][datum] * sharePerUnit;
  }

  /** A datum, and the share of the total area that it adds. */
  public record Pick(int datum, double gain) {}

  /** Up to so many data, each the one that would add most to a vehicle after those before it. */
  public List<Pick> greedyPicks(int vehicle, int most, IntPredicate among) {
    List<Pick> picks = new ArrayList<>();
    long[] left = gainUnits[vehicle].clone();
    long[] had = new long[seen.words()];
    Arrays.setAll(had, w -> seen.word(vehicle, w));
    while (picks.size() < most) {
      int best = -1;
      for (int k = adding.next(vehicle, 0); k >= 0; k = adding.next(vehicle, k + 1)) {
        best = left[k] > (best < 0 ? 0 : left[best]) && among.test(k) ? k : best;
      }
      if (best < 0) {
        break;
      }
      picks.add(new Pick(best, (double) left[best] * sharePerUnit));
      for (int w = 0; w < had.length; w++) {
        debit(left, w, coverage.region(best).word(w) & ~had[w]);
        had[w] |= coverage.region(best).word(w);
      }
    }
    return picks;
  }

  public double gainM2(int vehicle, int datum) {
    return gainUnits[vehicle][datum] / Coverage.UNITS_PER_M2;
  }
}
