package org.mmsweep.model.distributed;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links with something to carry between some vehicles, the heaviest first.
 *
 * <p>Whoever hears both ends of two links orders them alike. So a vehicle's ranking is that of any
 * larger group, less the links with an end that it does not hear, and the simulation ranks once for
 * all.
 */
final class Ranking {
  private final int[] links;

  /** For each vehicle, the rank after its lightest link. */
  private final int[] ends = new int[Station.ADDRESSES];

  Ranking(List<Beacon> beacons, LinkWorth weights) {
    @Nullable Beacon[] byAddress = new Beacon[Station.ADDRESSES];
    beacons.forEach(beacon -> byAddress[beacon.address()] = beacon);
    long[] weighed = new long[beacons.size() * beacons.size()];
    int count = 0;
    for (Beacon tx : beacons) {
      for (int address : tx.table().neighbours()) {
        Beacon rx = byAddress[address];
        float weight = rx == null ? 0 : weights.of(tx, rx);
        if (weight > 0) {
          weighed[count++] =
              (long) Float.floatToIntBits(weight) << 16 | Neighbourhood.link(tx.address(), address);
        }
      }
    }
    Arrays.sort(weighed, 0, count);
    links = new int[count];
    for (int rank = 0; rank < count; rank++) {
      links[rank] = (int) weighed[count - 1 - rank] & 0xFFFF;
      ends[links[rank] >>> 8] = rank + 1;
      ends[links[rank] & 0xFF] = rank + 1;
    }
  }

  int link(int rank) {
    return links[rank];
  }

  int end(int address) {
    return ends[address];
  }
}
