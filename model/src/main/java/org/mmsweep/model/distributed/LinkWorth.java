package org.mmsweep.model.distributed;

import org.mmsweep.model.schedule.Slot;

/**
 * What a link is worth in one slot. It follows from the beacons of its two ends alone, so all who
 * hear both agree.
 *
 * <p>The worth is the area that its best datum would add. It counts for more where the sender has
 * few other ways out, where the receiver has little, and where the signal is strong.
 */
record LinkWorth(Equipment equipment, BroadcastPlan advice, int tau) {
  /** Ground far from the centre is seen by few, so it counts double at this distance. */
  private static final double DOUBLING_M = 125;

  /** What each candidate adds, so that one that brings no area still fills a slot. */
  private static final double FILLER_M2 = 1e-4;

  private static final double SNR_EXPONENT = 0.025;
  private static final double PER_FAILURE = 0.2;
  private static final double ADVISED = 3;

  /** As a float, whose rounding hides that of the areas; 0 if the link has nothing to carry. */
  float of(Beacon tx, Beacon rx) {
    if (tx.linkFailures().shut().get(rx.address()) || rx.linkFailures().shut().get(tx.address())) {
      return 0;
    }
    double worthM2 = 0;
    boolean advised = false;
    if (equipment.capacityM2().isPresent()) {
      worthM2 =
          tx.stock().carried().areaOutsideM2(rx.stock().carried(), equipment.capacityM2().get());
      advised = advice.names(tau, tx.address(), rx.address(), Slot.RAREST);
    } else {
      int candidates = 0;
      boolean advisedAdds = false;
      for (Datum datum : tx.stock().data()) {
        if (rx.stock().wants(datum, equipment)) {
          candidates++;
          worthM2 =
              Math.max(worthM2, rx.stock().gainM2(datum) * (1 + datum.distanceM() / DOUBLING_M));
          if (advice.names(tau, tx.address(), rx.address(), datum.origin())) {
            advised = true;
            advisedAdds = rx.stock().gainM2(datum) > 0;
          }
        }
      }
      advised &= advisedAdds || worthM2 == 0; // advice goes stale after a failure
      worthM2 += FILLER_M2 * candidates;
    }
    return worthM2 == 0
        ? 0
        : Math.max(Float.MIN_NORMAL, (float) (worthM2 * favour(tx, rx, advised)));
  }

  private double favour(Beacon tx, Beacon rx, boolean advised) {
    int failures =
        tx.linkFailures().failuresTo(rx.address()) + rx.linkFailures().failuresTo(tx.address());
    double snr = tx.table().signalMw(rx.address()) / equipment.radio().noiseMw();
    double trust = advised && failures == 0 ? ADVISED : StrictMath.pow(PER_FAILURE, failures);
    return trust
        * StrictMath.pow(snr, SNR_EXPONENT)
        / Math.sqrt(tx.table().neighbours().length * (1 + rx.stock().carriedM2()));
  }
}
