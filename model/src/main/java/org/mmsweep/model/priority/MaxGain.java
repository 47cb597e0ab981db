package org.mmsweep.model.priority;

import org.mmsweep.model.data.Worth;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.Matching;
import org.mmsweep.model.packing.OpenSlot;
import org.mmsweep.model.packing.SlotSearch;

/**
 * Gains as much as it can, as early as it can. {@link SlotSearch} picks each slot by what its links
 * are {@link Worth}. Once nothing can be gained, what is left is sent in {@link FullSlots}.
 */
public final class MaxGain implements Chooser {
  private final Worth worth;
  private final SlotSearch search;
  private final FullSlots finisher;

  private MaxGain(Belief belief, Worth worth) {
    this.worth = worth;
    search = new SlotSearch(belief);
    finisher = new FullSlots(belief);
  }

  public static MaxGain inArea(Belief belief) {
    return new MaxGain(belief, belief.holdings().worthInArea());
  }

  @Override
  public void choose(Belief belief, OpenSlot slot) {
    if (!worth.update()) {
      finisher.choose(belief, slot);
      return;
    }
    for (int link = 0; link < belief.network().links(); link++) {
      search.weigh(link, worth.gain(link));
    }
    Matching best = search.run(worth.kicks(), 0);
    for (int s = 0; s < best.size(); s++) {
      slot.send(best.link(s), worth.datum(best.link(s)));
    }
  }
}
