package org.mmsweep.job.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.TextFile;
import org.mmsweep.job.text.XmlReader;

/** A .sumocfg. A file that it names need not be there until it is asked for. */
public final class ScenarioFile {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(.+?)}");
  private static final int MOST_FILES = 10_000;

  /** A file's name as it is written. */
  private record Name(String text, String place) {}

  private final Path file;
  private final Map<String, String> options = new HashMap<>();
  private final List<Name> networks = new ArrayList<>();
  private final List<Name> additional = new ArrayList<>();

  /** Route files and saved states. */
  private final List<Name> demand = new ArrayList<>();

  public ScenarioFile(Path file) {
    this.file = file;
    OtherMapFormat.refuseAsScenario(file);
    XmlReader.read(file, this::option);
  }

  private boolean option(XmlReader xml) {
    if (xml.depth() == 1) {
      return true;
    } else if (isAny(xml, "net-file", "net", "n")) {
      add(networks, xml);
    } else if (isAny(xml, "additional-files", "additional", "a")) {
      add(additional, xml);
    } else if (isAny(xml, "route-files", "routes", "r", "load-state")) {
      add(demand, xml);
    } else if (xml.has("value") || xml.has("v")) {
      options.put(xml.name(), value(xml));
    }
    return true;
  }

  private static boolean isAny(XmlReader xml, String... names) {
    return Stream.of(names).anyMatch(xml::is);
  }

  private static String value(XmlReader xml) {
    return xml.has("value") ? xml.text("value") : xml.has("v") ? xml.text("v") : xml.content();
  }

  /** A variable may hold several names. As in SUMO, one that is not set stands for nothing. */
  private static void add(List<Name> names, XmlReader xml) {
    String place = xml.place();
    String value =
        VARIABLE
            .matcher(value(xml))
            .replaceAll(
                variable ->
                    Matcher.quoteReplacement(
                        Objects.requireNonNullElse(
                            System.getenv(variable.group(1)), variable.group())));
    for (String text : value.split(",", MOST_FILES + 1)) {
      if (!VARIABLE.matcher(text).replaceAll("").isBlank()) {
        names.add(new Name(text.strip(), place));
      }
    }
    if (names.size() > MOST_FILES) {
      throw new BadInput(
          place, "an option may name " + Numbers.count(MOST_FILES, "file") + "; merge some");
    }
  }

  public Path network() {
    if (networks.size() != 1) {
      throw new BadInput(
          file.toString(),
          "a scenario names one <net-file>, and this names "
              + networks.size()
              + "; give the .sumocfg that you run SUMO with, or set network");
    }
    return find(networks.get(0), "network");
  }

  public List<Path> polygonFiles() {
    return additional.stream().map(name -> find(name, "buildings")).toList();
  }

  /** In the order in which SUMO loads them. */
  public List<Path> typeFiles() {
    return Stream.concat(additional.stream(), demand.stream())
        .map(name -> find(name, "vehicle_types"))
        .toList();
  }

  /** Those of its files that are there, each followed by what it includes. */
  public List<Path> filesPresent() {
    List<Path> files = new ArrayList<>();
    for (Name name : Stream.of(networks, additional, demand).flatMap(List::stream).toList()) {
      try {
        Path found = find(name, "");
        files.add(found);
        files.addAll(XmlReader.included(found));
      } catch (BadInput unreadable) {
        // Whoever needs the file meets this too.
      }
    }
    return files;
  }

  /** For a trace that does not say how it was written. */
  public List<String> traceWarnings(boolean withPersons) {
    SumoOptions given = new SumoOptions(options);
    return Stream.concat(
            given.traceWarnings().stream(),
            withPersons ? given.personWarnings().stream() : Stream.empty())
        .map(warning -> file + ": if the trace was written with this scenario: " + warning)
        .toList();
  }

  private Path find(Name name, String replacement) {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    String path =
        VARIABLE
            .matcher(name.text)
            .replaceAll("")
            .replaceFirst("^~(?=/)", Matcher.quoteReplacement(home));
    return TextFile.namedIn(file, decoded(path), name.place)
        .or(() -> TextFile.namedIn(file, path, name.place))
        .orElseThrow(
            () ->
                new BadInput(
                    name.place,
                    "there is no file "
                        + BadInput.quote(name.text)
                        + (VARIABLE.matcher(name.text).find()
                            ? "; set the environment's variable, as for SUMO"
                            : "; a path is relative to the file that names it")
                        + ", and setting "
                        + replacement
                        + " replaces it"));
  }

  /** SUMO writes a space, a semicolon and a percent sign as in a URL, and reads any such escape. */
  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException noEscape) {
      return path;
    }
  }
}
