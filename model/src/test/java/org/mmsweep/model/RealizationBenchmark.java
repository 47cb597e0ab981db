package org.mmsweep.model;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of one realization, each on a new scene. {@code job/benchmark} runs and compares them.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseParallelGC", "-Xmx2g"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class RealizationBenchmark {
  /** Parameters that differ from the defaults, as name=value, joined by "+". */
  @Param("vehicles=20")
  public String point;

  private Settings settings = Settings.defaults();
  private Simulator simulator;
  private long realization;

  @Setup
  public void configure() {
    settings = Fingerprint.settings(List.of(point.split("\\+", -1)));
    simulator = new Simulator(settings);
  }

  /** Scene, radio, plan, execution and areas. */
  @Benchmark
  public Realization whole() {
    return simulator.run(1, realization++);
  }

  /** The same by the literal Algorithms 1 and 2. */
  @Benchmark
  public List<?> literal() {
    return LiteralPlanner.plan(
        new Physics(settings, simulator.scene(1, realization++)), Integer.MAX_VALUE);
  }
}
