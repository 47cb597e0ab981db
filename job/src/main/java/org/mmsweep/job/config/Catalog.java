package org.mmsweep.job.config;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Fields;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameter;
import org.mmsweep.model.Parameters;
import org.mmsweep.model.Settings;

/** Every parameter of a sweep: the model's, and those that say where scenes come from. */
public final class Catalog {
  public static final Parameter<Optional<String>> TRACE =
      file("trace", "SUMO FCD output, XML or CSV; one frame is one realization");
  public static final Parameter<Optional<Double>> TRACE_FROM_S =
      time("trace_from_s", -1e9, "Time of the first frame to use");
  public static final Parameter<Optional<Double>> TRACE_TO_S =
      time("trace_to_s", -1e9, "Time of the last frame to use");
  public static final Parameter<Optional<Double>> TRACE_STEP_S =
      time("trace_step_s", 0, "Least time between two frames that are used");
  public static final Parameter<Optional<String>> JUNCTION =
      Parameter.optionalText(
          "junction",
          "\"x,y\" or an id from the network",
          Catalog::junction,
          "The place on the map that is the origin");
  public static final Parameter<Optional<String>> NETWORK =
      file("network", "SUMO net.xml, for junction ids and for the roads in a replay");
  public static final Parameter<Optional<String>> BUILDINGS =
      file("buildings", "SUMO polygon file");
  public static final Parameter<Optional<String>> VEHICLE_TYPES =
      Parameter.optionalText(
          "vehicle_types",
          "files, with commas between",
          Catalog::notEmpty,
          "SUMO route or additional files that give the vehicles' sizes");

  /** The parameters that mean something only on a map. */
  public static final List<Parameter<?>> OF_MAP =
      List.of(
          TRACE,
          TRACE_FROM_S,
          TRACE_TO_S,
          TRACE_STEP_S,
          JUNCTION,
          NETWORK,
          BUILDINGS,
          VEHICLE_TYPES);

  public static final List<Parameter<?>> ALL =
      Stream.concat(Parameters.all().stream(), OF_MAP.stream()).toList();

  /** The parameters whose values are files. */
  static final Set<Parameter<?>> FILES = Set.of(TRACE, NETWORK, BUILDINGS, VEHICLE_TYPES);

  private static final Map<String, Parameter<?>> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Parameter::name, p -> p));
  private static final Map<Parameter<?>, String> DEFAULTS =
      ALL.stream().collect(Collectors.toMap(p -> p, Settings.defaults()::text));

  private Catalog() {}

  /** The parameter that a user's spelling names. */
  public static Parameter<?> named(String name, String place) {
    Parameter<?> parameter = BY_NAME.get(Names.normalize(name));
    if (parameter == null) {
      throw Names.unknown(
          place,
          "parameter",
          name,
          ALL.stream().map(Parameter::name).toList(),
          "\"mmsweep parameters\" lists them");
    }
    return parameter;
  }

  static boolean has(String name) {
    return BY_NAME.containsKey(Names.normalize(name));
  }

  public static String defaultText(Parameter<?> parameter) {
    return requireNonNull(DEFAULTS.get(parameter));
  }

  /** The x and y of a junction that is given by its position. */
  public static Optional<double[]> position(String junction) {
    double[] xy = Stream.of(junction.split(",", -1)).mapToDouble(Numbers::parse).toArray();
    return xy.length == 2 && Math.abs(xy[0]) + Math.abs(xy[1]) <= Fields.LARGEST
        ? Optional.of(xy)
        : Optional.empty();
  }

  private static String junction(String text) {
    Optional<double[]> xy = position(text);
    if (xy.isEmpty() && text.contains(",")) {
      throw new IllegalArgumentException(
          BadInput.quote(text) + " is not two numbers with decimal points");
    }
    return xy.map(p -> coordinate(p[0]) + "," + coordinate(p[1])).orElseGet(() -> notEmpty(text));
  }

  private static String coordinate(double value) {
    return TRACE_FROM_S.format(Optional.of(value + 0.0));
  }

  private static String notEmpty(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("the value is empty");
    }
    return text;
  }

  private static Parameter<Optional<String>> file(String name, String meaning) {
    return Parameter.optionalText(name, "a file", Catalog::notEmpty, meaning);
  }

  private static Parameter<Optional<Double>> time(String name, double min, String meaning) {
    return Parameter.optionalDecimal(name, "s", min, 1e9, meaning);
  }
}
