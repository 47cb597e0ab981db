package org.mmsweep.model.packing;

import org.mmsweep.model.conflict.Packing;
import org.mmsweep.model.knowledge.Holdings;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.knowledge.Problem;

/** The paper's Algorithm 2. A subclass says how one slot's transmissions are chosen. */
public abstract class Scheduler {
  private final Problem problem;

  public Scheduler(Problem problem) {
    this.problem = problem;
  }

  /** Plans every slot ahead, believing that each transmission succeeds. Call it once. */
  public Plan plan(int maxSlots) {
    return extend(new Plan(), maxSlots);
  }

  /** Adds slots to a plan until there is no candidate, or it has {@code maxSlots}. */
  public final Plan extend(Plan plan, int maxSlots) {
    Holdings holdings = problem.initialHoldings();
    holdings.receive(plan, 0);
    Packing slot = problem.emptySlot();
    while (holdings.anyCandidate()) {
      if (plan.slots() == maxSlots) {
        plan.truncate();
        break;
      }
      slot.clear();
      fill(slot, holdings);
      plan.append(slot, problem.network());
      holdings.receive(plan, plan.slots() - 1);
    }
    return plan;
  }

  /** Puts one or more candidates, no two in conflict, into an empty slot. */
  public abstract void fill(Packing slot, Holdings holdings);
}
