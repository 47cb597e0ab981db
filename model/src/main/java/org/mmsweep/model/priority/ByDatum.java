package org.mmsweep.model.priority;

import java.util.function.IntToDoubleFunction;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.packing.Chooser;
import org.mmsweep.model.packing.DatumWeights;
import org.mmsweep.model.packing.OpenSlot;

/** The paper's two schedulers: GWMIN, with a weight for each datum. */
public final class ByDatum implements Chooser {
  private final DatumWeights weights;

  private ByDatum(Belief belief, IntToDoubleFunction weightOfDatum) {
    weights = new DatumWeights(belief, weightOfDatum);
  }

  public static ByDatum maxTransmission(Belief belief) {
    return new ByDatum(belief, datum -> 1);
  }

  public static ByDatum maxDistance(Belief belief) {
    return new ByDatum(belief, belief::distanceM);
  }

  @Override
  public void choose(Belief belief, OpenSlot slot) {
    slot.pack(weights);
  }
}
