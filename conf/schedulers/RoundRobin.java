import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Scheduler;
import org.mmsweep.model.schedule.Slot;

/** The round-robin baseline: vehicles take turns to choose first, and serve their neighbours in turn. */
public class RoundRobin implements Scheduler {
  private final int[] lastServed = new int[256];

  @Override
  public void fill(Knowledge known, Slot slot) {
    for (int turn = 0; turn < known.size(); turn++) {
      serveNext((known.tau() - 1 + turn) % known.size(), known, slot);
    }
  }

  private void serveNext(int tx, Knowledge known, Slot slot) {
    int size = known.size();
    for (int step = 1; step <= size; step++) {
      int rx = (lastServed[tx] + step) % size;
      if (!slot.fits(tx, rx)) {
        continue;
      }
      for (int k = 0; k < size; k++) {
        int datum = (tx + k) % size; // its own first
        if (known.candidate(tx, rx, datum)) {
          slot.send(tx, rx, datum);
          lastServed[tx] = rx;
          return;
        }
      }
    }
  }
}
