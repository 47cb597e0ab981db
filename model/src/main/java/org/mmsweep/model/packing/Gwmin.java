package org.mmsweep.model.packing;

import org.mmsweep.model.knowledge.Belief;
import org.mmsweep.model.knowledge.Holdings;
import org.mmsweep.model.radio.Network;

/**
 * Picks one slot's transmissions by GWMIN: repeatedly the candidate with the largest weight /
 * (degree + 1), ties going to the smallest (transmitter, receiver, datum). The total weight is at
 * least 1/D of the optimum, D being the largest degree.
 *
 * <p>The scheduling graph is never built. All candidates on a link have the same degree, so links
 * compete, each with its heaviest datum; and a degree is counted only where its floor leaves the
 * link a chance, so the winner is the one that a full count would find.
 */
final class Gwmin {
  /** Keeps every link that could tie with the leader, whichever way the divisions round. */
  private static final double SLACK = 1 - 1e-12;

  private final Network network;
  private final Holdings holdings;
  private final Contenders contenders;
  private int leader;
  private int leadersCrowd;
  private double leadersScore;

  Gwmin(Belief belief) {
    network = belief.network();
    holdings = belief.holdings();
    contenders = new Contenders(network, belief.conflicts());
  }

  void fill(OpenSlot slot, LinkWeights weights) {
    contenders.reset(holdings);
    weights.weighLinks();
    for (int s = 0; s < slot.packing().size(); s++) {
      contenders.removeConflicting(slot.packing().link(s));
    }
    while (contenders.vehicles() > 0) {
      findLeader(weights);
      if (slot.packing().bears(leader)) {
        slot.send(leader, weights.bestDatum(leader, leadersCrowd));
        contenders.removeConflicting(leader);
      } else {
        contenders.remove(leader);
      }
    }
  }

  /** Visits pairs of vehicles, the least busy first, for as long as they can still win. */
  private void findLeader(LinkWeights weights) {
    leader = Integer.MAX_VALUE;
    leadersScore = 0;
    int vehicles = contenders.vehicles();
    for (int first = 0;
        first < vehicles - 1 && canWin(weights.heaviest, contenders.floorFrom(first));
        first++) {
      int i = contenders.vehicle(first);
      double heaviest = weights.heaviestAt[i];
      for (int second = first + 1;
          second < vehicles && canWin(heaviest, contenders.floorFrom(i, second));
          second++) {
        int j = contenders.vehicle(second);
        int floor = contenders.floor(i, j);
        if (contenders.between(i, j) > 0 && canWin(heaviest, floor)) {
          challenge(network.link(i, j), floor, weights);
          challenge(network.link(j, i), floor, weights);
        }
      }
    }
  }

  private boolean canWin(double weight, int floor) {
    return weight >= leadersScore * SLACK * floor;
  }

  private void challenge(int link, int floor, LinkWeights weights) {
    double weight = weights.ofLink[link];
    if (contenders.contains(link) && canWin(weight, floor)) {
      int crowd = floor + contenders.interfering(link);
      double score = weight / crowd;
      if (score > leadersScore || (score == leadersScore && link < leader)) {
        leader = link;
        leadersCrowd = crowd;
        leadersScore = score;
      }
    }
  }
}
