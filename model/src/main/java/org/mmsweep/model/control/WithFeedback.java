package org.mmsweep.model.control;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.mmsweep.model.data.Holdings;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.LinkChances;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.OpenSlot;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.radio.Uncertainty;
import org.mmsweep.model.schedule.Reception;

/**
 * A roadside unit that hears what became of each slot, and learns about the links.
 *
 * <p>A link's <i>chance</i> starts at 1, or at what {@link SampledChannels} make of it. A delivery
 * proves it, both ways. A failure has two explanations: the link is not really there, or another
 * transmission drowned it. So the chance of an unproven link falls, and the likeliest interferer is
 * kept out of its slots from then on.
 *
 * <p>A link that fails twice running <i>rests</i>: it has no candidates until no other link has
 * any. It then gets a slot to itself, and a link that fails alone is given up. Every failure thus
 * uses up one of a link's three tries, which only a delivery renews, and so the cycle ends.
 */
public final class WithFeedback implements Controller {
  private static final int FAILURES_TO_REST = 2;

  /** How often a link that is there fails all the same. */
  private static final double DROWNED = 0.1;

  private final Belief belief;
  private final Network network;
  private final LinkChances chances;
  private final Chooser chooser;
  private final int[] failures;
  private final BitSet resting = new BitSet();

  /** The scheduler is made once the first doubts are known. */
  public WithFeedback(Belief belief, Uncertainty uncertainty, Function<Belief, Chooser> scheduler) {
    this.belief = belief;
    network = belief.network();
    chances = belief.chances();
    failures = new int[network.links()];
    SampledChannels.inform(belief, uncertainty);
    chooser = scheduler.apply(belief);
  }

  @Override
  public void choose(OpenSlot slot) {
    chooser.choose(belief, slot);
  }

  @Override
  public long controlBits() {
    return ControlBits.central(belief.size(), belief.plan()) + ControlBits.feedback(belief.plan());
  }

  @Override
  public void learn(Stream<Reception> receptions) {
    belief.observe(receptions);
    List<Reception> slot = belief.feedback();
    for (Reception reception : slot) {
      int link = network.link(reception.tx(), reception.rx());
      if (reception.delivered()) {
        update(link, chances::prove, 0);
      } else {
        blame(reception, link, slot);
      }
    }
    if (!belief.holdings().anyCandidate()) {
      wakeOne();
    }
  }

  private void blame(Reception failed, int link, List<Reception> slot) {
    if (slot.size() == 1 || failed.sinrDb() == Double.NEGATIVE_INFINITY) {
      update(link, way -> chances.doubt(way, 0), FAILURES_TO_REST);
      return;
    }
    double there = chances.of(link) * DROWNED;
    double chance = there / (there + 1 - chances.of(link));
    update(link, way -> chances.doubt(way, chance), failures[link] + 1);
    int suspect = -1;
    for (Reception other : slot) {
      int source = network.link(other.tx(), other.rx());
      if (source != link
          && (suspect < 0
              || network.interferenceMw(source, link) > network.interferenceMw(suspect, link))) {
        suspect = source;
      }
    }
    belief.conflicts().add(link, suspect);
  }

  /** A path's loss is the same both ways, and so is what is known of it. */
  private void update(int link, IntConsumer estimate, int failuresRunning) {
    boolean rests = failuresRunning >= FAILURES_TO_REST;
    for (int way : new int[] {link, network.reverse(link)}) {
      estimate.accept(way);
      failures[way] = failuresRunning;
      resting.set(way, rests && chances.of(way) > 0);
      belief.holdings().setOpen(way, !rests);
    }
  }

  /** Opens the likeliest resting link that has something to carry. */
  private void wakeOne() {
    Holdings holdings = belief.holdings();
    resting.stream()
        .filter(link -> holdings.wouldCarry(link))
        .reduce((a, b) -> chances.of(b) > chances.of(a) ? b : a)
        .ifPresent(link -> holdings.setOpen(link, true));
  }
}
