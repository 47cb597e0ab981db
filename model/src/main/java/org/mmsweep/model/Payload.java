package org.mmsweep.model;

import java.util.BitSet;
import java.util.function.Supplier;
import org.mmsweep.model.data.MergedGround;
import org.mmsweep.model.data.Plan;
import org.mmsweep.model.data.Stores;
import org.mmsweep.model.data.WholeData;
import org.mmsweep.model.distributed.Parcels;
import org.mmsweep.model.perception.AreaBound;
import org.mmsweep.model.perception.Coverage;

/** How data travel: all that follows from {@code aggregate_m2}. Nothing else asks which it is. */
sealed interface Payload {
  static Payload of(Settings settings) {
    return settings
        .get(Parameters.AGGREGATE_M2)
        .<Payload>map(Merged::new)
        .orElse(new Whole(settings.get(Parameters.SKIP_REDUNDANT)));
  }

  /**
   * The sensed ground.
   *
   * @param real as the air counts it
   * @param believed as the scheduler does
   * @param forSelection from which the sources are selected
   */
  record Grounds(Coverage real, Coverage believed, Coverage forSelection) {}

  Grounds grounds(Coverage sensed, Supplier<Coverage> byReports);

  Stores stores(Plan plan, Coverage coverage, BitSet sources);

  Parcels parcels();

  /** How many more transmissions than there are data a vehicle may need to receive. */
  int extraLoads(Coverage coverage);

  double[] areaBound(Coverage coverage, int[] components, int vehicles);

  /** As they were sensed. */
  record Whole(boolean skipsRedundant) implements Payload {
    @Override
    public Grounds grounds(Coverage sensed, Supplier<Coverage> byReports) {
      Coverage believed = byReports.get();
      return new Grounds(sensed, believed, believed);
    }

    @Override
    public Stores stores(Plan plan, Coverage coverage, BitSet sources) {
      return new WholeData(plan, coverage, sources);
    }

    @Override
    public Parcels parcels() {
      return Parcels.whole(skipsRedundant);
    }

    @Override
    public int extraLoads(Coverage coverage) {
      return 0;
    }

    @Override
    public double[] areaBound(Coverage coverage, int[] components, int vehicles) {
      return AreaBound.ofWholeData(coverage, components, vehicles);
    }
  }

  /** Merged for each transmission. */
  record Merged(double capacityM2) implements Payload {
    /** Ground is merged in pieces, of which at least this many fit a datum. */
    private static final int PIECES = 32;

    /** Vehicles report their ground piece by piece, which no error of position shifts. */
    @Override
    public Grounds grounds(Coverage sensed, Supplier<Coverage> byReports) {
      Coverage pieces = sensed.cut(capacityM2 / PIECES);
      return new Grounds(pieces, pieces, sensed);
    }

    @Override
    public Stores stores(Plan plan, Coverage coverage, BitSet sources) {
      return new MergedGround(plan, coverage, sources, capacityM2);
    }

    @Override
    public Parcels parcels() {
      return Parcels.merged(capacityM2);
    }

    @Override
    public int extraLoads(Coverage coverage) {
      return (int) (coverage.totalAreaM2() / capacityM2);
    }

    @Override
    public double[] areaBound(Coverage coverage, int[] components, int vehicles) {
      return AreaBound.ofMerged(coverage, components, vehicles, capacityM2);
    }
  }
}
