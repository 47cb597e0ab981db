package org.mmsweep.job.summary;

import java.util.List;

/**
 * The point at index {@code b} less the one at {@code a}, scene by scene, over those that both
 * have. They then differ by their parameters alone, and the intervals are far narrower than the two
 * means'.
 *
 * @param awareness empty unless both are judged by it. The scenes, wins and leads are then by
 *     awareness too
 * @param leadsOfB the scenes in which b is ahead by most, and likewise {@code leadsOfA}
 */
public record Pair(
    int a,
    int b,
    List<Estimate> area,
    List<Estimate> awareness,
    Estimate tauEnd,
    long scenes,
    long wonByA,
    long wonByB,
    List<Lead> leadsOfA,
    List<Lead> leadsOfB) {
  /** By how much one point's mean is ahead in a scene, which has this number at the other. */
  public record Lead(double by, int losersRealization) {}

  public Pair reversed() {
    return new Pair(
        b,
        a,
        area.stream().map(each -> each.times(-1)).toList(),
        awareness.stream().map(each -> each.times(-1)).toList(),
        tauEnd.times(-1),
        scenes,
        wonByB,
        wonByA,
        leadsOfB,
        leadsOfA);
  }
}
