package org.mmsweep.job.config;

import org.jspecify.annotations.Nullable;

/**
 * The 95% half-widths at which a point has enough realizations.
 *
 * @param area of the mean area, at every tau
 * @param tauEnd of the mean tau_end
 */
public record Precision(@Nullable Double area, @Nullable Double tauEnd) {

  public boolean isMetBy(double areaHalfWidth, double tauEndHalfWidth) {
    return (area == null || areaHalfWidth <= area) && (tauEnd == null || tauEndHalfWidth <= tauEnd);
  }
}
