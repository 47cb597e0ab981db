package org.mmsweep.job.benchmark;

import java.util.function.IntToLongFunction;
import org.mmsweep.model.Parameter;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Realization;
import org.mmsweep.model.Settings;
import org.mmsweep.model.Simulator;

/** Simulates realizations through the first release's interface, so that it runs on every build. */
public final class Runner implements IntToLongFunction {
  private final Simulator simulator;

  /** From parameters as name=value, with spaces between. */
  public Runner(String point) {
    Settings settings = Settings.defaults();
    for (String assignment : point.split(" ", -1)) {
      String[] parts = assignment.split("=", 2);
      Parameter<?> parameter =
          Parameters.all().stream()
              .filter(p -> p.name().equals(parts[0]))
              .findFirst()
              .orElseThrow();
      settings = settings.withText(parameter, parts[1]);
    }
    simulator = new Simulator(settings);
  }

  @Override
  public long applyAsLong(int realization) {
    return markOf(simulator.run(1, realization));
  }

  /** A number that other plans would hardly share. */
  static long markOf(Realization result) {
    return Double.doubleToLongBits(result.meanArea(8) + result.meanArea(result.tauEnd() / 2))
        + result.tauEnd();
  }
}
