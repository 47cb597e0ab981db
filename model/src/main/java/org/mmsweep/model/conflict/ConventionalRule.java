package org.mmsweep.model.conflict;

import org.mmsweep.model.radio.Links;

/** Rule (d), made for omnidirectional antennas: a transmitter disturbs all of its neighbours. */
public final class ConventionalRule implements InterferenceRule {
  @Override
  public boolean disturbs(Links links, int source, int victim) {
    return links.linked(links.tx(source), links.rx(victim));
  }
}
