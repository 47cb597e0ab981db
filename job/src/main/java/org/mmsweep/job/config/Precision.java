package org.mmsweep.job.config;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * The 95% half-widths at which a point has enough realizations.
 *
 * @param area of the mean area, at every tau
 * @param tauEnd of the mean tau_end
 * @param awareness of the mean awareness, at every tau
 */
public record Precision(
    @Nullable Double area,
    @Nullable Double tauEnd,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double awareness) {
  public boolean isMetBy(double areaHalfWidth, double tauEndHalfWidth, double awarenessHalfWidth) {
    return meets(areaHalfWidth, area)
        && meets(tauEndHalfWidth, tauEnd)
        && meets(awarenessHalfWidth, awareness);
  }

  private static boolean meets(double halfWidth, @Nullable Double asked) {
    return asked == null || halfWidth <= asked;
  }
}
