package org.mmsweep.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.mmsweep.job.report.Verdict.decimal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.own.PointSimulator;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.summary.BlindSpots;
import org.mmsweep.job.summary.Estimate;
import org.mmsweep.job.summary.Measure;
import org.mmsweep.job.summary.Pair;
import org.mmsweep.job.summary.PointDigest;
import org.mmsweep.job.summary.Statistics;
import org.mmsweep.job.text.Json;
import org.mmsweep.job.text.Numbers;
import org.mmsweep.job.text.TextTable;
import org.mmsweep.model.Parameter;

/** What some points' rows say: the page, the terminal's tables, and the paper's claims. */
public final class Report {
  /** The page holds every curve of every point that it shows. */
  static final int MOST_POINTS = 500;

  /** Beyond this the page would grow with the square of the grid. */
  private static final int MOST_PAIRS = 2000;

  private static final int EVERY_TAU_UP_TO = 64;
  private static final int MOST_TABLE_ROWS = 40;
  private static final int MOST_VERDICTS_PRINTED = 4;

  private final Subject subject;
  private final List<Point> points;
  private final Labels labels;
  private final int[] taus;
  private final int tau;
  private final List<PointDigest> digests;
  private final List<Measure> measures;
  private final Map<String, List<Statistics.Gained>> gained;
  private final Map<List<Integer>, Pair> pairs = new LinkedHashMap<>();
  private final List<Verdict> verdicts;
  private final Optional<Paper> paper;

  public Report(Subject subject, Statistics statistics) {
    this.subject = subject;
    points = subject.points().stream().map(Subject.Shown::point).toList();
    labels = new Labels(subject.points());
    int last = statistics.lastTau();
    tau = Math.min(subject.tau(), last);
    taus =
        IntStream.concat(
                IntStream.iterate(0, t -> t < last, t -> t + (t < EVERY_TAU_UP_TO ? 1 : t / 6)),
                IntStream.of(tau, last))
            .distinct()
            .sorted()
            .toArray();
    Set<String> ids = points.stream().map(Point::id).collect(Collectors.toSet());
    Map<String, PointDigest> byId = statistics.digests(ids, taus);
    digests = points.stream().map(point -> requireNonNull(byId.get(point.id()))).toList();
    measures = measures();
    gained = statistics.gained(ids);
    List<Contest> contests =
        Contest.among(
            subject.points(),
            IntStream.range(0, points.size())
                .mapToDouble(p -> measure(p).meanAt(digests.get(p), tau))
                .toArray(),
            subject.oneContest());
    boolean hasPaper = ids.containsAll(Paper.POINT_IDS);
    statistics
        .pairs(
            new Statistics.Pairing(
                points,
                measures,
                choosePairs(contests, hasPaper),
                taus,
                Arrays.binarySearch(taus, tau)))
        .forEach(pair -> pairs.put(List.of(pair.a(), pair.b()), pair));
    verdicts = contests.stream().map(contest -> new Verdict(contest, this)).toList();
    paper =
        hasPaper
            ? Optional.of(new Paper(points, digests, List.copyOf(pairs.values())))
            : Optional.empty();
  }

  /** Awareness where a point and all its rivals have one. */
  private List<Measure> measures() {
    Map<Object, Boolean> allHaveOne = new HashMap<>();
    IntFunction<Object> rivalry = p -> subject.oneContest() ? "" : Contest.worldOf(points.get(p));
    IntStream.range(0, points.size())
        .forEach(
            p ->
                allHaveOne.merge(
                    rivalry.apply(p), !digests.get(p).awareness().isEmpty(), Boolean::logicalAnd));
    return IntStream.range(0, points.size())
        .mapToObj(
            p ->
                allHaveOne.getOrDefault(rivalry.apply(p), false) ? Measure.AWARENESS : Measure.AREA)
        .toList();
  }

