package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One sweep, read by DuckDB, by {@code sql} and by {@code replay}. */
class TablesTest {
  private static final String SWEEP =
      """
      realizations: 60
      parameters: {vehicles: [6, 12], conflict_rule: [basic, conventional], area_bound: true, position_error_m: 0.1, shadowing: true}
      """;

  /** Every realization at every tau up to the directory's largest, holding its last areas. */
  private static final String HELD =
      """
      WITH held AS (
        SELECT r.point_id, t.tau, s.area, s.area_mean, s.area_bound
        FROM {realizations} r
        CROSS JOIN (SELECT unnest(range(max(tau_end) + 1)) AS tau FROM {realizations}) t
        JOIN {slots} s ON s.point_id = r.point_id AND s.realization = r.realization AND s.tau = least(t.tau, r.tau_end)),
      vehicles AS (SELECT point_id, tau, unnest(area)::DOUBLE AS a FROM held)
      """;

  @TempDir static Path folder;
  private static Path sweep;
  private static Path out;
  private static Duck duck;

  @BeforeAll
  static void run() throws IOException {
    sweep = Cli.write(folder, "sweep.yaml", SWEEP);
    out = folder.resolve("out");
    Cli.ok("run", sweep, "--out", out, "--master", "local[2]");
    duck = new Duck(out);
  }

  @Test
  void slotsAddUpToTheirRealizations() {
    assertThat(
            duck.number(
                """
                SELECT count(*) FROM {realizations} r JOIN (
                  SELECT point_id, realization, count(*) n, max(tau) FILTER (is_last) t, sum(delivered) d, sum(failed) f, sum(skipped) k,
                    max(abs(list_avg(area) - area_mean)) e, max(area_mean) a, max(len(area)) v FROM {slots} GROUP BY ALL) s USING (point_id, realization)
                WHERE n = tau_end + 1 AND t = tau_end AND d = delivered AND f = failed AND k = skipped AND e < 1e-7 AND a = area_end AND v = participants
                """))
        .isEqualTo(240);
  }

  @Test
  void areaBySlotFollowsFromTheSlots() {
    double studentT59 = 2.000995378;
    double[] errors =
        duck.numbers(
            HELD
                + """
                SELECT count(*) - (SELECT 4 * (max(tau_end) + 1) FROM {realizations}), max(abs(area_mean - m)), max(abs(area_ci95 - %s * sd / sqrt(60))),
                  max(abs(share_at_90 - s)), max(abs(area_mean_bound - b)), max(greatest(abs(area_p05 - q[1]), abs(area_p50 - q[2]), abs(area_p95 - q[3])))
                FROM {area_by_slot}
                JOIN (SELECT point_id, tau, avg(area_mean) m, stddev_samp(area_mean) sd, avg(area_bound) b FROM held GROUP BY ALL) USING (point_id, tau)
                JOIN (SELECT point_id, tau, avg((a >= 0.9)::INT) s, quantile_disc(a, [0.05, 0.5, 0.95]) q FROM vehicles GROUP BY ALL) USING (point_id, tau)
                """
                    .replace("%s", "" + studentT59));
    assertThat(Arrays.copyOf(errors, 5)).containsExactly(new double[5], within(1e-8));
    assertThat(errors[5]).isLessThanOrEqualTo(0.01);
  }

  @Test
  void areaDistributionFollowsFromTheSlots() {
    assertThat(
            duck.rows(
                "SELECT point_id, tau, round(area_from * 100), count, cdf FROM {area_distribution}"
                    + " WHERE count > 0 ORDER BY ALL"))
        .isNotEmpty()
        .isEqualTo(
            duck.rows(
                HELD
                    + """
                    SELECT point_id, tau, bin, n, sum(n) OVER (PARTITION BY point_id, tau ORDER BY bin) / sum(n) OVER (PARTITION BY point_id, tau)
                    FROM (SELECT point_id, tau, floor(a * 100) bin, count(*) n FROM vehicles GROUP BY ALL) ORDER BY ALL
                    """));
  }

