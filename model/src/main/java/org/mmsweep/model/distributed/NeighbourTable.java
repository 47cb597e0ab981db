package org.mmsweep.model.distributed;

import java.util.stream.IntStream;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.schedule.Knowledge;

/** The expected loss and the bearing from one vehicle to each linked neighbour, by address. */
final class NeighbourTable {
  private final int[] neighbours;
  private final double[] signalMw;
  private final double[] bearingDeg;

  /** Takes one vehicle's own paths, and no other. */
  NeighbourTable(Knowledge known, int address) {
    neighbours =
        IntStream.range(0, known.size()).filter(other -> known.linked(address, other)).toArray();
    signalMw = new double[Station.ADDRESSES];
    bearingDeg = new double[Station.ADDRESSES];
    Vehicle self = known.vehicle(address);
    for (int other : neighbours) {
      Vehicle to = known.vehicle(other);
      signalMw[other] = known.signalMw(address, other);
      bearingDeg[other] = Math.toDegrees(StrictMath.atan2(to.y() - self.y(), to.x() - self.x()));
    }
  }

  /** Callers must not change the array. */
  int[] neighbours() {
    return neighbours;
  }

  /** With both beams on target; 0 for a vehicle that is not linked. */
  double signalMw(int other) {
    return signalMw[other];
  }

  double bearingDeg(int other) {
    return bearingDeg[other];
  }
}
