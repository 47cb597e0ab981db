package org.mmsweep.job.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.model.Parameter;

/** The parameters {@code scheduler_<name>}, which mean something to a user's scheduler alone. */
public final class SchedulerOptions {
  private static final String PREFIX = "scheduler_";
  private static final Pattern NAME = Pattern.compile(PREFIX + "(?!files?$)[a-z][a-z0-9_]{0,60}");
  private static final Map<String, Parameter<?>> DECLARED = new ConcurrentHashMap<>();

  private SchedulerOptions() {}

  public static boolean isOne(String name) {
    return NAME.matcher(name).matches();
  }

  /** Always the same object for a name. It takes numbers and texts alike. */
  static Parameter<?> named(String name) {
    return DECLARED.computeIfAbsent(
        name,
        key -> Parameter.optionalText(key, "a number or a text", SchedulerOptions::spell, ""));
  }

  private static String spell(String text) {
    if (text.matches("[-+]?\\d+,\\d+")) {
      throw new IllegalArgumentException(
          BadInput.quote(text)
              + " may be one number or two; a decimal takes a point, and a list [brackets]");
    }
    if (text.isEmpty() || text.length() > 1000) {
      throw new IllegalArgumentException(
          "the value has " + text.length() + " characters, and may have 1 to 1000");
    }
    if (text.matches("(?i)true|false")) {
      return text.toLowerCase(Locale.ROOT);
    }
    double number = Numbers.parse(text);
    // Whole numbers keep digits that a double would round.
    return Double.isNaN(number) || text.matches("-?[1-9]\\d*") ? text : Numbers.plain(number + 0.0);
  }

  /** The options of some points, by name. One whose values are all numbers is numeric. */
  static List<Parameter<?>> of(Collection<Point> points) {
    Map<String, Boolean> numeric = new TreeMap<>();
    for (Point point : points) {
      valuesOf(point)
          .forEach(
              (name, text) ->
                  numeric.merge(
                      PREFIX + name, !Double.isNaN(Numbers.parse(text)), Boolean::logicalAnd));
    }
    List<Parameter<?>> options = new ArrayList<>();
    numeric.forEach(
        (name, isNumeric) ->
            options.add(
                isNumeric
                    ? Parameter.optionalDecimal(name, "", -Double.MAX_VALUE, Double.MAX_VALUE, "")
                    : named(name)));
    return options;
  }

  /** A point's options, by their names without the prefix. */
  public static Map<String, String> valuesOf(Point point) {
    Map<String, String> values = new TreeMap<>();
    point
        .values()
        .forEach(
            (name, text) -> {
              if (isOne(name)) {
                values.put(name.substring(PREFIX.length()), text);
              }
            });
    return Collections.unmodifiableMap(values);
  }
}
