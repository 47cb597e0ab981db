package org.mmsweep.model.distributed;

import org.mmsweep.model.perception.Region;

/**
 * What a beacon says of one datum.
 *
 * @param origin the address of the vehicle that sensed it
 */
record Datum(int origin, double distanceM, Region region) {}
