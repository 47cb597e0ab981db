package org.mmsweep.model.distributed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mmsweep.model.perception.Region;
import org.mmsweep.model.traffic.Draws;

/**
 * The logic of one vehicle. It is given its own state, and after that only what reaches its inbox.
 * Addresses are names, of which only the order matters, in ties.
 */
final class Station {
  static final int ADDRESSES = 256;

  private final int address;
  private final Equipment equipment;
  private final Surroundings surroundings;
  private final Draws draws;
  private final Advice advice;
  private final Neighbourhood neighbourhood;
  private final Setbacks setbacks;
  private Stock stock;
  private int tau;
  private List<Beacon> neighbours = List.of();

  Station(
      int address,
      Equipment equipment,
      Surroundings surroundings,
      Stock stock,
      Draws draws,
      Advice advice) {
    this.address = address;
    this.equipment = equipment;
    this.surroundings = surroundings;
    this.stock = stock;
    this.draws = draws;
    this.advice = advice;
    neighbourhood = new Neighbourhood(equipment.radio());
    setbacks = new Setbacks(equipment.lossesAreExact());
  }

  /** Begins a slot. */
  Beacon beacon() {
    tau++;
    return new Beacon(address, surroundings, stock, setbacks.forNextSlot(draws));
  }

  Negotiation negotiate(Beacon own, List<Beacon> inbox) {
    neighbours = inbox;
    List<Beacon> all = new ArrayList<>(inbox);
    all.add(own);
    all.forEach(neighbourhood::hear);
    return new Negotiation(address, all, neighbourhood, new Weights(equipment, advice, tau));
  }

  /** What to send to the neighbour that the negotiation has yielded. */
  Parcel parcelFor(int rx) {
    Stock theirs =
        neighbours.stream()
            .filter(beacon -> beacon.address() == rx)
            .findFirst()
            .orElseThrow()
            .stock();
    if (equipment.capacityM2().isPresent()) {
      List<Region> around = neighbours.stream().map(beacon -> beacon.stock().carried()).toList();
      return new Parcel(
          null,
          stock.carried().minus(theirs.carried()).rarest(equipment.capacityM2().get(), around));
    }
    return new Parcel(
        stock.data().stream()
            .filter(datum -> theirs.wants(datum, equipment))
            .max(
                Comparator.comparing((Datum datum) -> theirs.gainM2(datum) > 0)
                    .thenComparing(datum -> advice.names(tau, address, rx, datum.origin()))
                    .thenComparingDouble(datum -> (float) worthM2(datum, theirs))
                    .thenComparingLong(
                        datum ->
                            neighbours.stream()
                                .filter(beacon -> !beacon.stock().holds(datum))
                                .count())
                    .thenComparingDouble(Datum::distanceM))
            .orElseThrow());
  }

  /** The receiver's gain, and the neighbours' mean gain, as it may be passed on. */
  private double worthM2(Datum datum, Stock receivers) {
    double aroundM2 = 0;
    for (Beacon neighbour : neighbours) {
      aroundM2 += neighbour.stock().gainM2(datum);
    }
    return receivers.gainM2(datum) + aroundM2 / neighbours.size();
  }

  void sent(int rx, boolean arrived) {
    if (arrived) {
      setbacks.worked(rx);
    } else {
      setbacks.failed(rx);
    }
  }

  void receive(int tx, Parcel parcel) {
    setbacks.worked(tx);
    stock = stock.plus(parcel);
  }

  boolean hasGivenUp(int neighbour) {
    return setbacks.hasGivenUp(neighbour);
  }
}
