package org.mmsweep.model.knowledge;

import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.radio.Paths;
import org.mmsweep.model.radio.Uncertainty;
import org.mmsweep.model.traffic.Draws;

/**
 * What some channels that the reports could have come from say about the links. They are drawn from
 * the known deviations by a fixed stream, and so tell nothing of the true errors.
 */
final class SampledChannels {
  private static final int GUESSES = 24;

  private final int[] worksOn;
  private final BitMatrix disturbedTwice;

  SampledChannels(Problem problem, Uncertainty uncertainty) {
    Network network = problem.network();
    int links = network.links();
    worksOn = new int[links];
    disturbedTwice = new BitMatrix(links, links);
    BitMatrix disturbedOnce = new BitMatrix(links, links);
    BitMatrix disturbed = new BitMatrix(links, links);
    Paths paths = new Paths(problem.reported());
    Draws draws = Draws.forSearch();
    for (int guess = 0; guess < GUESSES; guess++) {
      Network guessed =
          network.over(uncertainty.guess(problem.reported(), paths, draws), uncertainty.radio());
      problem.rule().mark(guessed, disturbed);
      for (int link = 0; link < links; link++) {
        worksOn[link] += guessed.toleratedMw(link) < Double.POSITIVE_INFINITY ? 1 : 0;
        for (int w = 0; w < disturbed.words(); w++) {
          long now = disturbed.word(link, w);
          long before = disturbedOnce.word(link, w);
          disturbedTwice.setWord(link, w, disturbedTwice.word(link, w) | (before & now));
          disturbedOnce.setWord(link, w, before | now);
          disturbed.setWord(link, w, 0);
        }
      }
    }
  }

  /** The share of the guesses on which a link works, kept away from 0 and 1. */
  double chance(int link) {
    return (worksOn[link] + 0.5) / (GUESSES + 1);
  }

  /** For each link, those that disturb it under {@code conflict_rule} on more than one guess. */
  BitMatrix risks() {
    return disturbedTwice;
  }
}
