package org.mmsweep.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small files that are not what they seem, one case to a folder. */
final class MisleadingInputs {
  static final Path CASES = Path.of("src/test/resources/misleading");

  private MisleadingInputs() {}

  /** The command for the frame at 10 s of a case. In a setting, "@" stands for its folder. */
  static List<String> schedule(String name, String... settings) {
    Path trace = CASES.resolve(name);
    List<String> words =
        new ArrayList<>(List.of("schedule", trace.toString(), "--time=10", "--json"));
    if (Files.exists(trace.resolveSibling("types.xml"))) {
      words.add("--set=vehicle_types=" + trace.resolveSibling("types.xml"));
    }
    if (Arrays.stream(settings).noneMatch(setting -> setting.startsWith("junction"))) {
      words.add("--set=junction=0,0");
    }
    for (String setting : settings) {
      words.add("--set=" + setting.replace("@", trace.getParent() + "/"));
    }
    return words;
  }
}
