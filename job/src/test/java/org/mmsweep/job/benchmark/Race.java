package org.mmsweep.job.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.mmsweep.job.config.InputFiles;
import org.mmsweep.job.config.Overrides;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.own.PointSimulator;
import org.mmsweep.job.own.Schedulers;

/**
 * Times the model within this JVM. Rivals take turns on the same scenes, so a drift of the machine
 * meets all.
 */
final class Race {
  private static final double WARM_UP_S = 8;
  private static final double MEASURE_S = 16;
  private static final String DENSE = "vehicles=80 mean_spacing_m=20";
  private static final String BEST = "priority=max-coverage conflict_rule=sum-sinr";

  private Race() {}

  /** Takes the section, and for "model" the class paths of the release and of this build. */
  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "model" -> againstRelease(args[1], args[2]);
      case "alone" ->
          System.out.println(
              "ms_per_realization=" + milliseconds(100, 4, List.of(new Runner(args[1])))[0]);
      case "schedulers" -> ownSchedulers();
      default -> growth(args[1]);
    }
  }

  private static void againstRelease(String release, String build) throws Exception {
    for (String point :
        List.of(
            DENSE + " " + BEST,
            DENSE + " priority=fastest conflict_rule=sum-sinr",
            DENSE,
            "vehicles=20")) {
      double[] ms =
          milliseconds(
              point.startsWith(DENSE) ? 1 : 200,
              MEASURE_S,
              List.of(load(release, point), load(build, point)));
      System.out.printf(
          Locale.ROOT,
          "the release over this build, ms, %s: %.3f / %.3f = %.2f%n",
          point,
          ms[0],
          ms[1],
          ms[0] / ms[1]);
    }
  }

  private static IntToLongFunction load(String classPath, String point) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(":", -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    return (IntToLongFunction)
        loader.loadClass(Runner.class.getName()).getConstructor(String.class).newInstance(point);
  }

  private static PointSimulator simulatorOf(Point point, InputFiles files) throws IOException {
    Schedulers.Read read =
        Schedulers.read(List.of(point), files, new Schedulers.Limits(600, 600), warning -> {});
    return new PointSimulator(read.points().get(0), 1, read.schedulers(), remark -> {});
  }

  private static void ownSchedulers() throws Exception {
    for (String file : List.of("MaxDistance.java", "max_distance.py")) {
      InputFiles files = new InputFiles();
      Point point =
          new Overrides("--set", List.of("scheduler=conf/schedulers/" + file), files).onlyPoint();
      try (PointSimulator simulation = simulatorOf(point, files)) {
        // Some realizations in one go, as a task does them.
        int each = 25;
        IntToLongFunction builtIn = new Runner("priority=max-distance");
        IntToLongFunction own =
            r -> Runner.markOf(simulation.run(simulation.randomScene(r), r, Double.NaN));
        double[] ms =
            milliseconds(
                2,
                MEASURE_S / 2,
                List.of(
                    go ->
                        simulation.inOneGo(
                            () -> IntStream.range(go * each, (go + 1) * each).mapToLong(own).sum()),
                    go -> IntStream.range(go * each, (go + 1) * each).mapToLong(builtIn).sum()));
        System.out.printf(
            Locale.ROOT,
            "%s over the built-in, ms: %.3f / %.3f = %.2f%n",
            file,
            ms[0] / each,
            ms[1] / each,
            ms[0] / ms[1]);
      }
    }
  }

  /** The mean time of each rival's realization. Fails if their results differ. */
  private static double[] milliseconds(
      int perTurn, double seconds, List<IntToLongFunction> rivals) {
    takeTurns(perTurn, Math.min(seconds, WARM_UP_S), rivals);
    return takeTurns(perTurn, seconds, rivals);
  }

  private static double[] takeTurns(int perTurn, double seconds, List<IntToLongFunction> rivals) {
    double[] ms = new double[rivals.size()];
    int done = 0;
    for (; Arrays.stream(ms).sum() < 1000 * seconds; done += perTurn) {
      Set<Long> marks = new HashSet<>();
      for (int rival = 0; rival < ms.length; rival++) {
        long start = System.nanoTime();
        marks.add(IntStream.range(done, done + perTurn).mapToLong(rivals.get(rival)).sum());
        ms[rival] += (System.nanoTime() - start) * 1e-6;
      }
      if (marks.size() > 1) {
        throw new IllegalStateException(
            "the rivals' results differ from realization " + done + " on");
      }
    }
    int realizations = done;
    return Arrays.stream(ms).map(sum -> sum / realizations).toArray();
  }

  /**
   * Prints one row of the manual's table, with the size at which a straight line between the
   * logarithms meets 100 ms.
   */
  private static void growth(String setting) throws IOException {
    int[] sizes = {20, 40, 80, 160, 256};
    double[] ms = new double[sizes.length];
    StringBuilder row = new StringBuilder("| " + setting + " |");
    for (int s = 0; s < sizes.length; s++) {
      InputFiles files = new InputFiles();
      Point point =
          new Overrides(
                  "--set",
                  List.of((setting + " mean_spacing_m=20 vehicles=" + sizes[s]).split(" ", -1)),
                  files)
              .onlyPoint();
      try (PointSimulator simulation = simulatorOf(point, files)) {
        List<IntToLongFunction> alone =
            List.of(r -> simulation.run(simulation.randomScene(r), r, Double.NaN).tauEnd());
        takeTurns(1, s == 0 ? 2 : 0, alone);
        ms[s] = takeTurns(1, 1, alone)[0];
      }
      row.append(' ')
          .append(new BigDecimal(ms[s]).round(new MathContext(2)).toPlainString())
          .append(" |");
    }
    int above =
        IntStream.range(1, sizes.length - 1)
            .filter(s -> ms[s] > 100)
            .findFirst()
            .orElse(sizes.length - 1);
    double share = Math.log(100 / ms[above - 1]) / Math.log(ms[above] / ms[above - 1]);
    System.out.println(
        row
            + " "
            + Math.round(
                sizes[above - 1] * Math.pow(sizes[above] / (double) sizes[above - 1], share))
            + " |");
  }
}
