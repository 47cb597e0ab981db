package org.mmsweep.model.radio;

import java.util.List;

/**
 * A single-carrier modulation and coding scheme of IEEE 802.11ad.
 *
 * @param sensitivityDbm with 5 dB of implementation loss, at a noise figure of 10 dB
 */
public record Mcs(double rateGbps, double sensitivityDbm) {
  public static final double NOISE_FIGURE_DB = 10;

  private static final List<Mcs> ALL =
      List.of(
          new Mcs(0.385, -68),
          new Mcs(0.77, -66),
          new Mcs(0.9625, -65),
          new Mcs(1.155, -64),
          new Mcs(1.25125, -62),
          new Mcs(1.54, -63),
          new Mcs(1.925, -62),
          new Mcs(2.31, -61),
          new Mcs(2.5025, -59),
          new Mcs(3.08, -55),
          new Mcs(3.85, -54),
          new Mcs(4.62, -53));

  /** From 1 to 12. */
  public static Mcs of(int index) {
    return ALL.get(index - 1);
  }
}
