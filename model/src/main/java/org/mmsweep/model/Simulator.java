package org.mmsweep.model;

import org.mmsweep.model.execution.Air;
import org.mmsweep.model.knowledge.Plan;
import org.mmsweep.model.knowledge.Problem;
import org.mmsweep.model.perception.AreaBound;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.perception.Sensing;
import org.mmsweep.model.radio.Antenna;
import org.mmsweep.model.radio.Channel;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.radio.Paths;
import org.mmsweep.model.radio.Propagation;
import org.mmsweep.model.radio.Radio;
import org.mmsweep.model.scene.Crossroads;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.traffic.Draws;
import org.mmsweep.model.traffic.Lineup;
import org.mmsweep.model.traffic.RandomTraffic;

/**
 * Simulates one data-sharing cycle: scene, radio, schedule, execution, perception.
 *
 * <p>A realization is a pure function of the settings, the seed and its number, the same bit for
 * bit on any JDK. Settings that shape traffic alike meet the same scenes. A simulator is immutable,
 * and threads may share it.
 */
public final class Simulator {
  private final Settings settings;
  private final Crossroads roads;
  private final Radio radio;
  private final Radio plannersRadio;
  private final Propagation propagation;
  private final Sensing sensing;

  public Simulator(Settings settings) {
    this.settings = settings;
    roads =
        new Crossroads(
            settings.get(Parameters.LANES),
            settings.get(Parameters.LANE_WIDTH_M),
            settings.get(Parameters.SIDEWALK_WIDTH_M));
    radio =
        Radio.shannon(
            new Antenna(settings.get(Parameters.BEAMWIDTH_DEG)),
            settings.get(Parameters.TX_POWER_DBM),
            settings.get(Parameters.NOISE_DENSITY_DBM_HZ)
                + settings.get(Parameters.NOISE_FIGURE_DB),
            settings.get(Parameters.BANDWIDTH_GHZ),
            settings.get(Parameters.RATE_GBPS));
    plannersRadio = radio.withMargin(settings.get(Parameters.SINR_MARGIN_DB));
    propagation = settings.get(Parameters.PATH_LOSS).create(settings);
    sensing =
        settings.get(Parameters.SENSOR).create(roads, settings.get(Parameters.SENSOR_RANGE_M));
  }

  /** The junction of the random scenes. */
  public Crossroads crossroads() {
    return roads;
  }

  /**
   * Draws a random intersection.
   *
   * @throws IllegalArgumentException if the mean spacing is not above the vehicles' length
   */
  public Scene scene(long seed, long realization) {
    RandomTraffic traffic =
        new RandomTraffic(
            roads,
            settings.get(Parameters.MEAN_SPACING_M),
            settings.get(Parameters.VEHICLE_LENGTH_M),
            settings.get(Parameters.VEHICLE_WIDTH_M));
    return new Scene(
        traffic.draw(settings.get(Parameters.VEHICLES), Draws.forTraffic(seed, realization)),
        roads.buildings());
  }

  /** Simulates the random intersection {@link #scene scene(seed, realization)}. */
  public Realization run(long seed, long realization) {
    return run(scene(seed, realization), seed, realization);
  }

  /** Simulates a given scene. The seed and number matter only to what else is drawn at random. */
  public Realization run(Scene scene, long seed, long realization) {
    Lineup lineup = lineup(scene, seed, realization);
    double errorM = settings.get(Parameters.POSITION_ERROR_M);
    boolean exact = errorM == 0;
    Lineup reported =
        exact ? lineup : lineup.reported(errorM, Draws.forPositionErrors(seed, realization));

    Planning planning = plan(reported);
    Network network = planning.network();
    Paths reportedPaths = planning.paths();
    Plan plan = planning.plan();

    boolean shadowing = settings.get(Parameters.SHADOWING);
    Channel channel =
        exact && !shadowing
            ? network.channel()
            : new Channel(
                exact ? reportedPaths : new Paths(lineup),
                reportedPaths,
                radio,
                propagation,
                shadowing ? Draws.forShadowing(seed, realization)::normal : () -> 0);
    Coverage coverage = exact ? planning.coverage() : sensing.cover(lineup);
    double[] bound =
        settings.get(Parameters.AREA_BOUND)
            ? AreaBound.byTau(coverage, network.components())
            : new double[0];
    return new Realization(
        lineup, network, coverage, plan, new Air(plan, channel, radio, coverage), bound);
  }

  Lineup lineup(Scene scene, long seed, long realization) {
    double share = settings.get(Parameters.EQUIPPED_SHARE);
    return Lineup.of(
        scene,
        settings.get(Parameters.VEHICLES),
        settings.get(Parameters.PARTICIPANT_RADIUS_M).orElse(Double.POSITIVE_INFINITY),
        vehicle ->
            share == 1 || Draws.forEquipment(seed, realization, vehicle.id()).uniform() < share);
  }

  /** The roadside unit's work: it sees reported positions and mean losses. */
  Planning plan(Lineup reported) {
    Paths paths = new Paths(reported);
    Network network =
        new Network(Channel.expected(paths, plannersRadio, propagation), plannersRadio);
    Coverage coverage = sensing.cover(reported);
    Problem problem =
        new Problem(
            reported.participants(),
            network,
            coverage,
            settings.get(Parameters.CONFLICT_RULE).create(),
            settings.get(Parameters.SKIP_REDUNDANT));
    Plan plan =
        settings
            .get(Parameters.PRIORITY)
            .create(problem)
            .plan(settings.get(Parameters.MAX_SLOTS).orElse(Integer.MAX_VALUE));
    return new Planning(paths, network, coverage, plan);
  }

  /** A plan, and the picture of the scene that it rests on. */
  record Planning(Paths paths, Network network, Coverage coverage, Plan plan) {}
}