  /** Those of the verdicts and the paper, then those that differ in the fewest parameters. */
  private int[][] choosePairs(List<Contest> contests, boolean hasPaper) {
    Set<List<Integer>> needed =
        contests.stream()
            .flatMap(contest -> contest.matches().stream())
            .map(match -> Stream.of(match.challenger(), match.baseline()).sorted().toList())
            .collect(Collectors.toSet());
    List<Parameter<?>> varying = Point.varying(points);
    List<int[]> all = new ArrayList<>();
    for (int a = 0; a < points.size(); a++) {
      for (int b = a + 1; b < points.size(); b++) {
        Point first = points.get(a);
        Point second = points.get(b);
        boolean ofPaper = hasPaper && Paper.POINT_IDS.containsAll(List.of(first.id(), second.id()));
        long distance =
            ofPaper || needed.contains(List.of(a, b))
                ? 0
                : varying.stream().filter(p -> !first.text(p).equals(second.text(p))).count();
        all.add(new int[] {a, b, (int) distance});
      }
    }
    all.sort(Comparator.comparingInt(pair -> pair[2]));
    return all.stream()
        .limit(Math.max(MOST_PAIRS, all.stream().filter(pair -> pair[2] == 0).count()))
        .toArray(int[][]::new);
  }

  Labels labels() {
    return labels;
  }

  int tau() {
    return tau;
  }

  Subject.Shown shown(int p) {
    return subject.points().get(p);
  }

  Point point(int p) {
    return points.get(p);
  }

  PointDigest digest(int p) {
    return digests.get(p);
  }

  Pair pair(int a, int b) {
    return a < b ? requireNonNull(pairs.get(List.of(a, b))) : pair(b, a).reversed();
  }

  Measure measure(int p) {
    return measures.get(p);
  }

  Estimate atTau(List<Estimate> byTau) {
    return byTau.get(Arrays.binarySearch(taus, tau));
  }

  /** Follows a tau_end that is not the time that sharing took. */
  String mark(int... of) {
    return IntStream.of(of).anyMatch(p -> digests.get(p).abandoned() > 0) ? "*" : "";
  }

  private String footnote() {
    return (mark(IntStream.range(0, points.size()).toArray()).isEmpty()
            ? ""
            : "* with abandoned cycles, so not the time that sharing takes\n")
        + RoadUserNotes.of(points, gained.keySet()).stream()
            .map(note -> note + "\n")
            .collect(joining());
  }

  /** By point id. */
  public Map<String, String> names() {
    List<String> names = labels.names(points);
    return IntStream.range(0, points.size())
        .boxed()
        .collect(
            Collectors.toMap(p -> points.get(p).id(), names::get, (a, b) -> a, LinkedHashMap::new));
  }

