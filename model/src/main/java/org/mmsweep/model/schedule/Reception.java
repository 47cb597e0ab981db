package org.mmsweep.model.schedule;

/**
 * What a receiver reports of one transmission, under {@code feedback}.
 *
 * @param sinrDb as measured; negative infinity if no signal arrived
 */
public record Reception(int tx, int rx, int datum, boolean delivered, double sinrDb) {}
