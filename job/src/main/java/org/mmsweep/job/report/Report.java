package org.mmsweep.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.own.PointSimulator;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.job.summary.PairedDifferences;
import org.mmsweep.job.summary.PointDigest;
import org.mmsweep.job.summary.Summaries;
import org.mmsweep.job.text.Json;
import org.mmsweep.job.text.Names;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.Quoting;
import org.mmsweep.job.text.TextTable;
import org.mmsweep.model.Parameter;

/** A result directory's report: the page, the short table, and the paper's claims. */
public final class Report {
  /** The page holds every curve of every point that it shows. */
  private static final int MOST_POINTS = 500;

  private static final int EVERY_TAU_UP_TO = 64;
  private static final int MOST_TABLE_ROWS = 40;
  private static final int MOST_IDS_NAMED = 4;

  private final ResultDirectory directory;
  private final Manifest manifest;
  private final List<Point> points;
  private final List<PointDigest> digests;
  private final int[] taus;
  private final List<PairedDifferences.Pair> pairs;
  private final Optional<Paper> paper;

  /** Shows the stored points that are selected, the paper's first, up to the limit. */
  public Report(
      ResultDirectory directory,
      Manifest manifest,
      Summaries summaries,
      Predicate<Point> selected) {
    this.directory = directory;
    this.manifest = manifest;
    List<Point> stored =
        manifest.stored().stream().map(Manifest.Entry::point).filter(selected).toList();
    boolean hasPaper =
        stored.stream().map(Point::id).collect(Collectors.toSet()).containsAll(Paper.POINT_IDS);
    points =
        stored.stream()
            .sorted(
                Comparator.comparing(point -> !(hasPaper && Paper.POINT_IDS.contains(point.id()))))
            .limit(MOST_POINTS)
            .toList();
    taus =
        IntStream.concat(
                IntStream.iterate(
                    0,
                    tau -> tau < summaries.lastTau(),
                    tau -> tau + (tau < EVERY_TAU_UP_TO ? 1 : tau / 6)),
                IntStream.of(summaries.lastTau()))
            .toArray();
    Map<String, PointDigest> byId =
        summaries.digests(points.stream().map(Point::id).collect(Collectors.toSet()), taus);
    digests = points.stream().map(point -> requireNonNull(byId.get(point.id()))).toList();
    pairs = summaries.paired(points, hasPaper ? Paper.POINT_IDS.size() : 0, taus).all();
    paper = hasPaper ? Optional.of(new Paper(points, digests, pairs)) : Optional.empty();
  }

  public byte[] page() throws IOException {
    return Page.fill("report.html", data()).getBytes(UTF_8);
  }

  /** The paper's claims as a Markdown table, if the directory has the paper's points. */
  public Optional<String> claims() {
    return paper.map(
        held ->
            TextTable.markdown(
                Stream.concat(
                        Stream.of(List.of("Claim", "Paper", "Ours (95% interval)", "Verdict")),
                        new Claims(held)
                            .all().stream()
                                .map(c -> List.of(c.claim(), c.paper(), c.ours(), c.verdict())))
                    .toList()));
  }

