package org.mmsweep.model.perception;

import java.util.Arrays;

/** The places, in rising order, at which a line enters and leaves the regions of data. */
final class Edges {
  private double[] places = new double[64];
  private int[] data = new int[64];
  private int size;

  void clear() {
    size = 0;
  }

  /** Notes that a datum covers a stretch of the line. One datum's stretches must not overlap. */
  void addStretch(int datum, double from, double to) {
    if (from < to) {
      insert(datum, from);
      insert(datum, to);
    }
  }

  private void insert(int datum, double place) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      data = Arrays.copyOf(data, 2 * size);
    }
    int at = size++;
    for (; at > 0 && places[at - 1] > place; at--) {
      places[at] = places[at - 1];
      data[at] = data[at - 1];
    }
    places[at] = place;
    data[at] = datum;
  }

  /** Adds the part between two places of a strip that follows the line. */
  void sweep(Patchwork ground, double from, double to, double widthM) {
    double reached = from;
    for (int e = 0; e < size; e++) {
      double place = places[e] < to ? places[e] : to;
      if (place > reached) {
        ground.add((place - reached) * widthM);
        reached = place;
      }
      ground.crossEdgeOf(data[e]);
    }
    ground.add((to - reached) * widthM);
  }
}
