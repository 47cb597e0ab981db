package org.mmsweep.model.packing;

import java.util.Arrays;
import org.mmsweep.model.knowledge.Holdings;
import org.mmsweep.model.radio.Network;

/** A weight for each datum and, in each slot, the weight of each link's heaviest candidate. */
final class DatumWeights {
  private final Network network;
  private final double[] ofDatum;
  private final double[] ofLink;
  private final double[] heaviestAt;
  private final boolean rising;
  private final boolean uniform;
  private double heaviest;

  DatumWeights(Network network, double[] ofDatum) {
    this.network = network;
    this.ofDatum = ofDatum;
    boolean sorted = true;
    for (int datum = 1; datum < ofDatum.length; datum++) {
      sorted &= ofDatum[datum - 1] <= ofDatum[datum];
    }
    rising = sorted;
    double first = ofDatum.length == 0 ? 0 : ofDatum[0];
    uniform = rising && (ofDatum.length == 0 || ofDatum[ofDatum.length - 1] == first);
    ofLink = new double[network.links()];
    heaviestAt = new double[network.size()];
    Arrays.fill(ofLink, first);
    Arrays.fill(heaviestAt, first);
    heaviest = first;
  }

  void weighLinks(Holdings holdings) {
    if (uniform) {
      return;
    }
    for (int link = 0; link < ofLink.length; link++) {
      ofLink[link] = heaviestCandidate(link, holdings);
    }
    heaviest = 0;
    for (int i = 0; i < heaviestAt.length; i++) {
      long most = 0; // weights are not negative, so their bits order them, and without a branch
      for (int link = network.firstFrom(i), end = network.firstFrom(i + 1); link < end; link++) {
        most = Math.max(most, Math.max(bits(link), bits(network.reverse(link))));
      }
      heaviestAt[i] = Double.longBitsToDouble(most);
      heaviest = Math.max(heaviest, heaviestAt[i]);
    }
  }

  private long bits(int link) {
    return Double.doubleToRawLongBits(ofLink[link]);
  }

  private double heaviestCandidate(int link, Holdings holdings) {
    if (rising) {
      return ofDatum[Math.max(0, holdings.lastCandidate(link))];
    }
    double most = 0;
    for (int k = holdings.nextCandidate(link, 0); k >= 0; k = holdings.nextCandidate(link, k + 1)) {
      most = Math.max(most, ofDatum[k]);
    }
    return most;
  }

  /** No link is heavier. */
  double heaviest() {
    return heaviest;
  }

  double ofLink(int link) {
    return ofLink[link];
  }

  /** No link at the vehicle is heavier. */
  double heaviestAt(int vehicle) {
    return heaviestAt[vehicle];
  }

  /** The lowest datum that has its link's score. Two weights may round to the same quotient. */
  int bestDatum(int link, int crowd, Holdings holdings) {
    double score = ofLink[link] / crowd;
    int datum = holdings.nextCandidate(link, 0);
    while (ofDatum[datum] / crowd < score) {
      datum = holdings.nextCandidate(link, datum + 1);
    }
    return datum;
  }
}
