package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares what {@code --json} printed with an independent implementation's answer. */
final class Answers {
  private Answers() {}

  /** What {@code schedule} answers for a case's scene, which lies in the folder, and settings. */
  static JsonNode toCase(JsonNode given, Path folder) throws IOException {
    List<String> settings =
        given
            .get("settings")
            .propertyStream()
            .map(s -> "--set=" + s.getKey() + "=" + s.getValue())
            .toList();
    return Cli.ok("schedule", folder.resolve(given.get("scene").asText()), settings, "--json")
        .json();
  }

  static void assertMatch(
      JsonNode actual, JsonNode expected, double areaTolerance, double totalToleranceM2) {
    for (String exact : List.of("participants", "links", "connected", "tau_end")) {
      assertThat(actual.get(exact)).as(exact).isEqualTo(expected.get(exact));
    }
    assertThat(actual.get("total_area_m2").asDouble())
        .isCloseTo(expected.get("total_area_m2").asDouble(), within(totalToleranceM2));
    assertThat(areas(actual)).containsExactly(areas(expected), within(areaTolerance));
    Map<String, JsonNode> sinrs = sinrs(actual);
    assertThat(sinrs.keySet()).isEqualTo(sinrs(expected).keySet());
    sinrs(expected)
        .forEach(
            (key, sinr) -> {
              assertThat(sinrs.get(key).isNull()).isEqualTo(sinr.isNull());
              assertThat(sinrs.get(key).asDouble())
                  .as(key)
                  .isCloseTo(sinr.asDouble(), within(0.001));
            });
  }

  private static double[] areas(JsonNode answer) {
    return answer
        .get("area")
        .valueStream()
        .flatMap(JsonNode::valueStream)
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  private static Map<String, JsonNode> sinrs(JsonNode answer) {
    return answer
        .get("transmissions")
        .valueStream()
        .collect(
            Collectors.toMap(
                t ->
                    Stream.of("tau", "tx", "rx", "datum", "outcome")
                        .map(t::get)
                        .toList()
                        .toString(),
                t -> t.get("sinr_db")));
  }
}
