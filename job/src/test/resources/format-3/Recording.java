import java.util.Map;
import org.mmsweep.model.schedule.*;

public class Recording implements Scheduler {
  private final int power;

  public Recording(Map<String, String> options) {
    power = Integer.parseInt(options.get("power"));
  }

  @Override
  public void fill(Knowledge known, Slot slot) {
    known.record("gain_m2", known.gainM2(0, 1));
    slot.pack((same, tx, rx, datum) -> StrictMath.pow(known.gainM2(rx, datum), power));
  }
}
