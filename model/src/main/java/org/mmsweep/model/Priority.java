package org.mmsweep.model;

import java.util.function.Function;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.priority.ByDatum;
import org.mmsweep.model.priority.Fastest;
import org.mmsweep.model.priority.MaxCoverage;
import org.mmsweep.model.schedule.Scheduler;

/** The values of {@code priority}. A new scheduler is one class, named here. */
public enum Priority {
  /** The paper's: as many transmissions in each slot as possible. */
  MAX_TRANSMISSION(ByDatum::maxTransmission),
  /** The paper's: data from far out first. */
  MAX_DISTANCE(ByDatum::maxDistance),
  /** As much perceivable area as early as possible. */
  MAX_COVERAGE(MaxCoverage::of),
  /** Everything shared in as few slots as possible. */
  FASTEST(Fastest::new);

  @SuppressWarnings("ImmutableEnumChecker") // a method reference has no state
  private final Function<Belief, Scheduler> factory;

  Priority(Function<Belief, Scheduler> factory) {
    this.factory = factory;
  }

  Scheduler create(Belief belief) {
    return factory.apply(belief);
  }
}
