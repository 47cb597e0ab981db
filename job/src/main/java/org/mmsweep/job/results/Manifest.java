package org.mmsweep.job.results;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.config.Precision;
import org.mmsweep.job.config.Sweep;
import org.mmsweep.job.input.Site;

/**
 * What a result directory holds. Each commit writes a new one.
 *
 * @param version of the release that last wrote it
 * @param state "running" from the start of a run, and "complete" once its derived tables and report
 *     are in place
 * @param sweep what the last run asked for
 * @param points every point that any run asked for
 */
public record Manifest(
    int formatVersion,
    String product,
    String version,
    long seed,
    String state,
    Asked sweep,
    List<Entry> points,
    List<Site> sites,
    List<Part> parts) {
  static final int FORMAT_VERSION = 2;
  static final String PRODUCT = "mmsweep";
  private static final String RUNNING = "running";
  private static final String COMPLETE = "complete";

  /** A sweep, with its points by id. */
  public record Asked(int realizations, @Nullable Precision precision, List<String> pointIds) {}

  /**
   * A point, of which the realizations from 0 up to {@code realizations} are stored.
   *
   * @param revision of the model and the readers that its rows agree with; 0 in format 1
   */
  public record Entry(
      String pointId,
      SortedMap<String, String> parameters,
      int realizations,
      @Nullable Check check,
      int revision) {
    /** Rises with each release that corrects results. */
    public static final int REVISION = 1;

    public Point point() {
      return new Point(pointId, parameters);
    }

    public Entry withRealizations(int count) {
      return new Entry(pointId, parameters, count, check, revision);
    }

    public Entry withCheck(Check newer) {
      return new Entry(pointId, parameters, realizations, newer, revision);
    }

    public Entry withRevision(int newer) {
      return new Entry(pointId, parameters, realizations, check, newer);
    }
  }

  /** The 95% half-widths over a point's first {@code realizations}. */
  public record Check(int realizations, double area, double tauEnd) {}

  /**
   * Parquet files that were committed to a table together.
   *
   * @param columns their names, with commas between; null in format 1
   */
  public record Part(String table, String name, int files, long bytes, @Nullable String columns) {
    public List<String> columnNames() {
      return columns == null ? List.of() : List.of(columns.split(",", -1));
    }
  }

  public static Manifest empty(long seed) {
    return of(seed, RUNNING, new Asked(0, null, List.of()), List.of(), List.of(), List.of());
  }

  private static Manifest of(
      long seed,
      String state,
      Asked sweep,
      List<Entry> points,
      List<Site> sites,
      List<Part> parts) {
    return new Manifest(
        FORMAT_VERSION, PRODUCT, releaseVersion(), seed, state, sweep, points, sites, parts);
  }

  /** The version of the running program. */
  public static String releaseVersion() {
    return Objects.requireNonNullElse(
        Manifest.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  public boolean finished() {
    return state.equals(COMPLETE);
  }

  /** The manifest at the start of a run, with that run's new points and sites. */
  public Manifest starting(Sweep asked, List<Site> askedSites) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    points.forEach(entry -> entries.put(entry.pointId(), entry));
    asked
        .points()
        .forEach(
            point ->
                entries.putIfAbsent(
                    point.id(), new Entry(point.id(), point.values(), 0, null, Entry.REVISION)));
    Map<String, Site> allSites = new LinkedHashMap<>();
    Stream.concat(sites.stream(), askedSites.stream())
        .forEach(site -> allSites.putIfAbsent(site.key(), site));
    return of(
        seed,
        RUNNING,
        new Asked(
            asked.realizations(),
            asked.precision(),
            asked.points().stream().map(Point::id).toList()),
        List.copyOf(entries.values()),
        List.copyOf(allSites.values()),
        parts);
  }

  public Manifest finishing() {
    return of(seed, COMPLETE, sweep, stored(), sites, parts);
  }

  Manifest unfinished() {
    return of(seed, RUNNING, sweep, points, sites, parts);
  }

  /** The points that have realizations. */
  public List<Entry> stored() {
    return points.stream().filter(entry -> entry.realizations() > 0).toList();
  }

  public long storedRealizations() {
    return points.stream().mapToLong(Entry::realizations).sum();
  }

  public Manifest withPoints(UnaryOperator<Entry> change) {
    return of(seed, state, sweep, points.stream().map(change).toList(), sites, parts);
  }

  public Manifest replacingParts(Collection<Part> removed, Collection<Part> added) {
    return of(
        seed,
        state,
        sweep,
        points,
        sites,
        Stream.concat(parts.stream().filter(part -> !removed.contains(part)), added.stream())
            .toList());
  }

  public List<Part> derivedParts() {
    return Table.derived().stream().flatMap(table -> partsOf(table).stream()).toList();
  }

  public List<Part> partsOf(Table table) {
    return parts.stream().filter(part -> part.table().equals(table.id())).toList();
  }
}
