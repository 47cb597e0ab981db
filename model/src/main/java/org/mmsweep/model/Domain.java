package org.mmsweep.model;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The values that a parameter may take, and how they are read and written. */
record Domain<T>(
    Parameter.Kind kind, String allowed, Function<String, T> parse, Function<T, String> format) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  static Domain<Double> decimals(double min, double max) {
    return new Domain<>(
        Parameter.Kind.DECIMAL,
        "a number from " + shortest(min) + " to " + shortest(max),
        text -> number(text, min, max),
        Domain::shortest);
  }

  static Domain<Integer> integers(int min, int max) {
    return new Domain<>(
        Parameter.Kind.INTEGER,
        "a whole number from " + min + " to " + max,
        text -> {
          double value = number(text, min, max);
          if (value != Math.rint(value)) {
            throw new IllegalArgumentException(text + " is not a whole number");
          }
          return (int) value;
        },
        String::valueOf);
  }

  static Domain<Boolean> booleans() {
    return new Domain<>(
        Parameter.Kind.BOOLEAN,
        "true or false",
        text ->
            switch (spelling(text)) {
              case "true", "yes", "on" -> true;
              case "false", "no", "off" -> false;
              default -> throw unknown(text);
            },
        String::valueOf);
  }

  static <E extends Enum<E>> Domain<E> choices(Class<E> type) {
    List<E> values = List.of(type.getEnumConstants());
    Function<E, String> format = value -> spelling(value.toString());
    return new Domain<>(
        Parameter.Kind.TEXT,
        "one of " + values.stream().map(format).collect(joining(", ")),
        text ->
            values.stream()
                .filter(value -> format.apply(value).equals(spelling(text)))
                .findFirst()
                .orElseThrow(() -> unknown(text)),
        format);
  }

  Domain<Optional<T>> orNone() {
    return new Domain<>(
        kind,
        allowed + ", or " + Parameter.NONE,
        text ->
            Set.of(Parameter.NONE, "null").contains(spelling(text))
                ? Optional.empty()
                : Optional.of(parse.apply(text)),
        value -> value.map(format).orElse(Parameter.NONE));
  }

  private static String spelling(String text) {
    return text.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  private static IllegalArgumentException unknown(String text) {
    return new IllegalArgumentException("unknown value \"" + text + "\"");
  }

  private static double number(String text, double min, double max) {
    if (!NUMBER.matcher(text).matches()) {
      String hint = text.contains(",") ? " (a decimal takes a point, and a list [brackets])" : "";
      throw new IllegalArgumentException("\"" + text + "\" is not a number" + hint);
    }
    double value = Double.parseDouble(text);
    if (value < min || value > max) {
      throw new IllegalArgumentException(text + " is out of range");
    }
    return value + 0.0; // turns -0 into 0
  }

  /** The fewest digits that read back as the value. Double.toString differs between JDKs. */
  private static String shortest(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
  }
}
