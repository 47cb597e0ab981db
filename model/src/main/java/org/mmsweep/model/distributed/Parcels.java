package org.mmsweep.model.distributed;

import java.util.List;
import org.mmsweep.model.perception.Region;

/** How a vehicle makes up what it sends: of a whole datum, or of merged ground. */
public abstract class Parcels {
  Parcels() {}

  public static Parcels whole(boolean skipsRedundant) {
    return new WholeParcels(skipsRedundant);
  }

  public static Parcels merged(double capacityM2) {
    return new MergedParcels(capacityM2);
  }

  /** What the best parcel from one to another is worth; 0 if there is none. */
  abstract double worthM2(OwnData tx, OwnData rx);

  /** Whether the datum that the roadside unit planned for this link is still worth sending. */
  abstract boolean stillServes(int advised, OwnData tx, OwnData rx);

  /** That parcel, given what the sender's neighbours have. */
  abstract Parcel best(int advised, OwnData tx, OwnData rx, List<OwnData> around);

  private static final class MergedParcels extends Parcels {
    private final double capacityM2;

    MergedParcels(double capacityM2) {
      this.capacityM2 = capacityM2;
    }

    @Override
    double worthM2(OwnData tx, OwnData rx) {
      return tx.carried().areaOutsideM2(rx.carried(), capacityM2);
    }

    @Override
    boolean stillServes(int advised, OwnData tx, OwnData rx) {
      return true;
    }

    @Override
    Parcel best(int advised, OwnData tx, OwnData rx, List<OwnData> around) {
      List<Region> others = around.stream().map(OwnData::carried).toList();
      return new Parcel(null, tx.carried().minus(rx.carried()).rarest(capacityM2, others));
    }
  }
}
