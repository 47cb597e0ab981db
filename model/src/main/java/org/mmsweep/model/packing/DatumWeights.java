package org.mmsweep.model.packing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mmsweep.model.data.Holdings;
import org.mmsweep.model.knowledge.Belief;

/** Weights of 0 or more that depend on the datum alone. */
public final class DatumWeights extends LinkWeights {
  private final Holdings holdings;
  private final double[] ofDatum;
  private final boolean rising;
  private final boolean uniform;

  public DatumWeights(Belief belief, IntToDoubleFunction weight) {
    super(belief);
    holdings = belief.holdings();
    ofDatum = new double[network.size()];
    Arrays.setAll(ofDatum, weight);
    boolean sorted = true;
    for (int datum = 1; datum < ofDatum.length; datum++) {
      sorted &= ofDatum[datum - 1] <= ofDatum[datum];
    }
    rising = sorted;
    heaviest = ofDatum.length == 0 ? 0 : ofDatum[0];
    uniform = rising && (ofDatum.length == 0 || ofDatum[ofDatum.length - 1] == heaviest);
    Arrays.fill(ofLink, heaviest);
    Arrays.fill(heaviestAt, heaviest);
  }

  @Override
  void weighLinks() {
    if (!uniform || !chances.areCertain()) {
      for (int link = 0; link < ofLink.length; link++) {
        ofLink[link] = heaviestCandidate(link);
      }
      finish();
    }
  }

  private double heaviestCandidate(int link) {
    if (rising) {
      return ofDatum[Math.max(0, holdings.lastCandidate(link))];
    }
    double most = 0;
    for (int k = holdings.nextCandidate(link, 0); k >= 0; k = holdings.nextCandidate(link, k + 1)) {
      most = Math.max(most, ofDatum[k]);
    }
    return most;
  }

  @Override
  int bestDatum(int link, int crowd) {
    double score = heaviestCandidate(link) / crowd;
    int datum = holdings.nextCandidate(link, 0);
    while (ofDatum[datum] / crowd < score) {
      datum = holdings.nextCandidate(link, datum + 1);
    }
    return datum;
  }
}
