package org.mmsweep.model;

import org.mmsweep.model.distributed.ControlChannel;
import org.mmsweep.model.execution.Air;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.ControlBits;
import org.mmsweep.model.packing.OpenSlot;
import org.mmsweep.model.perception.AreaBound;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Scheduler;
import org.mmsweep.model.traffic.Lineup;

/**
 * One data-sharing cycle, slot by slot: the paper's Algorithm 2, and the only loop that any
 * scheduler runs in. The scheduler chooses from what it knows, the air decides, and the knowledge
 * is updated. Planning ahead is the case in which that update assumes success.
 *
 * <p>A cycle belongs to one thread. Once a scheduler has thrown, it cannot go on.
 */
public final class Cycle {
  private final Settings settings;
  private final Lineup truth;
  private final Belief belief;
  private final OpenSlot slot;
  private final Air air;
  private final Learning learning;
  private boolean hasWork;

  /** How knowledge follows a slot. */
  interface Learning {
    void after(Air air);
  }

  Cycle(Settings settings, Lineup truth, Belief belief, Air air, Learning learning) {
    this.settings = settings;
    this.truth = truth;
    this.belief = belief;
    this.air = air;
    this.learning = learning;
    slot = new OpenSlot(belief);
    hasWork = belief.holdings().anyCandidate();
  }

  /** Runs the remaining slots under one scheduler. */
  public Realization run(Scheduler scheduler) {
    while (running()) {
      step(scheduler);
    }
    return scheduler instanceof ControlChannel swarm ? result(swarm.bits()) : result();
  }

  /** False once there is no candidate, a slot was left empty, or the limit on slots is reached. */
  public boolean running() {
    return hasWork && belief.plan().slots() < belief.problem().slotLimit();
  }

  /** Runs one slot. */
  public void step(Scheduler scheduler) {
    if (!running()) {
      throw new IllegalStateException("the cycle has ended");
    }
    scheduler.fill(belief, slot);
    hasWork = slot.close();
    if (hasWork) {
      air.play();
      learning.after(air);
      hasWork = belief.holdings().anyCandidate();
    }
  }

  /** What a scheduler is told. It follows the cycle. */
  public Knowledge knowledge() {
    return belief;
  }

  /** The true mean perceivable area now, which no scheduler is told. */
  public double meanArea() {
    return air.meanArea(belief.plan().slots());
  }

  /** Likewise one participant's. */
  public double area(int participant) {
    return air.area(belief.plan().slots(), participant);
  }

  /**
   * What happened.
   *
   * @throws IllegalStateException while the cycle is running
   */
  public Realization result() {
    return result(
        ControlBits.central(belief.size(), belief.plan(), settings.get(Parameters.FEEDBACK)));
  }

  private Realization result(long controlBits) {
    if (running()) {
      throw new IllegalStateException("the cycle is still running");
    }
    double[] bound =
        settings.get(Parameters.AREA_BOUND)
            ? AreaBound.byTau(
                air.coverage(), belief.network().components(), belief.problem().capacityM2())
            : new double[0];
    return new Realization(truth, belief, air, hasWork, bound, controlBits);
  }

  Belief belief() {
    return belief;
  }
}
