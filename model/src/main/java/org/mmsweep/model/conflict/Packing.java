package org.mmsweep.model.conflict;

import org.mmsweep.model.radio.Network;

/** The transmissions chosen so far for one slot. Callers keep out links that conflict pairwise. */
public final class Packing {
  /** Leaves room for rounding, as execution adds the same powers in another order. */
  private static final double SAFE_SHARE = 1 - 1e-9;

  private final Network network;
  private final boolean limitsSum;
  private final int[] links;
  private final int[] data;

  /** The further interference that each receiver can bear; row n holds it for a slot of size n. */
  private final double[][] spareMw;

  private int size;

  public Packing(Network network, boolean limitsSum) {
    this.network = network;
    this.limitsSum = limitsSum;
    int most = network.size() / 2;
    links = new int[most];
    data = new int[most];
    spareMw = new double[limitsSum ? most + 1 : 0][most];
  }

  public int size() {
    return size;
  }

  public int link(int index) {
    return links[index];
  }

  public int datum(int index) {
    return data[index];
  }

  public void clear() {
    size = 0;
  }

  /** Adds a transmission, unless the summed interference is limited and would grow too large. */
  public boolean tryAdd(int link, int datum) {
    if (limitsSum && !bears(link)) {
      return false;
    }
    links[size] = link;
    data[size++] = datum;
    return true;
  }

  private boolean bears(int link) {
    double[] before = spareMw[size];
    double[] after = spareMw[size + 1];
    double ownMw = network.toleratedMw(link) * SAFE_SHARE;
    for (int s = 0; s < size; s++) {
      ownMw -= network.interferenceMw(links[s], link);
      after[s] = before[s] - network.interferenceMw(link, links[s]);
      if (after[s] < 0 || ownMw < 0) {
        return false;
      }
    }
    after[size] = ownMw;
    return true;
  }
}
