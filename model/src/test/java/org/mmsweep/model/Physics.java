package org.mmsweep.model;

import static org.mmsweep.model.Parameters.BANDWIDTH_GHZ;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;

/**
 * The paper's radio and sensor, written straight from the formulas and sharing no code with them.
 */
final class Physics {
  static final GeometryFactory PLANE = new GeometryFactory();

  final List<Vehicle> participants;
  final int size;
  final double noiseMw;
  final double neededSinr;
  private final Settings settings;
  private final double halfWidthM;
  private final double[][] arrivingMw;
  private final double[][][] gain;

  Physics(Settings settings, Scene scene) {
    this.settings = settings;
    halfWidthM =
        settings.get(Parameters.LANES) * settings.get(Parameters.LANE_WIDTH_M) / 2
            + settings.get(Parameters.SIDEWALK_WIDTH_M);
    participants =
        scene.vehicles().stream()
            .sorted(Comparator.comparingDouble(Vehicle::distanceM))
            .limit(settings.get(Parameters.VEHICLES))
            .toList();
    size = participants.size();
    noiseMw =
        ratio(
                settings.get(Parameters.NOISE_DENSITY_DBM_HZ)
                    + settings.get(Parameters.NOISE_FIGURE_DB))
            * settings.get(BANDWIDTH_GHZ)
            * 1e9;
    neededSinr = Math.pow(2, settings.get(Parameters.RATE_GBPS) / settings.get(BANDWIDTH_GHZ)) - 1;
    Map<Vehicle, Geometry> bodies =
        scene.vehicles().stream().collect(Collectors.toMap(v -> v, Physics::body));
    arrivingMw = new double[size][size];
    gain = new double[size][size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (i < j) {
          arrivingMw[i][j] =
              ratio(
                  settings.get(Parameters.TX_POWER_DBM)
                      - lossDb(participants.get(i), participants.get(j), bodies));
          arrivingMw[j][i] = arrivingMw[i][j];
        }
        for (int aim = 0; aim < size; aim++) {
          gain[i][j][aim] =
              ratio(
                  gainDb(Math.abs(Math.IEEEremainder(bearingDeg(i, j) - bearingDeg(i, aim), 360))));
        }
      }
    }
  }

  static Geometry box(double x1, double x2, double y1, double y2) {
    return PLANE.toGeometry(new Envelope(x1, x2, y1, y2));
  }

  static Geometry body(Vehicle v) {
    return AffineTransformation.rotationInstance(Math.toRadians(v.headingDeg()))
        .translate(v.x(), v.y())
        .transform(box(-v.lengthM() / 2, v.lengthM() / 2, -v.widthM() / 2, v.widthM() / 2));
  }

  private static double ratio(double db) {
    return Math.pow(10, db / 10);
  }

  private double lossDb(Vehicle a, Vehicle b, Map<Vehicle, Geometry> bodies) {
    Geometry path =
        PLANE.createLineString(
            new Coordinate[] {new Coordinate(a.x(), a.y()), new Coordinate(b.x(), b.y())});
    for (int sx : List.of(-1, 1)) {
      for (int sy : List.of(-1, 1)) {
        if (box(sx * halfWidthM, sx * 1e6, sy * halfWidthM, sy * 1e6).intersects(path)) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    int n =
        (int)
            bodies.entrySet().stream()
                .filter(
                    e ->
                        !e.getKey().equals(a)
                            && !e.getKey().equals(b)
                            && e.getValue().intersects(path))
                .count();
    double d = Math.max(1, path.getLength());
    int row = Math.min(n, 3);
    double slope =
        settings.get(
            List.of(Parameters.LOSS_A0, Parameters.LOSS_A1, Parameters.LOSS_A2, Parameters.LOSS_A3)
                .get(row));
    double offsetDb =
        settings.get(
            List.of(
                    Parameters.LOSS_C0_DB,
                    Parameters.LOSS_C1_DB,
                    Parameters.LOSS_C2_DB,
                    Parameters.LOSS_C3_DB)
                .get(row));
    return 10 * slope * Math.log10(d)
        + offsetDb
        + settings.get(Parameters.LOSS_EXTRA_BLOCKER_DB) * (n - row)
        + 0.015 * d;
  }

  private double bearingDeg(int from, int to) {
    Vehicle a = participants.get(from);
    Vehicle b = participants.get(to);
    return Math.toDegrees(Math.atan2(b.y() - a.y(), b.x() - a.x()));
  }

  private double gainDb(double offDeg) {
    double w = settings.get(Parameters.BEAMWIDTH_DEG);
    return offDeg <= 1.3 * w
        ? 20 * Math.log10(1.6162 / Math.sin(Math.toRadians(w / 2)))
            - 3.01 * Math.pow(2 * offDeg / w, 2)
        : -0.4111 * Math.log(w) - 10.597;
  }

  /** The power of one transmission at the receiver of another, or of itself. */
  double powerMw(Send source, Send victim) {
    return arrivingMw[source.tx()][victim.rx()]
        * gain[source.tx()][victim.rx()][source.rx()]
        * gain[victim.rx()][source.tx()][victim.tx()];
  }

  double sinr(Send send, double interferenceMw) {
    return powerMw(send, send) / (noiseMw + interferenceMw);
  }

  /** Under the summed interference of the others in a slot. */
  double sinr(Send send, List<Send> slot) {
    return sinr(
        send,
        slot.stream()
            .filter(other -> !other.equals(send))
            .mapToDouble(other -> powerMw(other, send))
            .sum());
  }

  boolean linked(int i, int j) {
    return sinr(new Send(i, j, i), 0) >= neededSinr;
  }

  boolean conflict(Send a, Send b) {
    if (a.tx() == b.tx() || a.rx() == b.rx() || a.tx() == b.rx() || a.rx() == b.tx()) {
      return true;
    }
    return switch (settings.get(Parameters.CONFLICT_RULE)) {
      case BASIC -> false;
      case CONVENTIONAL -> linked(a.rx(), b.tx()) || linked(b.rx(), a.tx());
      case MMWAVE, SUM_SINR ->
          sinr(a, powerMw(b, a)) <= neededSinr || sinr(b, powerMw(a, b)) <= neededSinr;
    };
  }

  /** Whether the rule's limit on summed interference, if it has one, allows a slot. */
  boolean bearsSum(List<Send> slot) {
    return settings.get(Parameters.CONFLICT_RULE) != ConflictRule.SUM_SINR
        || slot.stream().allMatch(send -> sinr(send, slot) >= neededSinr);
  }

  /** Under the paper's two priorities. */
  double weight(int datum) {
    return settings.get(Parameters.PRIORITY) == Priority.MAX_DISTANCE
        ? participants.get(datum).distanceM()
        : 1;
  }

  double areaM2(BitSet data) {
    double h = halfWidthM;
    double reach = settings.get(Parameters.SENSOR_RANGE_M) / 2;
    List<Geometry> regions = new ArrayList<>();
    data.stream()
        .mapToObj(participants::get)
        .forEach(
            v -> {
              if (Math.abs(v.y()) <= h) {
                regions.add(box(v.x() - reach, v.x() + reach, -h, h));
              }
              if (Math.abs(v.x()) <= h) {
                regions.add(box(-h, h, v.y() - reach, v.y() + reach));
              }
            });
    return OverlayNGRobust.union(regions, PLANE).getArea();
  }

  double totalAreaM2() {
    BitSet all = new BitSet();
    all.set(0, size);
    return areaM2(all);
  }

  /** What each vehicle holds before the first slot. */
  List<BitSet> ownData() {
    return IntStream.range(0, size)
        .mapToObj(
            i -> {
              BitSet own = new BitSet();
              own.set(i);
              return own;
            })
        .toList();
  }

  /** Algorithm 1, lines 2 to 10, in order of (i, j, k). */
  List<Send> candidates(List<BitSet> held) {
    List<Send> candidates = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int k = linked(i, j) ? 0 : size; k < size; k++) {
          if (held.get(i).get(k) && !held.get(j).get(k)) {
            candidates.add(new Send(i, j, k));
          }
        }
      }
    }
    return candidates;
  }
}
