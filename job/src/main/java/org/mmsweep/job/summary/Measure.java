package org.mmsweep.job.summary;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What schedulers are judged by. */
public enum Measure {
  AREA,
  AWARENESS;

  /** As the tables and pages call it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** By tau, up to the point's last slot. */
  private List<Estimate> of(PointDigest digest) {
    return this == AREA ? digest.area() : digest.awareness();
  }

  /** By the report's taus. */
  public List<Estimate> of(Pair pair) {
    return this == AREA ? pair.area() : pair.awareness();
  }

  public double meanAt(PointDigest digest, int tau) {
    return of(digest).get(Math.min(tau, of(digest).size() - 1)).mean();
  }

  /** The first tau at which the mean reaches a value. */
  public OptionalInt tauReaching(PointDigest digest, double least) {
    return IntStream.range(0, of(digest).size())
        .filter(tau -> meanAt(digest, tau) >= least)
        .findFirst();
  }
}
