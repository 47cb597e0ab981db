package org.mmsweep.job.config;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Names;
import org.mmsweep.model.Parameter;

/** A piece of YAML or JSON that remembers where it stood. Scalars keep their text as written. */
sealed interface Node {
  String place();

  /** {@code quoted} is the text exactly as it stood between quotes, if it did. */
  record Scalar(String place, String text, @Nullable String quoted) implements Node {
    Scalar(String place, String text) {
      this(place, text, null);
    }
  }

  record Sequence(String place, List<Node> items) implements Node {}

  record Mapping(String place, List<Entry> entries) implements Node {}

  record Entry(String place, String key, Node value) {}

  default String scalar(String name) {
    if (this instanceof Scalar scalar) {
      if (scalar.text().isEmpty()) {
        throw new BadInput(place(), name + " has no value; give it one or remove it");
      }
      return scalar.text();
    }
    throw new BadInput(place(), name + " takes a single value here, not a list or mapping");
  }

  /** The entries of a mapping. A key with nothing under it counts as an empty one. */
  default List<Entry> entries(String name) {
    if (this instanceof Mapping mapping) {
      return mapping.entries();
    }
    if (isNothing()) {
      return List.of();
    }
    throw new BadInput(
        place(),
        name + " must be a mapping: lines of \"key: value\", with a space after the colon");
  }

  /** The entries of a mapping that may have only the known keys, by key. */
  default Map<String, Node> fields(String name, List<String> known) {
    Map<String, Node> fields = new HashMap<>();
    for (Entry entry : entries(name)) {
      String key = Names.normalize(entry.key());
      if (!known.contains(key)) {
        throw known.contains("parameters") && Catalog.has(key)
            ? new BadInput(entry.place(), key + " is a parameter; indent it under \"parameters:\"")
            : Names.unknown(
                entry.place(),
                "key",
                entry.key(),
                known,
                name + " takes " + String.join(", ", known));
      }
      fields.put(key, entry.value());
    }
    return fields;
  }

  default boolean isNothing() {
    return this instanceof Scalar scalar
        && (scalar.text().isEmpty() || scalar.text().equals(Parameter.NONE));
  }

  default BigDecimal decimal(String name) {
    String text = scalar(name);
    if (!text.matches("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,2})?")) {
      throw new BadInput(
          place(),
          name + ": " + BadInput.quote(text) + " is not a number; write it like 1000, 1e3 or 0.5");
    }
    return new BigDecimal(text);
  }

  default long whole(String name, long min, long max) {
    BigDecimal value = decimal(name);
    if (value.stripTrailingZeros().scale() > 0
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new BadInput(
          place(),
          name + " is " + scalar(name) + "; use a whole number from " + min + " to " + max);
    }
    if (scalar(name).matches("[1-9]\\d{0,2}\\.000")) {
      throw new BadInput(
          place(),
          name + " is " + scalar(name) + ", which may mean thousands; write it without the point");
    }
    return value.longValue();
  }
}
