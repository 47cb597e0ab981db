package org.mmsweep.model.conflict;

import org.mmsweep.model.radio.Network;

/** Rule (d), made for omnidirectional antennas: a transmitter disturbs all of its neighbours. */
public final class ConventionalRule implements InterferenceRule {
  @Override
  public boolean disturbs(Network network, int source, int victim) {
    return network.linked(network.tx(source), network.rx(victim));
  }
}
