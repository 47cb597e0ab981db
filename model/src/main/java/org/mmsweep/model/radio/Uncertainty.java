package org.mmsweep.model.radio;

import java.util.function.DoubleSupplier;
import org.mmsweep.model.traffic.Lineup;

/**
 * How far a scheduler's picture may be off. It knows these deviations, and never the errors drawn.
 *
 * @param radio the real one, without a margin
 */
public record Uncertainty(
    double positionErrorM, boolean shadowing, Radio radio, Propagation propagation) {
  public boolean isNone() {
    return positionErrorM == 0 && !shadowing;
  }

  /** A channel that the reports could have come from, with beams that follow those reports. */
  public Channel guess(Lineup reported, Paths reportedPaths, DoubleSupplier normals) {
    return new Channel(
        positionErrorM == 0 ? reportedPaths : new Paths(reported.reported(positionErrorM, normals)),
        reportedPaths,
        radio,
        propagation,
        shadowing ? normals : () -> 0);
  }
}