  /** Each warning about a user's scheduler once. */
  public List<String> schedulerWarnings() {
    Map<String, String> byKind = new LinkedHashMap<>();
    for (int p = 0; p < points.size(); p++) {
      Point point = points.get(p);
      Map<String, String> found = new TreeMap<>(shown(p).warnings());
      if (digests.get(p).abandoned() > 0) {
        found.put("abandoned", PointSimulator.ABANDONED);
      }
      String name = Objects.requireNonNullElse(point.label(), labels.of(point, Catalog.SCHEDULER));
      found.forEach((kind, text) -> byKind.putIfAbsent(name + kind, name + ": " + text));
    }
    return List.copyOf(byKind.values());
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

  /** One line for each of the first points, the last run's on top, and then the verdicts. */
  public String table() {
    boolean labelled = points.stream().anyMatch(point -> point.label() != null);
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("point_id", p -> points.get(p).id());
    if (labelled) {
      columns.put("label", p -> Objects.requireNonNullElse(points.get(p).label(), ""));
    }
    labels
        .varying()
        .forEach(
            parameter -> columns.put(parameter.name(), p -> labels.of(points.get(p), parameter)));
    columns.put("realizations", p -> "" + digest(p).realizations());
    if (digests.stream().anyMatch(digest -> !digest.awareness().isEmpty())) {
      columns.put(
          "awareness@8",
          p ->
              digest(p).awareness().isEmpty()
                  ? ""
                  : decimal(Measure.AWARENESS.meanAt(digest(p), 8), 3));
    }
    if (!gained.isEmpty()) {
      columns.put(
          "mean gained_s", p -> meanSeconds(gained.getOrDefault(points.get(p).id(), List.of())));
    }
    columns.put("area@8", p -> decimal(digest(p).areaAt(8).mean(), 3));
    columns.put("area@40", p -> decimal(digest(p).areaAt(40).mean(), 3));
    columns.put("tau_end", p -> decimal(digest(p).tauEnd().mean(), 1) + mark(p));
    columns.put("failed", p -> decimal(100 * digest(p).failed().mean(), 1) + "%");
    List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
    for (int p : Contest.newestFirst(subject.points()).stream().limit(MOST_TABLE_ROWS).toList()) {
      rows.add(columns.values().stream().map(column -> column.apply(p)).toList());
    }
    int more = points.size() - (rows.size() - 1);
    return TextTable.aligned(rows)
        + (more > 0 ? "... and " + Numbers.count(more, "more point") + "\n" : "")
        + footnote()
        + verdicts.stream()
            .limit(MOST_VERDICTS_PRINTED)
            .map(verdict -> "\n" + heading(verdict) + verdict.pairedTable())
            .collect(joining())
        + (verdicts.size() > MOST_VERDICTS_PRINTED
            ? "\nThe report has "
                + Numbers.count(verdicts.size() - MOST_VERDICTS_PRINTED, "more verdict")
                + ".\n"
            : "");
  }

  private static String meanSeconds(List<Statistics.Gained> all) {
    double count = all.stream().mapToDouble(some -> (double) some.count()).sum();
    return all.isEmpty()
        ? ""
        : decimal(
            all.stream().mapToDouble(some -> some.seconds() * (double) some.count()).sum() / count,
            1);
  }

  /** The verdicts, each below its rivals' own figures. */
  public String comparison(ToDoubleFunction<Point> msPerSlot) {
    return verdicts.isEmpty()
        ? table()
        : verdicts.stream()
            .map(
                verdict ->
                    heading(verdict)
                        + verdict.figures(msPerSlot)
                        + footnote()
                        + "\n"
                        + verdict.pairedTable())
            .collect(joining("\n"));
  }

  private static String heading(Verdict verdict) {
    return verdict.conditions().isEmpty() ? "" : "With " + verdict.conditions() + ":\n";
  }

  static List<String> row(String first, Stream<String> middle, String... last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(cells -> cells).toList();
  }

  public byte[] page() {
    ObjectNode data = Json.MAPPER.createObjectNode();
    data.put("directory", subject.title())
        .put("seed", Long.toString(subject.seed()))
        .put("version", Manifest.releaseVersion());
    data.putPOJO(
        "warnings",
        Stream.concat(subject.warnings().stream(), schedulerWarnings().stream()).toList());
    data.putPOJO(
            "notes",
            Stream.concat(
                    subject.notes().stream(), RoadUserNotes.of(points, gained.keySet()).stream())
                .toList())
        .putPOJO("taus", taus)
        .put("tau", tau);
    data.put("table", table()).putPOJO("names", names()); // for the Python package
    ArrayNode parameters = data.putArray("parameters");
    for (Parameter<?> parameter : labels.varying()) {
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
    Catalog.of(points).stream()
        .filter(
            p ->
                points.stream()
                    .allMatch(point -> point.has(p) && point.text(p).equals(points.get(0).text(p))))
        .forEach(p -> common.put(p.name(), labels.of(points.get(0), p)));
    RoadUserJson roadUsers = new RoadUserJson(subject.streets(), gained);
    ArrayNode all = data.putArray("points");
    for (int p = 0; p < points.size(); p++) {
      ObjectNode json = ReportJson.of(shown(p), labels, digest(p));
      all.add(
          digest(p).awareness().isEmpty()
              ? json
              : json.set("awareness", roadUsers.of(point(p), digest(p))));
    }
    data.putPOJO("deadlines", BlindSpots.DEADLINES).putPOJO("maps", roadUsers.maps());
    data.putArray("pairs").addAll(pairs.values().stream().map(ReportJson::of).toList());
    data.putArray("verdicts").addAll(verdicts.stream().map(Verdict::json).toList());
    paper.ifPresent(
        held ->
            data.putObject("paper")
                .putPOJO("figures", held.figures())
                .putPOJO("claims", new Claims(held).all()));
    return Page.fill("report.html", data).getBytes(UTF_8);
  }
}
