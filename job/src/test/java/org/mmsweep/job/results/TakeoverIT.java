package org.mmsweep.job.results;

/** Pauses a run at every step. */
class TakeoverIT extends TakeoverTest {
  @Override
  int stride() {
    return 1;
  }
}
