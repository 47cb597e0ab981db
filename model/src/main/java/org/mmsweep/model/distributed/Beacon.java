package org.mmsweep.model.distributed;

import java.util.Arrays;

/** What a vehicle tells its neighbours at the start of a slot. */
final class Beacon {
  private final int address;

  private final Surroundings surroundings;
  private final Stock stock;
  private final Setbacks.Told setbacks;

  /**
   * Remembers {@link Weights#of} for each link to this vehicle, as all who hear both work it out
   * alike.
   */
  private final float[] weightFrom = new float[Station.ADDRESSES];

  Beacon(int address, Surroundings surroundings, Stock stock, Setbacks.Told setbacks) {
    this.address = address;

    this.surroundings = surroundings;
    this.stock = stock;
    this.setbacks = setbacks;
    Arrays.fill(weightFrom, -1);
  }

  int address() {
    return address;
  }

  Surroundings surroundings() {
    return surroundings;
  }

  Stock stock() {
    return stock;
  }

  Setbacks.Told setbacks() {
    return setbacks;
  }

  float weightFrom(Beacon sender, Weights weights) {
    if (weightFrom[sender.address] < 0) {
      weightFrom[sender.address] = weights.of(sender, this);
    }
    return weightFrom[sender.address];
  }
}
