package org.mmsweep.job.input;

import static java.util.stream.Collectors.joining;

import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.text.Digest;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameters;

/**
 * A trace cut to one junction's surroundings and one window of time.
 *
 * @param key a hash of all that the cut depends on
 * @param frames those with two or more participants, which are the realizations
 * @param leftOut the frames in the window that have fewer
 * @param vehicles summed over the frames that are kept
 * @param insideBuildings how many of those stand inside a building
 */
public record Site(
    String key,
    String junction,
    int frames,
    long leftOut,
    long vehicles,
    int buildings,
    long insideBuildings) {
  static final double SAME_TIME_S = 1e-6;

  /** For a point that has a trace. */
  public static String keyOf(Point point) {
    return Digest.ofText(
        Catalog.OF_MAP.stream().map(point::identity).collect(joining("\n"))
            + "\n"
            + point.text(Parameters.PARTICIPANT_RADIUS_M)
            + "\n"
            + (long) Atlas.reachM(point));
  }

  public String describe() {
    return "junction "
        + junction
        + ": "
        + Numbers.count(frames, "frame")
        + " ("
        + leftOut
        + " more left out, with fewer than two participants), "
        + Numbers.count(vehicles, "vehicle")
        + " in them, "
        + Numbers.count(buildings, "building");
  }
}
