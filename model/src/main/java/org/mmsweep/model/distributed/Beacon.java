package org.mmsweep.model.distributed;

import java.util.Arrays;

/** What a vehicle tells its neighbours at the start of a slot. */
final class Beacon {
  private final int address;

  private final NeighbourTable table;
  private final OwnData stock;
  private final LinkFailures.Told linkFailures;

  /**
   * Remembers {@link LinkWorth#of} for each link to this vehicle, as all who hear both work it out
   * alike.
   */
  private final float[] weightFrom = new float[Station.ADDRESSES];

  Beacon(int address, NeighbourTable table, OwnData stock, LinkFailures.Told linkFailures) {
    this.address = address;

    this.table = table;
    this.stock = stock;
    this.linkFailures = linkFailures;
    Arrays.fill(weightFrom, -1);
  }

  int address() {
    return address;
  }

  NeighbourTable table() {
    return table;
  }

  OwnData stock() {
    return stock;
  }

  LinkFailures.Told linkFailures() {
    return linkFailures;
  }

  float weightFrom(Beacon sender, LinkWorth weights) {
    if (weightFrom[sender.address] < 0) {
      weightFrom[sender.address] = weights.of(sender, this);
    }
    return weightFrom[sender.address];
  }
}
