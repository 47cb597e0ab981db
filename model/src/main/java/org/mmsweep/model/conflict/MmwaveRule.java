package org.mmsweep.model.conflict;

import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.radio.Links;
import org.mmsweep.model.radio.Network;

/** Rule (d'): a transmission disturbs another whose SINR it alone brings down to the needed one. */
public class MmwaveRule implements InterferenceRule {
  @Override
  public final boolean disturbs(Links links, int source, int victim) {
    return links.interferenceMw(source, victim) >= links.toleratedMw(victim);
  }

  /** The same test, for all links from one transmitter and all links into one receiver at once. */
  @Override
  public final void mark(Network network, BitMatrix disturbed) {
    Aims aims = new Aims(network.size());
    for (int p = 0; p < network.size(); p++) {
      for (int j = 0; j < network.size(); j++) {
        if (network.channel().carries(p, j)) {
          aims.load(network.channel().couplings(p, j), network.neighbours(p));
          double[] heard = network.channel().couplings(j, p);
          int out = network.firstFrom(j);
          for (int i : network.neighbours(j)) {
            int victim = network.reverse(out++);
            if (i != p) {
              aims.markLoud(
                  heard[i], network.toleratedMw(victim), disturbed, victim, network.firstFrom(p));
            }
          }
        }
      }
    }
  }

  /** What a transmitter emits toward one vehicle, for each of its links. */
  private static final class Aims {
    private final double[] emitted;
    private int count;
    private double strongest;

    Aims(int most) {
      emitted = new double[most];
    }

    void load(double[] couplings, int[] receivers) {
      count = receivers.length;
      long high = 0; // couplings are not negative, so their bits order them
      for (int aim = 0; aim < count; aim++) {
        emitted[aim] = couplings[receivers[aim]];
        high = Math.max(high, Double.doubleToRawLongBits(emitted[aim]));
      }
      strongest = Double.longBitsToDouble(high);
    }

    void markLoud(
        double heard, double toleratedMw, BitMatrix disturbed, int victim, int firstLink) {
      if (strongest * heard < toleratedMw) {
        return;
      }
      for (int from = 0; from < count; from += 64) {
        long run = 0;
        for (int aim = Math.min(count, from + 64) - 1; aim >= from; aim--) {
          // The sign of a difference is exact, and needs no branch.
          run = run << 1 | ~Double.doubleToRawLongBits(emitted[aim] * heard - toleratedMw) >>> 63;
        }
        disturbed.setRun(victim, firstLink + from, run);
      }
    }
  }
}
