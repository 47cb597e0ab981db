package org.mmsweep.model.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.scene.RoadUser;

/**
 * Who sees whom.
 *
 * @param roadUsers all of them, of which a scheduler is told nothing
 * @param reported those whom anybody sees, by their numbers in that list
 * @param coverage in which patch p is road user {@code reported.get(p)}, and has an area of 1
 */
public record Sightings(List<RoadUser> roadUsers, List<Integer> reported, Coverage coverage) {
  /** Takes, for each road user, the participants that see it. */
  static Sightings of(List<RoadUser> roadUsers, BitMatrix seenBy, int participants) {
    List<Integer> reported = new ArrayList<>();
    BitMatrix dataOfPatch = new BitMatrix(roadUsers.size(), participants);
    for (int user = 0; user < roadUsers.size(); user++) {
      if (seenBy.count(user) > 0) {
        for (int w = 0; w < seenBy.words(); w++) {
          dataOfPatch.setWord(reported.size(), w, seenBy.word(user, w));
        }
        reported.add(user);
      }
    }
    double[] ones = new double[reported.size()];
    Arrays.fill(ones, 1);
    return new Sightings(
        List.copyOf(roadUsers), reported, new Coverage(participants, dataOfPatch, ones));
  }

  /** The number of pairs of a participant and a road user that it sees. */
  public int count() {
    return IntStream.range(0, reported.size()).map(coverage.dataOfPatch()::count).sum();
  }
}
