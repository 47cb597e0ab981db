package org.mmsweep.model.distributed;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.mmsweep.model.traffic.Draws;

/**
 * What one vehicle has learned from its own transmissions.
 *
 * <p>A link that fails again rests in most slots, at random, so that two which drown each other
 * unheard drift apart. One that has never worked is given up in the end, unless it is sure to be
 * there.
 */
final class LinkFailures {
  private static final int FAILURES_TO_GIVE_UP = 4;
  private static final int MOST_HALVINGS = 3;

  /**
   * The part of a beacon that tells of them.
   *
   * @param failures running, by neighbour
   * @param shut the neighbours to and from whom nothing is to go in this slot
   */
  record Told(Map<Integer, Integer> failures, BitSet shut) {
    int failuresTo(int neighbour) {
      return failures.getOrDefault(neighbour, 0);
    }
  }

  private final boolean lossesAreExact;
  private final BitSet proven = new BitSet();

  private final Map<Integer, Integer> failures = new TreeMap<>();

  LinkFailures(boolean lossesAreExact) {
    this.lossesAreExact = lossesAreExact;
  }

  void worked(int neighbour) {
    proven.set(neighbour);
    failures.remove(neighbour);
  }

  void failed(int neighbour) {
    failures.merge(neighbour, 1, Integer::sum);
  }

  boolean hasGivenUp(int neighbour) {
    return !lossesAreExact
        && !proven.get(neighbour)
        && failures.getOrDefault(neighbour, 0) >= FAILURES_TO_GIVE_UP;
  }

  Told forNextSlot(Draws draws) {
    BitSet shut = new BitSet();
    failures.forEach(
        (neighbour, count) ->
            shut.set(
                neighbour,
                hasGivenUp(neighbour) || draws.below(1 << Math.min(count - 1, MOST_HALVINGS)) > 0));
    return new Told(Map.copyOf(failures), shut);
  }
}
