package org.mmsweep.job.summary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mmsweep.job.results.Simulated;

/** The same statistics of realizations in memory, without Spark. */
public final class HeldStatistics implements Statistics {
  private final Map<String, List<Simulated>> rows;
  private final Map<String, PointSummary> byPoint = new HashMap<>();

  /** Takes each point's realizations, by its id. */
  public HeldStatistics(Map<String, List<Simulated>> rows) {
    this.rows = rows;
    rows.forEach(
        (id, own) -> own.forEach(byPoint.computeIfAbsent(id, key -> new PointSummary())::add));
  }

  @Override
  public int lastTau() {
    return byPoint.values().stream().mapToInt(PointSummary::lastTau).max().orElse(0);
  }

  @Override
  public Map<String, PointDigest> digests(Set<String> pointIds, int[] taus) {
    return pointIds.stream()
        .collect(
            Collectors.toMap(
                id -> id, id -> PointDigest.of(requireNonNull(byPoint.get(id)), taus)));
  }

  @Override
  public List<Pair> pairs(Pairing asked) {
    List<Curve> curves = new ArrayList<>();
    for (int p = 0; p < asked.points().size(); p++) {
      for (Simulated one : requireNonNull(rows.get(asked.points().get(p).id()))) {
        Curve curve = new Curve(p, one.realization(), one.timeS(), asked.taus().length);
        for (int tau = 0; tau < one.taus(); tau++) {
          curve.add(tau, tau == one.taus() - 1, one.areaMean()[tau], asked.taus());
        }
        curves.add(curve);
      }
    }
    List<PairSums> sums = PairSums.of(List.of(curves).iterator(), asked);
    return IntStream.range(0, sums.size())
        .mapToObj(p -> sums.get(p).asPair(asked.pairs()[p]))
        .toList();
  }
}
