package org.mmsweep.model.schedule;

/**
 * The slot that is being filled. An illegal move throws {@link IllegalArgumentException}. mmsweep
 * implements this interface, and may add to it.
 */
public interface Slot {
  /** Under {@code aggregate_m2}, in place of a datum: the ground that the fewest vehicles have. */
  int RAREST = -1;

  /**
   * Adds a transmission. The two vehicles must be linked and still free in this slot, and the
   * transmitter must hold the datum. Nothing else binds it: the air decides what arrives.
   *
   * <p>Under {@code aggregate_m2} the datum's ground goes first, as far as the receiver lacks it,
   * and the rarest fills the rest.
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
   *
   * <p>The weigher is asked once for each candidate, in that same order.
   */
  void pack(Weigher weigher);

  /** Lets the cycle go on even if this slot stays empty, as random access and waiting need. */
  void idle();
}
