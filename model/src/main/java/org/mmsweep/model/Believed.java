package org.mmsweep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mmsweep.model.data.Plan;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Perception;
import org.mmsweep.model.radio.Decibels;
import org.mmsweep.model.scene.Vehicle;

/** What the scheduler took to be so, to set beside what a {@link Realization} says happened. */
public final class Believed {
  private final Belief belief;

  Believed(Belief belief) {
    this.belief = belief;
  }

  /** The participants as they reported themselves. */
  public List<Vehicle> participants() {
    return List.copyOf(belief.problem().reported().participants());
  }

  /**
   * The SINR that was to be expected of each transmission, beside all others planned for its slot.
   */
  public List<Double> sinrDb() {
    Plan plan = belief.plan();
    List<Double> all = new ArrayList<>();
    for (int tau = 1; tau <= plan.slots(); tau++) {
      for (int t = plan.end(tau - 1); t < plan.end(tau); t++) {
        double mw = belief.noiseMw();
        for (int other = plan.end(tau - 1); other < plan.end(tau); other++) {
          mw +=
              other == t
                  ? 0
                  : belief.interferenceMw(plan.tx(other), plan.rx(other), plan.tx(t), plan.rx(t));
        }
        all.add(Decibels.of(belief.signalMw(plan.tx(t), plan.rx(t)) / mw));
      }
    }
    return all;
  }

  /** The mean area that was believed to be reached, for each tau from 0. */
  public List<Double> meanArea() {
    Plan plan = belief.plan();
    Coverage coverage = belief.problem().coverage();
    Perception perception = new Perception(coverage);
    List<Double> byTau = new ArrayList<>();
    for (int tau = 0, t = 0; tau <= plan.slots(); tau++) {
      for (; t < plan.end(tau); t++) {
        if (belief.holdings().wasReceived(t)) {
          perception.receive(plan.rx(t), belief.holdings().stores().arrived(t, coverage));
        }
      }
      byTau.add(
          IntStream.range(0, belief.problem().reported().equipped())
              .mapToDouble(perception::area)
              .average()
              .orElse(1));
    }
    return byTau;
  }
}
