package org.mmsweep.model.distributed;

import org.jspecify.annotations.Nullable;
import org.mmsweep.model.perception.Region;

/**
 * What a transmission carries.
 *
 * @param datum absent if the ground is merged
 */
record Parcel(@Nullable Datum datum, Region ground) {
  Parcel(Datum datum) {
    this(datum, datum.region());
  }
}
