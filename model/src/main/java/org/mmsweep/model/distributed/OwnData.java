package org.mmsweep.model.distributed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mmsweep.model.perception.Region;

/** What one vehicle has, as an immutable value. */
final class OwnData {
  private final List<Datum> data;
  private final BitSet origins;
  private final Region carried;
  private final double carriedM2;
  private final Region perceived;

  /** Remembers {@link #gainM2}, which all who hear of this stock work out alike; NaN until then. */
  private final double[] gainM2 = new double[Station.ADDRESSES];

  /** A stock of nothing that could be sent. */
  OwnData(Region view) {
    this(List.of(), new BitSet(), view.minus(view), view);
  }

  private OwnData(List<Datum> data, BitSet origins, Region carried, Region perceived) {
    this.data = data;
    this.origins = origins;
    this.carried = carried;
    carriedM2 = carried.areaM2();
    this.perceived = perceived;
    Arrays.fill(gainM2, Double.NaN);
  }

  OwnData plus(Parcel parcel) {
    List<Datum> more = new ArrayList<>(data);
    BitSet from = BitSet.valueOf(origins.toLongArray());
    if (parcel.datum() != null) {
      more.add(parcel.datum());
      from.set(parcel.datum().origin());
    }
    return new OwnData(more, from, carried.plus(parcel.ground()), perceived.plus(parcel.ground()));
  }

  List<Datum> data() {
    return data;
  }

  Region carried() {
    return carried;
  }

  double carriedM2() {
    return carriedM2;
  }

  boolean holds(Datum datum) {
    return origins.get(datum.origin());
  }

  double gainM2(Datum datum) {
    if (Double.isNaN(gainM2[datum.origin()])) {
      gainM2[datum.origin()] = datum.region().areaOutsideM2(perceived, Double.POSITIVE_INFINITY);
    }
    return gainM2[datum.origin()];
  }
}
