package org.mmsweep.model.conflict;

import org.mmsweep.model.radio.Links;

/** The links chosen so far for one slot. Callers keep out links that conflict pairwise. */
public final class Packing {
  /** Leaves room for rounding, as the air adds the same powers in another order. */
  private static final double SAFE_SHARE = 1 - 1e-9;

  private final Links network;
  private final boolean limitsSum;
  private final int[] links;

  /** The further interference that each receiver can bear. */
  private final double[] spareMw;

  private int size;

  public Packing(Links network, boolean limitsSum) {
    this.network = network;
    this.limitsSum = limitsSum;
    links = new int[network.size() / 2];
    spareMw = new double[links.length];
  }

  public int size() {
    return size;
  }

  public int link(int index) {
    return links[index];
  }

  public void clear() {
    size = 0;
  }

  /** False if the summed interference is limited, and would grow too large with this link. */
  public boolean bears(int link) {
    double ownMw = network.toleratedMw(link) * SAFE_SHARE;
    for (int s = 0; limitsSum && s < size; s++) {
      ownMw -= network.interferenceMw(links[s], link);
      if (ownMw < 0 || spareMw[s] < network.interferenceMw(link, links[s])) {
        return false;
      }
    }
    return true;
  }

  public void add(int link) {
    double ownMw = network.toleratedMw(link) * SAFE_SHARE;
    for (int s = 0; limitsSum && s < size; s++) {
      ownMw -= network.interferenceMw(links[s], link);
      spareMw[s] -= network.interferenceMw(link, links[s]);
    }
    spareMw[size] = ownMw;
    links[size++] = link;
  }
}
