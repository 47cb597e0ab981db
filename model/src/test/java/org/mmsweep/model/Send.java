package org.mmsweep.model;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A vertex of the scheduling graph. */
record Send(int tx, int rx, int datum) {

  static Send of(Transmission t) {
    return new Send(t.tx(), t.rx(), t.datum());
  }

  /** A realization's plan, slot by slot. */
  static List<List<Send>> planOf(Realization realization) {
    return List.copyOf(
        realization.transmissions().stream()
            .collect(
                Collectors.groupingBy(
                    Transmission::tau,
                    TreeMap::new,
                    Collectors.mapping(Send::of, Collectors.toList())))
            .values());
  }

  void deliverTo(List<BitSet> held) {
    held.get(rx).set(datum);
  }
}
