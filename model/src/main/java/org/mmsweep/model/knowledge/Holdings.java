package org.mmsweep.model.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Gains;
import org.mmsweep.model.perception.Region;
import org.mmsweep.model.radio.Network;

/**
 * The data that the planner believes each vehicle to hold and to want. The candidates on a link
 * (Algorithm 1, lines 2 to 10) are the data that its transmitter holds and its receiver wants.
 *
 * <p>A vehicle wants all that it lacks or, when redundant data are skipped, all that would add to
 * its area. No datum is then needed just for relaying: on any path from a vehicle that perceives a
 * spot to one that does not, some link leads from the first kind to the second, and has a
 * candidate. For this to hold, the view of a vehicle that is no source does not count.
 *
 * <p>Under aggregation a vehicle holds a datum once it carries all of its {@link Ground}, so the
 * same argument applies.
 */
public final class Holdings {
  private final Network network;
  private final BitMatrix held;
  private final BitMatrix wanted;
  private final @Nullable Gains gains;
  private final Coverage coverage;
  private final @Nullable Ground ground;

  /**
   * Each link's transmitter; for a closed link, one more row of {@link #held}, which stays empty.
   */
  private final int[] sender;

  private final List<Gains> followers = new ArrayList<>();

  /** Each source starts with its own datum. */
  Holdings(Problem problem) {
    network = problem.network();
    coverage = problem.coverage();
    ground =
        problem
            .capacityM2()
            .map(m2 -> new Ground(problem.coverage(), problem.sources(), m2))
            .orElse(null);
    gains =
        problem.skipsRedundant() && ground == null
            ? new Gains(problem.coverage(), problem.sources()::get)
            : null;
    int size = network.size();
    held = new BitMatrix(size + 1, size);
    sender = new int[network.links()];
    Arrays.setAll(sender, network::tx);
    wanted = new BitMatrix(size, size);
    for (int vehicle = 0; vehicle < size; vehicle++) {
      for (int k = 0; k < size; k++) {
        if (problem.sources().get(k)) {
          wanted.set(vehicle, k);
        }
      }
      if (problem.sources().get(vehicle)) {
        receive(vehicle, vehicle);
      } else {
        dropRedundant(vehicle);
      }
    }
  }

  /** A closed link has no candidates. */
  void setOpen(int link, boolean open) {
    sender[link] = open ? network.tx(link) : network.size();
  }

  /** Closes a link both ways. */
  public void close(int link) {
    setOpen(link, false);
    setOpen(network.reverse(link), false);
  }

  public boolean isOpen(int link) {
    return sender[link] < network.size();
  }

  /** Present under aggregation. */
  public @Nullable Ground ground() {
    return ground;
  }

  /** Whether a link would have a candidate if it were open. */
  boolean wouldCarry(int link) {
    return held.countShared(network.tx(link), wanted, network.rx(link)) > 0;
  }

  public int candidates(int link) {
    return held.countShared(sender[link], wanted, network.rx(link));
  }

  /** The lowest datum, from {@code from} on, that is a candidate on a link, or -1. */
  public int nextCandidate(int link, int from) {
    return held.nextShared(sender[link], wanted, network.rx(link), from);
  }

  /** Word w of the set of a link's candidates. */
  public long candidateWord(int link, int w) {
    return held.word(sender[link], w) & wanted.word(network.rx(link), w);
  }

  /** The highest datum that is a candidate on a link, or -1. */
  public int lastCandidate(int link) {
    return held.lastShared(sender[link], wanted, network.rx(link));
  }

  public boolean anyCandidate() {
    for (int link = 0; link < network.links(); link++) {
      if (candidates(link) > 0) {
        return true;
      }
    }
    return false;
  }

  public BitMatrix held() {
    return held;
  }

  public BitMatrix wanted() {
    return wanted;
  }

  boolean isCandidate(int link, int datum) {
    return held.get(sender[link], datum) && wanted.get(network.rx(link), datum);
  }

  /** What each datum would add to each vehicle, kept up to date from now on. */
  public Gains gainsOver(Coverage weighted) {
    Gains follower = new Gains(weighted, vehicle -> true);
    for (int vehicle = 0; vehicle < network.size(); vehicle++) {
      for (int k = held.next(vehicle, 0); k >= 0; k = held.next(vehicle, k + 1)) {
        follower.receive(vehicle, k);
      }
      if (ground != null) {
        follower.receive(vehicle, ground.carried(vehicle));
      }
    }
    followers.add(follower);
    return follower;
  }

  /** Delivers one transmission of a plan. */
  void receive(Plan plan, int transmission) {
    int rx = plan.rx(transmission);
    if (ground != null) {
      Region cargo = coverage.region(plan.cargo(transmission));
      ground.receive(rx, cargo);
      followers.forEach(follower -> follower.receive(rx, cargo));
      dropRedundant(rx);
      return;
    }
    receive(rx, plan.datum(transmission));
    for (int f = 0; f < followers.size(); f++) {
      followers.get(f).receive(rx, plan.datum(transmission));
    }
  }

  private void receive(int vehicle, int datum) {
    held.set(vehicle, datum);
    wanted.clear(vehicle, datum);
    if (gains != null) {
      gains.receive(vehicle, datum);
    }
    dropRedundant(vehicle);
  }

  private void dropRedundant(int vehicle) {
    if (ground != null) {
      for (int k = wanted.next(vehicle, 0); k >= 0; k = wanted.next(vehicle, k + 1)) {
        if (ground.covers(vehicle, k)) {
          held.set(vehicle, k);
          wanted.clear(vehicle, k);
        }
      }
    }
    for (int w = 0; gains != null && w < wanted.words(); w++) {
      wanted.setWord(vehicle, w, wanted.word(vehicle, w) & gains.adding().word(vehicle, w));
    }
  }
}
