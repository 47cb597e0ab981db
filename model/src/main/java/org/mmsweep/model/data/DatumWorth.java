package org.mmsweep.model.data;

import java.util.Arrays;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Gains;
import org.mmsweep.model.radio.Network;

/**
 * A whole datum is worth what it adds to its receiver, plus a multiple of what it would add on
 * average to everyone: the receiver can pass it on. What few data cover counts for more, since the
 * rest arrives with other data anyway.
 */
final class DatumWorth implements Worth {
  /** What n data cover counts as n to the power of minus this. */
  private static final double RARITY = 0.3;

  private static final double PASSING_ON = 2;

  private final Holdings holdings;
  private final Network network;
  private final Gains gains;
  private final double[] demand;
  private final double[] bestGain;
  private final int[] bestDatum;

  DatumWorth(Holdings holdings, Coverage coverage) {
    this.holdings = holdings;
    network = holdings.network();
    double[] rarity = new double[network.size() + 1];
    Arrays.setAll(rarity, n -> StrictMath.pow(n, -RARITY));
    gains = holdings.gainsOver(coverage.reweighted(n -> rarity[n]));
    demand = new double[network.size()];
    bestGain = new double[network.links()];
    bestDatum = new int[network.links()];
  }

  @Override
  public boolean update() {
    Arrays.fill(demand, 0);
    BitMatrix adding = gains.adding();
    for (int vehicle = 0; vehicle < demand.length; vehicle++) {
      for (int k = adding.next(vehicle, 0); k >= 0; k = adding.next(vehicle, k + 1)) {
        demand[k] += gains.gain(vehicle, k) / demand.length;
      }
    }
    boolean anyGain = false;
    for (int link = 0; link < network.links(); link++) {
      int rx = network.rx(link);
      double most = 0;
      bestDatum[link] = holdings.nextCandidate(link, 0);
      for (int w = 0; w < adding.words(); w++) {
        long useful = holdings.candidateWord(link, w) & adding.word(rx, w);
        for (; useful != 0; useful &= useful - 1) {
          int k = BitMatrix.lowest(w, useful);
          double worth = gains.gain(rx, k) + PASSING_ON * demand[k];
          if (worth > most) {
            most = worth;
            bestDatum[link] = k;
          }
        }
      }
      anyGain |= most > 0;
      bestGain[link] = bestDatum[link] < 0 ? 0 : FILLER + most;
    }
    return anyGain;
  }

  @Override
  public double gain(int link) {
    return bestGain[link];
  }

  @Override
  public int datum(int link) {
    return bestDatum[link];
  }

  @Override
  public int kicks() {
    return 10;
  }
}
