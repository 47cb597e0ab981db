package org.mmsweep.model.conflict;

import org.mmsweep.model.radio.Network;

/** The links chosen so far for one slot. Callers keep out links that conflict pairwise. */
public final class InterferenceBudget {
  /** Leaves room for rounding, as the air adds the same powers in another order. */
  public static final double SAFE_SHARE = 1 - 1e-9;

  private final Network network;
  private final boolean limitsSum;
  private final int[] links;

  /** The further interference that each receiver can bear. */
  private double[] spareMw;

  /** What the link that was last tried would leave each receiver, itself last. */
  private double[] leftMw;

  /** Each link's two vehicles, and how each of them couples to all others. */
  private final int[] txs;

  private final int[] rxs;
  private final double[][] beams;
  private final double[][] ears;

  private int size;

  public InterferenceBudget(Network network, boolean limitsSum) {
    this.network = network;
    this.limitsSum = limitsSum;
    links = new int[network.size() / 2];
    spareMw = new double[links.length];
    leftMw = new double[links.length];
    txs = new int[links.length];
    rxs = new int[links.length];
    beams = new double[links.length][];
    ears = new double[links.length][];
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
    return !limitsSum || subtract(link, true);
  }

  /** Adds a link if the slot {@link #bears} it. */
  public boolean offer(int link) {
    if (!bears(link)) {
      return false;
    }
    admit(link);
    return true;
  }

  /** Adds a link in any case. */
  public void add(int link) {
    if (limitsSum) {
      subtract(link, false);
    }
    admit(link);
  }

  private boolean subtract(int link, boolean stopsBelowZero) {
    double ownMw = network.toleratedMw(link) * SAFE_SHARE;
    int tx = network.tx(link);
    int rx = network.rx(link);
    double[] beam = network.beam(link);
    double[] ear = network.beam(network.reverse(link));
    for (int s = 0; s < size; s++) {
      ownMw -= beams[s][rx] * ear[txs[s]];
      leftMw[s] = spareMw[s] - beam[rxs[s]] * ears[s][tx];
      if (stopsBelowZero && (ownMw < 0 || leftMw[s] < 0)) {
        return false;
      }
    }
    leftMw[size] = ownMw;
    return true;
  }

  private void admit(int link) {
    if (limitsSum) {
      double[] former = spareMw;
      spareMw = leftMw;
      leftMw = former;
      txs[size] = network.tx(link);
      rxs[size] = network.rx(link);
      beams[size] = network.beam(link);
      ears[size] = network.beam(network.reverse(link));
    }
    links[size++] = link;
  }
}
