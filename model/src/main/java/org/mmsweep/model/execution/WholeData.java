package org.mmsweep.model.execution;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Perception;
import org.mmsweep.model.perception.Region;

/** Data that travel as they were sensed. */
public final class WholeData implements Stores {
  private final Plan plan;
  private final Coverage coverage;
  private final int size;
  private final int sources;
  private final BitMatrix held;

  public WholeData(Plan plan, Coverage coverage, BitSet sources) {
    this.coverage = coverage;
    this.plan = plan;
    size = coverage.data();
    this.sources = sources.cardinality();
    held = new BitMatrix(size, size);
    for (int k = sources.nextSetBit(0); k >= 0; k = sources.nextSetBit(k + 1)) {
      held.set(k, k);
    }
  }

  @Override
  public boolean canSend(int transmission) {
    return held.get(plan.tx(transmission), plan.datum(transmission));
  }

  @Override
  public void deliver(int transmission, Perception perception) {
    held.set(plan.rx(transmission), plan.datum(transmission));
    perception.receive(plan.rx(transmission), plan.datum(transmission));
  }

  @Override
  public Region arrived(int transmission) {
    return coverage.region(plan.datum(transmission));
  }

  @Override
  public boolean complete() {
    return IntStream.range(0, size).allMatch(vehicle -> held.count(vehicle) == sources);
  }
}
