package org.mmsweep.model.radio;

/** A path-loss model. An infinite loss means that the path carries nothing. */
public interface Propagation {

  /**
   * The loss along a path.
   *
   * @param shadowing a standard normal for the shadowing term, or 0 for the mean
   * @param blockage another, for a loss behind vehicles that is random too
   */
  double lossDb(Sightline path, double shadowing, double blockage);
}
