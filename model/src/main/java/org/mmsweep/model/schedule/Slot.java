package org.mmsweep.model.schedule;

/**
 * The slot that is being filled. An illegal move throws {@link IllegalArgumentException}. mmsweep
 * implements this interface, and may add to it.
 */
public interface Slot {
  /**
   * Adds a transmission. The two vehicles must be linked and still free in this slot, and the
   * transmitter must hold the datum. Nothing else binds it: the air decides what arrives.
   */
  void send(int tx, int rx, int datum);

  /**
   * Whether two vehicles are linked and free, and {@code conflict_rule} lets them join the slot.
   * Under {@code feedback}, that includes the conflicts that failures have shown.
   */
  boolean fits(int tx, int rx);

  /**
   * Adds candidates that fit until none does, by GWMIN: always the one with the largest weight /
   * (degree + 1), ties going to the smallest (tx, rx, datum). Each weight counts times its link's
   * {@link Knowledge#chance chance}.
   */
  void pack(Weigher weigher);
}
