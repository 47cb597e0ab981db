package org.mmsweep.job.own;

/** A scheduler broke a rule. The message says which, and needs no stack trace of ours. */
final class SchedulerFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  SchedulerFailure(String problem) {
    super(problem);
  }
}
