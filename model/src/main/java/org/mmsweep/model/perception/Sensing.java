package org.mmsweep.model.perception;

import org.mmsweep.model.traffic.Lineup;

/** A sensor model: it says which ground each participant's datum covers. */
public interface Sensing {
  Coverage cover(Lineup lineup);
}
