package org.mmsweep.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Damages valid files at random, from a fixed seed. Whatever comes of it is a result, or a message
 * with a place. -Dmmsweep.mutations sets the number of tries for each file under -Pslow.
 */
class ReaderMutationTest {
  private static final int TRIES = Integer.getInteger("mmsweep.mutations", 80);
  private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
  private static final List<String> ODD_WORDS =
      List.of(
          ("|NaN|-Infinity|1e308|-1e10|1e-320|0|-1|90|181|99999999999999999999|1,5|1:2:3|1:2:3:4:5|\"|'|<|>|&|&#0;|&#10;|;|,|#|\n"
               + "|\0|\377|%s|${|[|{|*a|&a|: |..|.|/|true|none|bus"
               + "|vType|poly|vehicle|timestep|location|include|UTM|-|!|DEFAULT_VEHTYPE")
              .split("\\|", -1));

  private static final String TYPES =
      """
      <additional>
        <include href="village.rou.xml"/>
        <vTypeDistribution id="mix" vTypes="citybus slowbus" probabilities="1 2">
          <vType id="van" vClass="delivery" length="6" width="2" height="2.5" probability="0.5"/>
        </vTypeDistribution>
        <vType id="DEFAULT_VEHTYPE" refId="mix"/>
      </additional>
      """;
  private static final String DEGREES =
      """
      <additional>
        <poly type="building" geo="1" shape="11.4192,48.7701 11.4198,48.7701 11.4198,48.7706">
          <param key="min_height" value="2"/>
        </poly>
        <poly shape="1,1,0 9,1,0 9,9,0"/>
      </additional>
      """;
  private static final String SWEEP =
      """
      seed: 3
      realizations: 2
      parameters:
        scenario: village.sumocfg
        trace: village.fcd.csv
        junction: [square, "11.42,48.77"]
        trace_from_s: {from: 0, to: "0:00:10", step: 10}
        vehicle_classes: passenger,bus
      cases:
        - {building_types: "building,-building.house", parked_vehicles: leave-out}
      """;
  private static final String ON_MAP =
      " --time 10 --set=junction=square --set=scenario=@village.sumocfg";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "village.fcd.xml, schedule @village.fcd.xml" + ON_MAP,
    "geo.fcd.xml, schedule @geo.fcd.xml" + ON_MAP,
    "village.fcd.csv, schedule @village.fcd.csv" + ON_MAP,
    "village.fcd.parquet, schedule @village.fcd.parquet" + ON_MAP,
    "zstd.fcd.parquet, schedule @zstd.fcd.parquet" + ON_MAP,
    "village.net.xml, schedule @geo.fcd.xml" + ON_MAP,
    "village.poly.xml, schedule @village.fcd.csv" + ON_MAP,
    "degrees.xml, schedule @village.fcd.csv --set=buildings=@degrees.xml" + ON_MAP,
    "village.rou.xml, schedule @untyped.csv" + ON_MAP,
    "types.xml, schedule @village.fcd.csv --set=vehicle_types=@types.xml" + ON_MAP,
    "village.sumocfg, schedule @village.fcd.csv" + ON_MAP,
    "scene.csv, schedule @scene.csv",
    "sweep.yaml, run @sweep.yaml --dry-run",
  })
  void aDamagedFileGivesAResultOrAMessageWithAPlace(String name, String command)
      throws IOException {
    writeValidFiles();
    List<String> words =
        Stream.of(command.split(" ", -1)).map(word -> word.replace("@", folder + "/")).toList();
    Cli.ok(words);
    Path file = folder.resolve(name);
    String valid = Files.readString(file, ISO_8859_1);
    SplittableRandom random = new SplittableRandom(name.hashCode());
    List<String> damaged = new ArrayList<>();
    for (int n = 0; n < TRIES; n++) {
      String text = valid;
      for (int changes = random.nextInt(1, 4); changes > 0 && !text.isEmpty(); changes--) {
        text = name.endsWith(".parquet") ? withOtherByte(text, random) : mutated(text, random);
      }
      damaged.add(text);
    }
    List<String> tried = Faults.sample(4, damaged);
    int refused = 0;
    for (String text : tried) {
      Files.writeString(file, text, ISO_8859_1);
      Cli result = assertTimeoutPreemptively(Duration.ofMinutes(2), () -> Cli.run(words), text);
      String what = result.err() + "for\n" + text;
      assertThat(result.status()).as(() -> what).isIn(0, 2);
      assertThat(result.err()).as(() -> what).doesNotContain("\tat ", "Exception");
      if (result.status() == 2) {
        refused++;
        assertThat(result.err().lines())
            .as(() -> what)
            .anyMatch(line -> line.startsWith(folder + "/"));
      }
    }
    assertThat(refused).isBetween(1, tried.size() - 1);
  }

  private void writeValidFiles() throws IOException {
    FileUtils.copyDirectory(new File("src/test/resources/village"), folder.toFile());
    FileUtils.copyDirectory(new File("src/test/resources/village/written"), folder.toFile());
    Cli.write(folder, "types.xml", TYPES);
    Cli.write(folder, "degrees.xml", DEGREES);
    Cli.write(folder, "sweep.yaml", SWEEP);
    Cli.write(
        folder, "untyped.csv", "time;id;x;y\n10;bus;90;98\n10;line.0;102;120\n10;walker;95;94");
    Cli.write(
        folder,
        "scene.csv",
        "id,x,y,heading_deg,length_m,equipped\na,0,1.5,0,4,true\n\"b\",20,1,90,12,\nc,9,-2,,,no\n");
  }

  /** The length stays, or Parquet's footer would always give the damage away. */
  private static String withOtherByte(String text, SplittableRandom random) {
    int at = random.nextInt(text.length());
    return text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
  }

  private static String mutated(String text, SplittableRandom random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + random.nextInt(1, 80));
    int lineStart = text.lastIndexOf('\n', at) + 1;
    int lineEnd = Math.max(lineStart, text.indexOf('\n', lineStart) + 1);
    return switch (random.nextInt(12)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(end);
      case 2 -> text.substring(0, end) + text.substring(at);
      case 3 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 4 -> text.substring(0, lineEnd) + text.substring(lineStart);
      case 5 -> withOtherByte(text, random);
      default -> withOtherWord(text, random);
    };
  }

  private static String withOtherWord(String text, SplittableRandom random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    if (words.isEmpty()) {
      return text;
    }
    MatchResult old = words.get(random.nextInt(words.size()));
    String other =
        random.nextInt(4) == 0
            ? words.get(random.nextInt(words.size())).group()
            : ODD_WORDS.get(random.nextInt(ODD_WORDS.size()));
    return text.substring(0, old.start()) + other + text.substring(old.end());
  }
}
