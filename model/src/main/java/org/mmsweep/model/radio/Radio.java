package org.mmsweep.model.radio;

/**
 * The transceiver that every vehicle carries.
 *
 * @param neededSinr the least SINR, as a ratio, at which a datum arrives
 */
public record Radio(Antenna antenna, double txPowerDbm, double noiseMw, double neededSinr) {

  /** A receiver that reaches the Shannon capacity: it needs 2^(rate / bandwidth) - 1. */
  public static Radio shannon(
      Antenna antenna,
      double txPowerDbm,
      double noiseDbmPerHz,
      double bandwidthGhz,
      double rateGbps) {
    return new Radio(
        antenna,
        txPowerDbm,
        Decibels.toRatio(noiseDbmPerHz) * bandwidthGhz * 1e9,
        StrictMath.pow(2, rateGbps / bandwidthGhz) - 1);
  }

  /** The same radio with a receiver that needs a signal of this power, where nothing interferes. */
  public Radio withSensitivity(double sensitivityDbm) {
    return new Radio(antenna, txPowerDbm, noiseMw, Decibels.toRatio(sensitivityDbm) / noiseMw);
  }

  /** The radio that a cautious planner assumes. */
  public Radio withMargin(double marginDb) {
    return new Radio(antenna, txPowerDbm, noiseMw, neededSinr * Decibels.toRatio(marginDb));
  }

  /**
   * The interference at which a signal's SINR falls to the needed one; negative if noise does that.
   */
  public double toleratedMw(double signalMw) {
    return signalMw / neededSinr - noiseMw;
  }
}
