package org.mmsweep.model.priority;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.Ground;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.Matching;
import org.mmsweep.model.packing.OpenSlot;
import org.mmsweep.model.packing.SlotSearch;
import org.mmsweep.model.perception.Region;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.schedule.Slot;

/**
 * What {@code max-coverage} does under aggregation: it fills each slot with the fullest merged
 * data, of the rarest ground. A link is worth more where its receiver lacks much, and where that
 * receiver could then send fuller data to its own neighbours.
 */
final class MaxLoad implements Chooser {
  private static final double PER_LOAD_LACKING = 0.3;
  private static final double PASSING_ON = 0.05;

  /** Only so many of a receiver's neighbours are looked at: those whom it can bring the least. */
  private static final int NEIGHBOURS = 8;

  /** What even the smallest datum is worth, so that the search does not take it for none. */
  private static final double FILLER = 1e-4;

  private static final int KICKS = 40;

  private final Network network;
  private final Ground ground;
  private final SlotSearch search;

  MaxLoad(Belief belief, Ground ground) {
    this.ground = ground;
    network = belief.network();
    search = new SlotSearch(belief);
  }

  @Override
  public void choose(Belief belief, OpenSlot slot) {
    double[] loadM2 = new double[network.links()];
    Arrays.setAll(
        loadM2,
        link ->
            belief.holdings().isOpen(link) ? ground.loadM2(network.tx(link), network.rx(link)) : 0);
    for (int rx = 0; rx < network.size(); rx++) {
      weighLinksInto(rx, loadM2);
    }
    Matching best = search.run(KICKS, 0);
    for (int s = 0; s < best.size(); s++) {
      slot.send(best.link(s), Slot.RAREST);
    }
  }

  private void weighLinksInto(int rx, double[] loadM2) {
    double capacityM2 = ground.capacityM2();
    double urgency = 1 + PER_LOAD_LACKING * ground.lackingM2(rx) / capacityM2;
    List<Integer> onward =
        IntStream.range(network.firstFrom(rx), network.firstFrom(rx + 1))
            .filter(
                link ->
                    loadM2[link] < capacityM2 && ground.lackingM2(network.rx(link)) > loadM2[link])
            .boxed()
            .sorted(Comparator.comparingDouble(link -> loadM2[link]))
            .limit(NEIGHBOURS)
            .toList();
    for (int tx : network.neighbours(rx)) {
      int link = network.link(tx, rx);
      double worthM2 = urgency * loadM2[link];
      if (worthM2 > 0) {
        Region fresh = ground.carried(tx).minus(ground.carried(rx));
        for (int next : onward) {
          worthM2 +=
              PASSING_ON
                  * urgency
                  * fresh.areaOutsideM2(
                      ground.carried(network.rx(next)), capacityM2 - loadM2[next]);
        }
      }
      search.weigh(link, worthM2 == 0 ? 0 : FILLER + worthM2 / capacityM2);
    }
  }
}
