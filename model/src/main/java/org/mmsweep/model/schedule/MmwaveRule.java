package org.mmsweep.model.schedule;

import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.radio.Channel;
import org.mmsweep.model.radio.Network;

/** Rule (d'): a transmission disturbs another whose SINR it alone brings down to the needed one. */
public class MmwaveRule implements InterferenceRule {
  @Override
  public final boolean disturbs(Network network, int source, int victim) {
    return network.interferenceMw(source, victim) >= network.toleratedMw(victim);
  }

  /**
   * The same test for all links of a transmitter p at once. Only p's own gain differs among them,
   * so its weakest and strongest aim usually settle them all.
   */
  @Override
  public final void mark(Network network, BitMatrix disturbed) {
    Channel channel = network.channel();
    double[] emitted = new double[network.size()];
    for (int p = 0; p < network.size(); p++) {
      int first = network.firstFrom(p);
      int aims = network.firstFrom(p + 1) - first;
      for (int j = 0; j < network.size(); j++) {
        double strongest = 0;
        for (int aim = 0; aim < aims; aim++) {
          emitted[aim] = channel.coupling(p, j, network.rx(first + aim));
          strongest = emitted[aim] > strongest ? emitted[aim] : strongest;
        }
        for (int out = network.firstFrom(j); out < network.firstFrom(j + 1); out++) {
          int victim = network.reverse(out);
          double heard = channel.coupling(j, p, network.rx(out));
          double toleratedMw = network.toleratedMw(victim);
          for (int from = 0; from < aims && strongest * heard >= toleratedMw; from += 64) {
            long run = 0;
            for (int aim = Math.min(aims, from + 64) - 1; aim >= from; aim--) {
              run = run << 1 | atLeast(emitted[aim] * heard, toleratedMw);
            }
            disturbed.setRun(victim, first + from, run);
          }
        }
      }
    }
  }

  /** 1 if a >= b, else 0, without a branch: the sign of a difference is exact. */
  private static long atLeast(double a, double b) {
    return ~Double.doubleToRawLongBits(a - b) >>> 63;
  }
}
