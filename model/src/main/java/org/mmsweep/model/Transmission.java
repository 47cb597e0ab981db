package org.mmsweep.model;

import java.util.List;

/**
 * One planned transmission. Vehicles and data are numbered as {@link Realization#participants()}.
 *
 * @param tau the slot, from 1
 * @param datum under {@code aggregate_m2}, where each sender makes its own, the same as tx
 * @param sinrDb NaN if skipped, and negative infinity if no signal arrived
 * @param interferers all who were heard at the receiver, strongest first
 */
public record Transmission(
    int tau,
    int tx,
    int rx,
    int datum,
    Outcome outcome,
    double sinrDb,
    List<Interferer> interferers) {

  /** Another transmitter of the same slot, and its power at this receiver. */
  public record Interferer(int tx, double powerDbm) {}

  public Transmission {
    interferers = List.copyOf(interferers);
  }
}
