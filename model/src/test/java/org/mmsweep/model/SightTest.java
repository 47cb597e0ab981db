package org.mmsweep.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.mmsweep.model.scene.Buildings;
import org.mmsweep.model.scene.Footprint;
import org.mmsweep.model.scene.RoadUser;
import org.mmsweep.model.scene.Scene;
import org.mmsweep.model.scene.Vehicle;
import org.mmsweep.model.schedule.Knowledge;

class SightTest {
  private static final Path REFERENCE = Path.of("src/test/resources/road-users");

  static List<String> referenceCases() throws IOException {
    return Files.readAllLines(REFERENCE.resolve("cases.jsonl"));
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("referenceCases")
  void sightAndLinksAreThoseOfAnIndependentImplementation(String line) throws IOException {
    JsonNode expected = new ObjectMapper().readTree(line);
    Settings settings =
        Fingerprint.settings(
            expected.get("settings").properties().stream()
                .map(e -> e.getKey() + "=" + e.getValue().asText())
                .toList());
    Realization result = new Simulator(settings).run(read(expected.get("scene").asText()), 1, 0);

    List<String> ids = result.participants().stream().map(Vehicle::id).toList();
    Map<String, List<String>> seenBy = new LinkedHashMap<>();
    for (int user = 0; user < result.roadUsers().size(); user++) {
      seenBy.put(
          result.roadUsers().get(user).box().id(),
          seers(result, user).stream().map(ids::get).toList());
    }
    List<List<String>> links = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      for (int j = 0; j < ids.size(); j++) {
        if (result.linked(i, j) && ids.get(i).compareTo(ids.get(j)) < 0) {
          links.add(List.of(ids.get(i), ids.get(j)));
        }
      }
    }
    links.sort(
        Comparator.comparing((List<String> link) -> link.get(0))
            .thenComparing(link -> link.get(1)));
    assertThat(new ObjectMapper().writeValueAsString(seenBy))
        .isEqualTo(expected.get("seen_by").toString());
    assertThat(new ObjectMapper().writeValueAsString(links))
        .isEqualTo(expected.get("links").toString());
  }

  private static Scene read(String file) throws IOException {
    Map<String, List<Vehicle>> byKind =
        Map.of(
            "vehicle",
            new ArrayList<>(),
            "person",
            new ArrayList<>(),
            "roadside",
            new ArrayList<>());
    Set<String> unequipped = new HashSet<>();
    for (String line : Files.readAllLines(REFERENCE.resolve(file)).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      double[] n = Arrays.stream(cells, 2, 8).mapToDouble(Double::parseDouble).toArray();
      requireNonNull(byKind.get(cells[1]))
          .add(new Vehicle(cells[0], n[0], n[1], n[2], n[3], n[4], n[5]));
      if (cells[8].equals("false")) {
        unequipped.add(cells[0]);
      }
    }
    return new Scene(
        requireNonNull(byKind.get("vehicle")),
        Buildings.outsideCorridors(11),
        unequipped,
        requireNonNull(byKind.get("person")),
        requireNonNull(byKind.get("roadside")));
  }

  private static List<Integer> seers(Realization result, int user) {
    return IntStream.range(0, result.participants().size())
        .filter(k -> result.knownAt(k, user).equals(OptionalInt.of(0)))
        .boxed()
        .toList();
  }

  /** Boxes of all sizes at all angles, which may overlap, and a building among them. */
  private static Scene jumble(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Function<String, Vehicle> box =
        id ->
            new Vehicle(
                id,
                random.nextDouble(-40, 40),
                random.nextDouble(-40, 40),
                random.nextDouble(360),
                random.nextDouble(0.2, id.startsWith("v") ? 14 : 1),
                random.nextDouble(0.3, 2.6),
                random.nextDouble(0.8, 4));
    return new Scene(
        IntStream.range(0, 20).mapToObj(v -> box.apply("v" + v)).toList(),
        Buildings.of(List.of(new Footprint(10, 5, 25, 8, 18, 12, 22, 25, 8, 20))),
        Set.of(),
        IntStream.range(0, 10).mapToObj(p -> box.apply("p" + p)).toList(),
        List.of(
            Vehicle.roadsideUnit("low", -9, 9, random.nextDouble(0.2, 2)),
            Vehicle.roadsideUnit("high", 9, -9)));
  }

