package org.mmsweep.model.execution;

import java.util.stream.IntStream;
import org.mmsweep.model.bits.BitMatrix;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Perception;
import org.mmsweep.model.radio.Channel;
import org.mmsweep.model.radio.Decibels;
import org.mmsweep.model.radio.Radio;

/**
 * What becomes of a plan. A transmitter that lacks its datum, after an earlier failure, stays
 * silent. Every other transmission meets the summed interference of all who really send.
 */
public final class Air {
  private final Plan plan;
  private final Channel channel;
  private final Radio radio;
  private final BitMatrix held;
  private final boolean[] sent;
  private final boolean[] delivered;
  private final double[] interferenceMw;
  private final double[][] area;

  public Air(Plan plan, Channel channel, Radio radio, Coverage coverage) {
    this.plan = plan;
    this.channel = channel;
    this.radio = radio;
    int size = channel.size();
    int transmissions = plan.end(plan.slots());
    held = new BitMatrix(size, size);
    sent = new boolean[transmissions];
    delivered = new boolean[transmissions];
    interferenceMw = new double[transmissions];
    area = new double[plan.slots() + 1][size];
    Perception perception = new Perception(coverage);
    for (int vehicle = 0; vehicle < size; vehicle++) {
      held.set(vehicle, vehicle);
      area[0][vehicle] = perception.area(vehicle);
    }
    for (int tau = 1; tau <= plan.slots(); tau++) {
      System.arraycopy(area[tau - 1], 0, area[tau], 0, size);
      play(tau, perception);
    }
  }

  private void play(int tau, Perception perception) {
    int from = plan.end(tau - 1);
    int to = plan.end(tau);
    for (int t = from; t < to; t++) {
      sent[t] = held.get(plan.tx(t), plan.datum(t));
    }
    for (int t = from; t < to; t++) {
      if (sent[t]) {
        double sumMw = 0;
        for (int other = from; other < to; other++) {
          sumMw += interferenceMw(other, t);
        }
        int rx = plan.rx(t);
        interferenceMw[t] = sumMw;
        delivered[t] = sumMw <= radio.toleratedMw(channel.signalMw(plan.tx(t), rx));
        if (delivered[t]) {
          held.set(rx, plan.datum(t));
          perception.receive(rx, plan.datum(t));
          area[tau][rx] = perception.area(rx);
        }
      }
    }
  }

  /** The power of one transmission at the receiver of another in the same slot. */
  public double interferenceMw(int source, int victim) {
    return source != victim && sent[source]
        ? channel.interferenceMw(plan.tx(source), plan.rx(source), plan.tx(victim), plan.rx(victim))
        : 0;
  }

  public boolean sent(int transmission) {
    return sent[transmission];
  }

  public boolean delivered(int transmission) {
    return delivered[transmission];
  }

  /** Of a transmission that was sent. */
  public double sinrDb(int transmission) {
    double signalMw = channel.signalMw(plan.tx(transmission), plan.rx(transmission));
    return Decibels.of(signalMw / (radio.noiseMw() + interferenceMw[transmission]));
  }

  public double area(int tau, int vehicle) {
    return area[tau][vehicle];
  }

  /** Whether all hold all. */
  public boolean complete() {
    return IntStream.range(0, channel.size()).allMatch(v -> held.count(v) == channel.size());
  }
}
