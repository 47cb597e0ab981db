package org.mmsweep.job.summary;

/** A mean over realizations, and the half-width of its Student-t 95% interval. */
public record Estimate(double mean, double ci95) {

  public Estimate times(double factor) {
    return new Estimate(mean * factor, ci95 * Math.abs(factor));
  }

  /** A difference whose interval holds however the two are correlated. */
  public Estimate minus(Estimate other) {
    return new Estimate(mean - other.mean, ci95 + other.ci95);
  }
}
