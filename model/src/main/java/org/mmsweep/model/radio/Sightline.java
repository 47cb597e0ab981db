package org.mmsweep.model.radio;

/**
 * What lies on the segment between two antennas.
 *
 * @param distanceM its length, at least 1 m
 * @param blockers the other vehicles that it crosses; 0 behind a building
 * @param tallBlocker whether one of them is taller than both antennas
 */
public record Sightline(
    double distanceM, boolean behindBuilding, int blockers, boolean tallBlocker) {}