  @Property(tries = 25, seed = "71")
  void theLiteralSightTestAgrees(@ForAll long seed, @ForAll boolean jumbled) {
    Simulator simulator =
        new Simulator(
            Fingerprint.settings(
                List.of(
                    "vehicles=7",
                    "awareness_radius_m=40",
                    "sensor_range_m=90",
                    "pedestrian_spacing_m=30",
                    "mean_spacing_m=25",
                    "max_slots=0")));
    Scene scene = jumbled ? jumble(seed) : simulator.scene(seed, 0);
    Realization result = simulator.run(scene, seed, 0);
    LiteralSight literal = new LiteralSight(scene, 45);

    assertThat(result.roadUsers().stream().map(RoadUser::box))
        .isNotEmpty()
        .containsExactlyElementsOf(
            Stream.concat(scene.vehicles().stream(), scene.persons().stream())
                .filter(
                    box ->
                        Math.hypot(box.x(), box.y()) <= 40
                            && !result.participants().contains(box)
                            && !scene.buildings().contain(box.x(), box.y()))
                .toList());
    for (int user = 0; user < result.roadUsers().size(); user++) {
      Vehicle box = result.roadUsers().get(user).box();
      assertThat(seers(result, user).stream().map(result.participants()::get))
          .containsExactlyElementsOf(
              result.participants().stream().filter(sensor -> literal.sees(sensor, box)).toList());
    }
  }

  @Property(tries = 40, seed = "72")
  void onlyVehiclesAboveTheLineBlockAPathToAPole(@ForAll long seed) {
    Scene jumble = jumble(seed);
    Scene scene =
        new Scene(
            jumble.vehicles(),
            Buildings.of(List.of()),
            Set.of(),
            jumble.persons(),
            jumble.roadsideUnits());
    // Each blocker costs 10 dB, and distance nothing but the oxygen's share.
    Settings settings =
        Fingerprint.settings(
            List.of(
                "vehicles=5",
                "loss_a0=0",
                "loss_a1=0",
                "loss_a2=0",
                "loss_a3=0",
                "loss_c0_db=0",
                "loss_c1_db=10",
                "loss_c2_db=20",
                "loss_c3_db=30",
                "loss_extra_blocker_db=10"));
    Knowledge known = new Simulator(settings).start(scene, seed, 0).knowledge();
    double clearDbm = 10 + 2 * 21.856;
    for (int pole = 5; pole < 7; pole++) {
      for (int k = 0; k < pole; k++) {
        Vehicle to = known.vehicle(k);
        double lossDb = clearDbm - 10 * Math.log10(known.signalMw(pole, k));
        assertThat(Math.round(lossDb / 10))
            .isEqualTo(
                new LiteralSight(scene, 0)
                    .inTheWay(
                        known.vehicle(pole), to, new Coordinate(to.x(), to.y()), to.heightM()));
      }
    }
  }

  @Test
  void aCarHidesAChildFromACarButNotFromAPole() {
    Scene scene =
        new Scene(
            List.of(
                new Vehicle("driver", -10, 0, 0, 4.4, 1.7),
                new Vehicle("parked", 0, 0, 0, 4.4, 1.7)),
            Buildings.of(List.of()),
            Set.of("parked"),
            List.of(new Vehicle("child", 5, 0, 0, 0.2, 0.35, 1.25)),
            List.of(Vehicle.roadsideUnit("pole", -10, 0.1)));
    Realization result = new Simulator(Samples.withRoadUsers(Settings.defaults())).run(scene, 1, 0);

    assertThat(seers(result, 1)).containsExactly(1);
    assertThat(result.meanAwareness(0)).hasValue(0.5);
    assertThat(result.meanAwareness(0, RoadUser.Kind.PERSON)).hasValue(0);
    assertThat(result.meanAwareness(9, RoadUser.Kind.PERSON)).hasValue(1);
  }
}
