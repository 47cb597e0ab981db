package org.mmsweep.model.execution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Perception;
import org.mmsweep.model.perception.Region;

/** Ground that is merged for each transmission. A sender leaves out what never reached it. */
public final class MergedGround implements Stores {
  private final Plan plan;
  private final Coverage coverage;
  private final Region[] carried;
  private final Region all;

  /** What arrived of the transmissions that lacked some of their planned pieces. */
  private final Map<Integer, int[]> partial = new HashMap<>();

  public MergedGround(Plan plan, Coverage coverage, BitSet sources) {
    this.plan = plan;
    this.coverage = coverage;
    carried =
        IntStream.range(0, coverage.data())
            .mapToObj(k -> sources.get(k) ? coverage.region(k) : coverage.nowhere())
            .toArray(Region[]::new);
    all = Arrays.stream(carried).reduce(coverage.nowhere(), Region::plus);
  }

  private Region cargo(int transmission) {
    return coverage.region(plan.cargo(transmission)).within(carried[plan.tx(transmission)]);
  }

  @Override
  public boolean canSend(int transmission) {
    return cargo(transmission).areaM2() > 0;
  }

  @Override
  public void deliver(int transmission, Perception perception) {
    int rx = plan.rx(transmission);
    Region cargo = cargo(transmission);
    carried[rx] = carried[rx].plus(cargo);
    perception.receive(rx, cargo);
    int[] pieces = cargo.pieces();
    if (pieces.length < plan.cargo(transmission).length) {
      partial.put(transmission, pieces);
    }
  }

  @Override
  public Region arrived(int transmission) {
    return coverage.region(partial.getOrDefault(transmission, plan.cargo(transmission)));
  }

  @Override
  public boolean complete() {
    return Arrays.stream(carried).allMatch(ground -> ground.covers(all));
  }
}