  @Test
  void tauEndDistributionFollowsFromTheRealizations() {
    assertThat(
            duck.rows(
                "SELECT point_id, vehicles, tau_end, count, cdf FROM {tau_end_distribution} ORDER"
                    + " BY ALL"))
        .isNotEmpty()
        .isEqualTo(
            duck.rows(
                """
                SELECT point_id, vehicles, tau_end, n, sum(n) OVER (PARTITION BY point_id ORDER BY tau_end) / realizations
                FROM (SELECT point_id, tau_end, count(*) n FROM {realizations} GROUP BY ALL) JOIN {points} USING (point_id) ORDER BY ALL
                """));
  }

  @Test
  void twoRulesSeeTheSameScenes() {
    assertThat(
            duck.numbers(
                "SELECT count(*), count(DISTINCT (participants, realization, links,"
                    + " total_area_m2)), count(DISTINCT total_area_m2) FROM {realizations}"))
        .containsExactly(240, 120, 120);
  }

  @Test
  void oneCoreAndManyCommitsGiveTheSameRowsAsTwoCores() throws IOException {
    Path other = folder.resolve("one-core");
    Cli run =
        Cli.ok(
            "run",
            sweep,
            "--out",
            other,
            "--master",
            "local[1]",
            "--conf",
            "spark.mmsweep.commitSeconds=0.05");
    assertThat(run.err()).contains("Simulated 240 realizations");
    new Duck(other).assertSameAs(out);
  }

  @Test
  void sqlPrintsEachFormat() throws IOException {
    String query =
        "SELECT vehicles, '=a,b' AS text, max_slots, array(1, 2) AS list FROM points WHERE"
            + " conflict_rule = 'basic' ORDER BY 1";
    assertThat(Cli.ok("sql", out, query).out())
        .startsWith("vehicles  text  max_slots  list\n6         =a,b  null       [1, 2]\n");
    assertThat(Cli.ok("sql", out, query, "--format", "csv").out())
        .startsWith("vehicles,text,max_slots,list\n6,\"'=a,b\",,\"[1, 2]\"\n");
    assertThat(Cli.ok("sql", out, query, "--format", "json").json().get(1).toString())
        .isEqualTo("{\"vehicles\":12,\"text\":\"=a,b\",\"max_slots\":null,\"list\":[1,2]}");
  }

  @Test
  void sqlRefusesMistakesAndChanges() {
    assertThat(Cli.refusal("sql", out, "SELECT tau_ned FROM realizations"))
        .contains("tau_ned", "tau_end");
    assertThat(Cli.refusal("sql", out, "INSERT OVERWRITE points SELECT * FROM points LIMIT 1"))
        .startsWith("query:");
    assertThat(duck.number("SELECT count(*) FROM {points}")).isEqualTo(4);
  }

  @Test
  void theManualsQueriesRun() throws IOException {
    List<String> queries =
        Pattern.compile("(?s)```sql\n(.*?)```")
            .matcher(Files.readString(Cli.HOME.resolve("docs/tables.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(queries).hasSizeGreaterThan(1);
    for (String query : queries) {
      assertThat(
              query.contains(".parquet")
                  ? duck.rows(query.replace("results/paper", out.toString())).size()
                  : Cli.ok("sql", out, query).out().lines().count() - 1)
          .as(query)
          .isPositive();
    }
  }

  @Test
  void aReplaysSceneGivesTheSameAnswerUnderThePrintedCommand() {
    String point = duck.rows("SELECT min(point_id) FROM {points}").get(0).get(0);
    Cli replay =
        Cli.ok(
            "replay",
            out,
            "--point",
            point,
            "--realization",
            41,
            "--json",
            "--scene",
            folder.resolve("scene.csv"));
    String command =
        replay
            .err()
            .lines()
            .filter(line -> line.contains("./mmsweep "))
            .findFirst()
            .orElseThrow()
            .replaceFirst(".*\\./mmsweep ", "");
    assertThat(Cli.ok(List.of(command.split(" ", -1)), "--json").out()).isEqualTo(replay.out());
    assertThat(Cli.refusal("replay", out, "--point", point, "--realization", 60))
        .contains("0 to 59");
    assertThat(Cli.refusal("replay", out, "--point", "nowhere", "--realization", 0))
        .contains("no point");
  }
}
