package org.mmsweep.model.knowledge;

import java.util.List;
import org.mmsweep.model.conflict.Conflicts;
import org.mmsweep.model.conflict.InterferenceRule;
import org.mmsweep.model.conflict.Packing;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Gains;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.scene.Vehicle;

/** What the roadside unit knows when it plans one cycle. */
public final class Problem {
  private final List<Vehicle> participants;
  private final Network network;
  private final Coverage coverage;
  private final Conflicts conflicts;
  private final boolean limitsSum;
  private final boolean skipsRedundant;

  public Problem(
      List<Vehicle> participants,
      Network network,
      Coverage coverage,
      InterferenceRule rule,
      boolean skipsRedundant) {
    this.participants = participants;
    this.network = network;
    this.coverage = coverage;
    this.conflicts = new Conflicts(network, rule);
    this.limitsSum = rule.limitsSum();
    this.skipsRedundant = skipsRedundant;
  }

  public List<Vehicle> participants() {
    return participants;
  }

  public Network network() {
    return network;
  }

  public Coverage coverage() {
    return coverage;
  }

  public Conflicts conflicts() {
    return conflicts;
  }

  public Holdings initialHoldings() {
    return new Holdings(network, skipsRedundant ? new Gains(coverage) : null);
  }

  public Packing emptySlot() {
    return new Packing(network, limitsSum);
  }
}
