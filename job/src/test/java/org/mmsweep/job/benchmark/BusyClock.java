package org.mmsweep.job.benchmark;

/**
 * Divides the time since the first activity into that with at least one under way, and the rest.
 */
final class BusyClock {
  private int active;
  private long since;
  private long busyNanos;
  private long idleNanos;

  synchronized void begin() {
    change(1);
  }

  synchronized void end() {
    change(-1);
  }

  private void change(int by) {
    long now = System.nanoTime();
    if (active > 0) {
      busyNanos += now - since;
    } else if (since != 0) {
      idleNanos += now - since;
    }
    since = now;
    active += by;
  }

  synchronized double busyS() {
    return (double) busyNanos * 1e-9;
  }

  synchronized double idleS() {
    change(0);
    return (double) idleNanos * 1e-9;
  }
}
