package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mmsweep.model.scene.Vehicle;

/** Users' schedulers that work. */
class OwnSchedulerTest {
  private static final Path EXAMPLES = Cli.conf("schedulers");
  private static final List<String> HARD =
      List.of(
          "--set=vehicles=9", "--set=mcs=4", "--set=position_error_m=1", "--set=shadowing=true");

  @TempDir Path folder;

  private static String answer(Object... arguments) {
    return Cli.ok("schedule", "--json", "--realization=3", List.of(arguments)).out();
  }

  private Path executable(String name, String body) throws IOException {
    return Cli.write(folder, name, "#!/usr/bin/env python3\nimport json, sys\n" + body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max_slots=9",
        "feedback=true",
        "aggregate_m2=700",
        "source_coverage=1",
        "skip_redundant=true"
      })
  void maxDistanceInEveryLanguageGivesTheBuiltInsAnswer(String setting) throws Exception {
    String builtIn = answer(HARD, "--set", setting, "--set=priority=max-distance");
    assertThat(
            answer(
                HARD, "--set", setting, "--set=scheduler=" + EXAMPLES.resolve("MaxDistance.java")))
        .isEqualTo(builtIn);
    Tools.python(folder, "numpy");
    Path lines =
        executable(
            "lines",
            """
            for message in map(json.loads, sys.stdin):
                if message["type"] == "problem":
                    distance = message["distance_m"]
                elif message["type"] == "slot":
                    print(json.dumps({"weights": [distance[k] for _, _, k in message["candidates"]]}), flush=True)
            """);
    for (Path file : List.of(EXAMPLES.resolve("max_distance.py"), lines)) {
      assertThat(answer(HARD, "--set", setting, "--set=scheduler=" + file)).isEqualTo(builtIn);
    }
  }

  @Test
  void aJarAndASourceAsPeopleSaveItWorkAlike() throws Exception {
    String source = Files.readString(EXAMPLES.resolve("MaxDistance.java"));
    Path saved =
        Files.writeString(
            folder.resolve("my copy (2).JAVA"),
            "package mine;\r\n" + source,
            StandardCharsets.UTF_16);
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "-proc:none",
            "--release",
            "17",
            "-cp",
            Path.of(Vehicle.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString(),
            "-d",
            folder + "/classes",
            EXAMPLES + "/MaxDistance.java");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", folder + "/mine.jar", "-C", folder + "/classes", ".");
    assertThat(
            List.of(
                answer("--set=scheduler=" + saved),
                answer("--set=scheduler=" + folder + "/mine.jar")))
        .containsOnly(answer("--set=priority=max-distance"));
  }

  /** Each fills its slots by a sum over all that it is told, so any difference shows. */
  @Test
  void everyLanguageIsToldTheSame() throws Exception {
    Tools.python(folder, "numpy");
    Path java =
        Cli.write(
            folder,
            "All.java",
            """
            import org.mmsweep.model.schedule.*;
            record All(java.util.Map<String, String> options) implements Weigher {
              public double weigh(Knowledge k, int tx, int rx, int datum) {
                double mw = k.signalMw(tx, rx) + k.interferenceMw(0, 1, tx, rx);
                double sum = mw / k.noiseMw() + k.gainM2(rx, datum) + k.mergedM2(tx, rx) + k.chance(tx, rx) + k.vehicle(tx).x() * k.neededSinr();
                sum += k.feedback().stream().filter(r -> r.delivered() && r.rx() == tx).mapToDouble(Reception::sinrDb).sum();
                return Math.abs(sum * Double.parseDouble(options.get("scale")) + k.seed() % 7 + k.tau()) % 1;
              }
            }
            """);
    Path python =
        Cli.write(
            folder,
            "random.py",
            """
            import numpy as np
            class All:
                def __init__(self, scale):
                    self.scale = scale
                def weigh(self, k, tx, rx, datum):
                    assert k.held[tx, datum].all() and k.wanted[rx, datum].all() and k.open[tx, rx].all()
                    mw = k.signal_mw[tx, rx] + k.interference_mw(0, 1, tx, rx)
                    total = mw / k.noise_mw + k.gain_m2[rx, datum] + k.merged_m2[tx, rx] + k.chance[tx, rx] + k.position_m[tx, 0] * k.needed_sinr
                    total += sum((tx == r.rx) * r.sinr_db for r in k.feedback if r.delivered)
                    return np.abs(total * self.scale + k.seed % 7 + k.tau) % 1
            """);
    Path lines =
        executable(
            "lines",
            """
            def ask(question):
                print(json.dumps(question), flush=True)
                return json.loads(sys.stdin.readline())
            m = json.loads(sys.stdin.readline())
            p, m = m, json.loads(sys.stdin.readline())
            while True:
                weights = []
                for (tx, rx, datum), heard in zip(m["candidates"], ask({"ask": [[0, 1, tx, rx] for tx, rx, _ in m["candidates"]]})["mw"]):
                    link = p["links"].index(sorted([tx, rx]))
                    total = (p["signal_mw"][link] + heard) / p["noise_mw"] + m["gain_m2"][rx][datum] + m["merged_m2"][link][tx > rx] + m["chance"][link] + p["position_m"][tx][0] * p["needed_sinr"]
                    total += sum(r["sinr_db"] for r in m["feedback"] if r["delivered"] and r["rx"] == tx)
                    weights.append(abs(total * p["options"]["scale"] + p["seed"] % 7 + m["tau"]) % 1)
                m = ask({"weights": weights})
            """);
    List<Object> settings =
        List.of(HARD, "--set=feedback=true", "--set=aggregate_m2=500", "--set=scheduler_scale=1.5");
    assertThat(
            List.of(
                answer(settings, "--set=scheduler=" + python),
                answer(settings, "--set=scheduler=" + lines)))
        .containsOnly(answer(settings, "--set=scheduler=" + java));
  }

