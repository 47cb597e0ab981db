package org.mmsweep.model.schedule;

/** A number that a scheduler {@link Knowledge#record recorded} while it filled slot tau. */
public record Metric(int tau, String name, double value) {}
