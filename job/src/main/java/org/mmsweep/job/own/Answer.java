package org.mmsweep.job.own;

import java.util.Arrays;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Slot;

/** What another process chose for a slot. */
interface Answer {
  void applyTo(Knowledge known, Slot slot);

  /**
   * Transmissions as tx, rx, datum in turn. With {@code whereFitting}, the others are passed over.
   */
  static Answer moves(int[] moves, boolean whereFitting) {
    return (known, slot) -> {
      for (int m = 0; m < moves.length; m += 3) {
        if (!whereFitting || slot.fits(moves[m], moves[m + 1])) {
          slot.send(moves[m], moves[m + 1], moves[m + 2]);
        }
      }
    };
  }

  /** One weight for each of the slot's candidates. */
  static Answer weights(double[] weights, int candidates) {
    if (weights.length != candidates) {
      throw new SchedulerFailure(
          "it gave " + weights.length + " weights for " + candidates + " candidates");
    }
    int[] next = {0};
    return (known, slot) -> slot.pack((same, tx, rx, datum) -> weights[next[0]++]);
  }

  /** The reply to a question about interference, whose numbers are p, q, tx, rx in turn. */
  static double[] interferenceMw(Knowledge known, int[] asked) {
    double[] mw = new double[asked.length / 4];
    Arrays.setAll(
        mw,
        a ->
            known.interferenceMw(
                asked[4 * a], asked[4 * a + 1], asked[4 * a + 2], asked[4 * a + 3]));
    return mw;
  }
}
