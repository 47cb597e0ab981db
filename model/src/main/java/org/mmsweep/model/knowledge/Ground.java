package org.mmsweep.model.knowledge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Region;
import org.mmsweep.model.schedule.Slot;

/**
 * Under aggregation, the ground that each vehicle is believed to <i>carry</i>, and so can merge
 * into a datum: what it has received, and its own view if it is a source.
 */
public final class Ground {
  private final double capacityM2;
  private final List<Region> ofDatum;
  private final List<Region> carried = new ArrayList<>();
  private final double[] lackingM2;

  Ground(Coverage coverage, BitSet sources, double capacityM2) {
    this.capacityM2 = capacityM2;
    ofDatum = IntStream.range(0, coverage.data()).mapToObj(coverage::region).toList();
    for (int vehicle = 0; vehicle < ofDatum.size(); vehicle++) {
      carried.add(sources.get(vehicle) ? ofDatum.get(vehicle) : coverage.nowhere());
    }
    Region all = carried.stream().reduce(coverage.nowhere(), Region::plus);
    lackingM2 = carried.stream().mapToDouble(own -> all.minus(own).areaM2()).toArray();
  }

  public double capacityM2() {
    return capacityM2;
  }

  public double lackingM2(int vehicle) {
    return lackingM2[vehicle];
  }

  /** What tx carries and rx does not, up to the capacity. */
  public double loadM2(int tx, int rx) {
    return carried.get(tx).areaOutsideM2(carried.get(rx), capacityM2);
  }

  /**
   * A merged datum: the new ground of the named one, if any, and then the rarest that still fits.
   */
  public Region merge(int tx, int rx, int datum) {
    Region fresh = carried.get(tx).minus(carried.get(rx));
    if (datum == Slot.RAREST) {
      return fresh.rarest(capacityM2, carried);
    }
    Region first = fresh.within(ofDatum.get(datum)).rarest(capacityM2, carried);
    return first.plus(fresh.minus(first).rarest(capacityM2 - first.areaM2(), carried));
  }

  public Region carried(int vehicle) {
    return carried.get(vehicle);
  }

  boolean covers(int vehicle, int datum) {
    return carried.get(vehicle).covers(ofDatum.get(datum));
  }

  void receive(int vehicle, Region ground) {
    lackingM2[vehicle] -= ground.minus(carried.get(vehicle)).areaM2();
    carried.set(vehicle, carried.get(vehicle).plus(ground));
  }
}
