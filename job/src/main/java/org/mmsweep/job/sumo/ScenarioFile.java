package org.mmsweep.job.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.TextFile;
import org.mmsweep.job.text.XmlReader;

/**
 * The input files that a .sumocfg names.
 *
 * @param additional which may hold polygons and vehicle types
 * @param demand route files and saved states, which may hold vehicle types
 */
public record ScenarioFile(List<Path> network, List<Path> additional, List<Path> demand) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  public static ScenarioFile read(Path file) {
    ScenarioFile found = new ScenarioFile(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    XmlReader.read(
        file,
        xml -> {
          if (xml.depth() > 1 && isAny(xml, "net-file", "net", "n")) {
            found.network.addAll(files(file, xml));
          } else if (xml.depth() > 1 && isAny(xml, "additional-files", "additional", "a")) {
            found.additional.addAll(files(file, xml));
          } else if (xml.depth() > 1 && isAny(xml, "route-files", "routes", "r", "load-state")) {
            found.demand.addAll(files(file, xml));
          }
          return true;
        });
    if (found.network.size() != 1) {
      throw new BadInput(
          file.toString(),
          "a scenario names one <net-file>, and this names "
              + found.network.size()
              + "; give the .sumocfg that you run SUMO with");
    }
    return found;
  }

  /** In the order in which SUMO loads them. */
  public List<Path> typeFiles() {
    return Stream.concat(additional.stream(), demand.stream()).toList();
  }

  private static boolean isAny(XmlReader xml, String... names) {
    return Stream.of(names).anyMatch(xml::is);
  }

  private static List<Path> files(Path config, XmlReader xml) {
    String place = xml.place();
    String value =
        xml.has("value") ? xml.text("value") : xml.has("v") ? xml.text("v") : xml.content();
    List<Path> files = new ArrayList<>();
    for (String name : expanded(value, place).split(",", -1)) {
      if (!name.isBlank()) {
        String path = name.strip().replaceFirst("^~(?=/)", home());
        files.add(TextFile.namedIn(config, path, place));
      }
    }
    return files;
  }

  private static String home() {
    return Matcher.quoteReplacement(System.getProperty("user.home"));
  }

  private static String expanded(String value, String place) {
    return VARIABLE
        .matcher(value)
        .replaceAll(
            variable -> {
              String text = System.getenv(variable.group(1));
              if (text == null) {
                throw new BadInput(
                    place, "the environment has no " + variable.group() + "; set it, as for SUMO");
              }
              return Matcher.quoteReplacement(text);
            });
  }
}
