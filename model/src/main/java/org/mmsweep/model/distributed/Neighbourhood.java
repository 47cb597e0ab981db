package org.mmsweep.model.distributed;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mmsweep.model.radio.Links;
import org.mmsweep.model.radio.Radio;

/**
 * The links that one vehicle knows from beacons: those with an end that it hears. Between two
 * vehicles that are not linked it expects no interference.
 */
final class Neighbourhood implements Links {
  private final Radio radio;
  private final double onTarget;
  private final @Nullable NeighbourTable[] heard = new NeighbourTable[Station.ADDRESSES];

  Neighbourhood(Radio radio) {
    this.radio = radio;
    onTarget = radio.antenna().gain(0, 0) * radio.antenna().gain(0, 0);
  }

  static int link(int tx, int rx) {
    return tx << 8 | rx;
  }

  void hear(Beacon beacon) {
    heard[beacon.address()] = beacon.table();
  }

  boolean hears(int address) {
    return heard[address] != null;
  }

  @Override
  public int tx(int link) {
    return link >>> 8;
  }

  @Override
  public int rx(int link) {
    return link & 0xFF;
  }

  @Override
  public boolean linked(int i, int j) {
    return signalMw(i, j) > 0;
  }

  @Override
  public double toleratedMw(int link) {
    return radio.toleratedMw(signalMw(tx(link), rx(link)));
  }

  @Override
  public double interferenceMw(int source, int victim) {
    int p = tx(source);
    int j = rx(victim);
    double mw = signalMw(p, j);
    return mw == 0 ? 0 : mw / onTarget * gain(p, j, rx(source)) * gain(j, p, tx(victim));
  }

  private double gain(int at, int toward, int aimedAt) {
    return radio.antenna().gain(bearingDeg(at, toward), bearingDeg(at, aimedAt));
  }

  private double signalMw(int i, int j) {
    NeighbourTable ofI = heard[i];
    NeighbourTable ofJ = heard[j];
    if (ofI != null) {
      return ofI.signalMw(j);
    }
    return ofJ == null ? 0 : ofJ.signalMw(i);
  }

  private double bearingDeg(int from, int to) {
    NeighbourTable own = heard[from];
    if (own != null) {
      return own.bearingDeg(to);
    }
    double backDeg = requireNonNull(heard[to]).bearingDeg(from);
    return backDeg > 0 ? backDeg - 180 : backDeg + 180;
  }
}
