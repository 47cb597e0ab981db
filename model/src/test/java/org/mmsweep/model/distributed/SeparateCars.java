package org.mmsweep.model.distributed;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.mmsweep.model.ConflictRule;
import org.mmsweep.model.Cycle;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Settings;
import org.mmsweep.model.Simulator;
import org.mmsweep.model.data.Plan;
import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.Problem;
import org.mmsweep.model.perception.Region;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Reception;
import org.mmsweep.model.schedule.Scheduler;
import org.mmsweep.model.schedule.Slot;
import org.mmsweep.model.traffic.Draws;

/**
 * Distributed control as cars would run it. Each has its own copy of all that it hears, and so
 * works everything out for itself, where the simulation shares that work. It stands in for the
 * roadside unit of a cycle with feedback, and counts each car's processor time.
 */
public final class SeparateCars implements Scheduler {
  private final List<Car> cars = new ArrayList<>();
  private final Map<Integer, Parcel> underWay = new HashMap<>();

  /** For each slot, each car's nanoseconds. */
  private final List<long[]> spent = new ArrayList<>();

  /** The tables and data are its copies of its neighbours'. */
  private record Car(
      Station station, Map<Integer, NeighbourTable> tables, Map<Integer, OwnData> data) {}

  SeparateCars(Cycle cycle) {
    Belief belief = (Belief) cycle.knowledge();
    Problem problem = belief.problem();
    Equipment equipment =
        new Equipment(problem.radio(), problem.rule(), Parcels.whole(false), true);
    IntFunction<NeighbourTable> table =
        k -> new NeighbourTable(belief, k, problem.radio().antenna());
    IntFunction<OwnData> data =
        k -> {
          Region view = problem.coverage().region(k);
          return new OwnData(view).plus(new Parcel(new Datum(k, belief.distanceM(k), view)));
        };
    for (int k = 0; k < belief.size(); k++) {
      Draws draws = Draws.forStation(problem.seed(), belief.vehicle(k));
      Car car =
          new Car(
              new Station(
                  k,
                  equipment,
                  table.apply(k),
                  data.apply(k),
                  draws,
                  new BroadcastPlan(new Plan())),
              new TreeMap<>(),
              new TreeMap<>());
      for (int neighbour : belief.network().neighbours(k)) {
        car.tables().put(neighbour, table.apply(neighbour));
        car.data().put(neighbour, data.apply(neighbour));
      }
      cars.add(car);
    }
  }

  @Override
  public void fill(Knowledge known, Slot slot) {
    spent.add(new long[cars.size()]);
    List<Reception> outcomes = known.feedback();
    List<Beacon> beacons = each(k -> beacon(k, outcomes));
    List<Negotiation> talks = each(k -> negotiate(k, beacons));
    for (int round = 0; round < Parameters.CONTROL_ROUNDS.defaultValue(); round++) {
      List<Optional<Claim>> claims = each(k -> Optional.ofNullable(talks.get(k).speak()));
      each(
          k -> {
            talks
                .get(k)
                .hear(
                    cars.get(k).tables().keySet().stream()
                        .flatMap(speaker -> claims.get(speaker).stream())
                        .toList());
            return k;
          });
    }
    List<Optional<Parcel>> parcels =
        each(
            k ->
                Optional.of(talks.get(k).receiver())
                    .filter(rx -> rx >= 0)
                    .map(cars.get(k).station()::parcelFor));
    for (int k = 0; k < cars.size(); k++) {
      int tx = k;
      parcels
          .get(tx)
          .ifPresent(
              parcel -> {
                underWay.put(tx, parcel);
                slot.send(tx, talks.get(tx).receiver(), requireNonNull(parcel.datum()).origin());
              });
    }
    slot.idle();
  }

  private Beacon beacon(int k, List<Reception> outcomes) {
    Car car = cars.get(k);
    for (Reception outcome : outcomes) {
      Parcel parcel = requireNonNull(underWay.get(outcome.tx()));
      if (outcome.tx() == k) {
        car.station().sent(outcome.rx(), outcome.delivered());
      }
      if (outcome.delivered() && outcome.rx() == k) {
        car.station().receive(outcome.tx(), parcel);
      } else if (outcome.delivered()) {
        car.data().computeIfPresent(outcome.rx(), (rx, theirs) -> theirs.plus(parcel));
      }
    }
    return car.station().beacon();
  }

  private Negotiation negotiate(int k, List<Beacon> beacons) {
    Car car = cars.get(k);
    List<Beacon> inbox = new ArrayList<>();
    car.tables()
        .forEach(
            (n, table) ->
                inbox.add(
                    new Beacon(
                        n,
                        table,
                        requireNonNull(car.data().get(n)),
                        beacons.get(n).linkFailures())));
    List<Beacon> all = new ArrayList<>(inbox);
    all.add(beacons.get(k));
    return car.station().negotiate(beacons.get(k), inbox, car.station().rank(all));
  }

  private <T> List<T> each(IntFunction<T> work) {
    List<T> results = new ArrayList<>();
    for (int k = 0; k < cars.size(); k++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      results.add(work.apply(k));
      spent.get(spent.size() - 1)[k] +=
          ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    }
    return results;
  }

  /**
   * For the benchmark: the milliseconds of one decision in the first 15 slots at 20 m, of the mean
   * car and of each slot's slowest.
   */
  public static double[] milliseconds(int vehicles, int scenes) {
    Simulator simulator =
        new Simulator(
            Settings.defaults()
                .with(Parameters.VEHICLES, vehicles)
                .with(Parameters.MEAN_SPACING_M, 20.0)
                .with(Parameters.CONFLICT_RULE, ConflictRule.SUM_SINR)
                .with(Parameters.FEEDBACK, true)
                .with(Parameters.MAX_SLOTS, Optional.of(15)));
    List<LongSummaryStatistics> slots = new ArrayList<>();
    for (int r = 0; r < scenes; r++) {
      Cycle cycle = simulator.start(simulator.scene(1, r), 1, r);
      SeparateCars cars = new SeparateCars(cycle);
      cycle.run(cars);
      cars.spent.forEach(slot -> slots.add(Arrays.stream(slot).summaryStatistics()));
    }
    return new double[] {
      slots.stream().mapToDouble(LongSummaryStatistics::getAverage).sum() * 1e-6 / slots.size(),
      slots.stream().mapToDouble(LongSummaryStatistics::getMax).sum() * 1e-6 / slots.size()
    };
  }
}
