import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Weigher;

/** The paper's max-distance. It gives the built-in's rows. */
public class MaxDistance implements Weigher {
  @Override
  public double weigh(Knowledge known, int tx, int rx, int datum) {
    return known.distanceM(datum);
  }
}