  @Test
  void theExamplesAreSweptQueriedAndReplayedOnlyWhenNamed() throws Exception {
    Tools.python(folder, "numpy");
    Path out = folder.resolve("out");
    assertThat(
            Cli.ok(
                    "run",
                    Cli.conf("own.yaml"),
                    "--out",
                    out,
                    "--realizations=6",
                    "--set=vehicles=8")
                .out())
        .contains("max-coverage ", "RoundRobin.java ", "scheduler_passing_on");
    Duck duck = new Duck(out);
    assertThat(
            duck.number(
                "SELECT count(*) FROM {realizations} WHERE complete = connected AND failed = 0"))
        .isEqualTo(7 * 6);
    assertThat(
            Cli.ok(
                    "sql",
                    out,
                    "SELECT sum(scheduler_passing_on), count(priority) FROM points",
                    "--format=csv")
                .out())
        .contains("3.0,2");

    String id =
        duck.rows("SELECT point_id FROM {points} WHERE scheduler LIKE 'at_random.py@%'")
            .get(0)
            .get(0);
    List<Object> replay = List.of("replay", out, "--point", id, "--realization=5");
    String refusal = Cli.refusal(replay);
    assertThat(refusal).contains("never runs unless you name it");
    assertThat(Cli.refusal(replay, "--scheduler", EXAMPLES.resolve("most_area.py")))
        .contains("differs");
    assertThat(
            Cli.ok(
                    replay,
                    "--scheduler",
                    refusal.substring(refusal.indexOf("the copy ") + 9).strip())
                .err())
        .contains("matches the stored rows");
  }

  @Test
  void aSchedulersFilesTravelWithItAndCountInThePointsIdentity() throws Exception {
    Tools.python(folder, "numpy");
    Cli.write(folder, "helper.py", "slots = int(open('slots.txt').read())");
    Cli.write(
        folder,
        "mine.py",
        """
        from helper import slots
        def schedule(known):
            return known.candidates[:int(known.tau <= slots)]
        """);
    Path sweep =
        Cli.write(
            folder,
            "s.yaml",
            "{realizations: 2, parameters: {scheduler: mine.py, scheduler_files: 'helper.py,"
                + " slots.txt'}}");
    for (String slots : List.of("2", "3")) {
      Cli.write(folder, "slots.txt", slots);
      Cli.ok("run", sweep, "--out", folder.resolve("out"));
    }
    assertThat(
            new Duck(folder.resolve("out"))
                .numbers(
                    "SELECT count(DISTINCT point_id), min(tau_end), max(tau_end) FROM"
                        + " {realizations}"))
        .containsExactly(2, 2, 3);
  }

  @Test
  void anEmptySlotEndsTheCycleAndAnEndlessSchedulerMeetsTheCap() throws Exception {
    Tools.python(folder, "numpy");
    JsonNode sparing =
        Cli.ok("schedule", "--json", "--set=scheduler=" + EXAMPLES.resolve("one-at-a-time")).json();
    assertThat(sparing.get("tau_end").asInt())
        .isEqualTo(sparing.get("transmissions").size())
        .isBetween(20, 379);
    Path endless =
        Cli.write(
            folder,
            "endless.py",
            "def schedule(known):\n    return [(0, known.linked[0].argmax(), 0)]");
    Cli capped = Cli.ok("schedule", "--json", "--set=scheduler=" + endless);
    assertThat(capped.json().get("tau_end").asInt()).isEqualTo(1000);
    assertThat(capped.err()).contains("did not stop");
  }
}