  /** One line for each of the first points. */
  public String table() {
    Labels labels = new Labels(points);
    List<Parameter<?>> varying = labels.varying();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "point_id",
            varying.stream().map(Parameter::name),
            "realizations",
            "area@8",
            "area@40",
            "tau_end",
            "failed"));
    for (int p = 0; p < Math.min(points.size(), MOST_TABLE_ROWS); p++) {
      Point point = points.get(p);
      PointDigest digest = digests.get(p);
      rows.add(
          row(
              point.id(),
              varying.stream().map(parameter -> labels.of(point, parameter)),
              "" + digest.realizations(),
              String.format(Locale.ROOT, "%.3f", digest.areaAt(8).mean()),
              String.format(Locale.ROOT, "%.3f", digest.areaAt(40).mean()),
              String.format(
                  Locale.ROOT, "%.1f%s", digest.tauEnd().mean(), digest.abandoned() > 0 ? "*" : ""),
              String.format(Locale.ROOT, "%.1f%%", 100 * digest.failed().mean())));
    }
    int more = manifest.stored().size() - (rows.size() - 1);
    return TextTable.aligned(rows)
        + (more > 0 ? "... and " + Numbers.count(more, "more point") + "\n" : "")
        + (digests.stream().anyMatch(digest -> digest.abandoned() > 0)
            ? "* with abandoned cycles, so not the time that sharing takes\n"
            : "");
  }

  private static List<String> row(String id, Stream<String> parameters, String... figures) {
    return Stream.of(Stream.of(id), parameters, Stream.of(figures))
        .flatMap(cells -> cells)
        .toList();
  }

  private ObjectNode data() {
    ObjectNode data = Json.MAPPER.createObjectNode();
    data.put("directory", directory.toString());
    data.put("replay", "./mmsweep replay " + Quoting.shell(directory.toString()));
    data.put("seed", Long.toString(manifest.seed()));
    data.put("version", Manifest.releaseVersion());
    data.putPOJO(
        "warnings", Stream.concat(warnings().stream(), schedulerWarnings().stream()).toList());
    data.putPOJO("notes", notes());
    data.putPOJO("taus", taus);
    Labels labels = new Labels(points);
    List<Parameter<?>> varying = labels.varying();
    ArrayNode parameters = data.putArray("parameters");
    for (Parameter<?> parameter : varying) {
      parameters
          .addObject()
          .put("name", parameter.name())
          .put("unit", parameter.unit())
          .put(
              "numeric",
              parameter.kind() == Parameter.Kind.INTEGER
                  || parameter.kind() == Parameter.Kind.DECIMAL);
    }
    ObjectNode common = data.putObject("common");
    List<Parameter<?>> differing = Point.varying(points);
    Catalog.of(points).stream()
        .filter(
            p ->
                points.get(0).has(p)
                    && differing.stream().noneMatch(other -> other.name().equals(p.name())))
        .forEach(p -> common.put(p.name(), points.get(0).text(p)));
    ArrayNode pointsJson = data.putArray("points");
    IntStream.range(0, points.size())
        .forEach(p -> pointsJson.add(ReportJson.of(points.get(p), labels, digests.get(p))));
    ArrayNode pairsJson = data.putArray("pairs");
    pairs.forEach(pair -> pairsJson.add(ReportJson.of(pair)));
    paper.ifPresent(
        held ->
            data.putObject("paper")
                .putPOJO("figures", held.figures())
                .putPOJO("claims", new Claims(held).all()));
    return data;
  }

  /** Each warning about a user's scheduler once. */
  public List<String> schedulerWarnings() {
    Map<String, Manifest.Own> records = new HashMap<>();
    manifest.stored().stream()
        .filter(entry -> entry.scheduler() != null)
        .forEach(entry -> records.put(entry.pointId(), entry.scheduler()));
    Map<String, String> byKind = new LinkedHashMap<>();
    for (int p = 0; p < points.size(); p++) {
      Point point = points.get(p);
      Manifest.Own own = records.get(point.id());
      Map<String, String> found = new TreeMap<>(own == null ? Map.of() : own.facts().warnings());
      if (digests.get(p).abandoned() > 0) {
        found.put("abandoned", PointSimulator.ABANDONED);
      }
      found.forEach(
          (kind, text) ->
              byKind.putIfAbsent(
                  point.text(Catalog.SCHEDULER) + kind,
                  Point.nameIn(point.text(Catalog.SCHEDULER)) + ": " + text));
    }
    return List.copyOf(byKind.values());
  }

  /** Each warning about input once, with its points unless those are all on the page. */
  private List<String> warnings() {
    Map<String, List<String>> idsByWarning = new LinkedHashMap<>();
    for (Manifest.Entry entry : traced()) {
      Site.find(manifest.sites(), entry.point(), entry.revision()).stream()
          .flatMap(site -> site.warningsAt(entry.point()).stream())
          .forEach(
              text ->
                  idsByWarning
                      .computeIfAbsent(text, none -> new ArrayList<>())
                      .add(entry.pointId()));
    }
    List<String> warnings = new ArrayList<>();
    idsByWarning.forEach(
        (text, ids) ->
            warnings.add(
                ids.size() == points.size()
                    ? text
                    : text
                        + " (at "
                        + Numbers.count(ids.size(), "point")
                        + ": "
                        + Names.some(ids, MOST_IDS_NAMED)
                        + ")"));
    return warnings;
  }

  private List<Manifest.Entry> traced() {
    Set<String> ids = points.stream().map(Point::id).collect(Collectors.toSet());
    return manifest.stored().stream()
        .filter(entry -> ids.contains(entry.pointId()) && entry.point().has(Catalog.TRACE))
        .toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!manifest.finished()) {
      notes.add("The run is unfinished: this page shows what has been committed so far.");
    }
    if (points.size() < manifest.stored().size()) {
      notes.add(
          "This page shows "
              + points.size()
              + " of "
              + Numbers.count(manifest.stored().size(), "point")
              + ". \"mmsweep report DIR --only KEY=VALUE\" picks others.");
    }
    List<Manifest.Entry> traced = traced();
    Set<String> keys =
        traced.stream()
            .map(entry -> Site.keyOf(entry.point(), entry.revision()))
            .collect(Collectors.toSet());
    long old = traced.stream().filter(entry -> entry.revision() < Manifest.Entry.REVISION).count();
    if (old > 0) {
      notes.add(
          "An earlier release stored "
              + Numbers.count(old, "point")
              + " from a trace, whose rows may lack later corrections; a run of its sweep says"
              + " which.");
    }
    if (manifest.sites().stream()
        .anyMatch(site -> keys.contains(site.key()) && site.warnings() == null)) {
      notes.add(
          "An earlier release kept no warnings about these traces; a run of their sweep prints"
              + " them.");
    }
    if (!keys.isEmpty()) {
      notes.add(
          "Realizations are frames of a trace. Frames that are near in time are not independent, so"
              + " the intervals are too narrow unless trace_step_s lets the traffic change between"
              + " them.");
      manifest.sites().stream()
          .filter(site -> keys.contains(site.key()))
          .limit(10)
          .forEach(site -> notes.add("At " + site.describe() + "."));
    }
    return notes;
  }
}
