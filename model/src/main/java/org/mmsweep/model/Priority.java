package org.mmsweep.model;

import java.util.function.Function;
import org.mmsweep.model.knowledge.Problem;
import org.mmsweep.model.packing.Gwmin;
import org.mmsweep.model.packing.Scheduler;
import org.mmsweep.model.priority.Fastest;
import org.mmsweep.model.priority.MaxCoverage;

/** The values of {@code priority}. A new scheduler is one class, named here. */
public enum Priority {
  /** The paper's: as many transmissions in each slot as possible. */
  MAX_TRANSMISSION(Gwmin::maxTransmission),
  /** The paper's: data from far out first. */
  MAX_DISTANCE(Gwmin::maxDistance),
  /** As much perceivable area as early as possible. */
  MAX_COVERAGE(MaxCoverage::new),
  /** Everything shared in as few slots as possible. */
  FASTEST(Fastest::new);

  @SuppressWarnings("ImmutableEnumChecker") // a method reference has no state
  private final Function<Problem, Scheduler> factory;

  Priority(Function<Problem, Scheduler> factory) {
    this.factory = factory;
  }

  Scheduler create(Problem problem) {
    return factory.apply(problem);
  }
}
