package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What deploy/submit makes of its arguments. */
class SubmitPlanTest {
  private static final String MASTER = "spark://127.0.0.1:7077";

  @TempDir Path folder;

  private record Plan(String mode, List<String> options, List<String> command) {}

  private Plan plan(Object... words) throws IOException {
    Cli.ok("plan-submission", folder.resolve("reply"), "--", List.of(words));
    List<String> reply = List.of(Files.readString(folder.resolve("reply")).split("\0", -1));
    int end = 3 + Integer.parseInt(reply.get(2));
    return new Plan(reply.get(1), reply.subList(3, end), reply.subList(end, reply.size() - 1));
  }

  private String refusal(Object... words) {
    return Cli.refusal("plan-submission", folder.resolve("reply"), "--", List.of(words));
  }

  @Test
  void aPropertiesFileSetsTheModeAndKeepsItsDriverOptions() throws IOException {
    Path file =
        Cli.write(
            folder,
            "my.conf",
            "spark.master="
                + MASTER
                + "\nspark.submit.deployMode : cluster\nspark.driver.extraJavaOptions -Dmine=1");
    Plan plan = plan("--properties-file", file, "run", "s.yaml");
    assertThat(plan.mode()).isEqualTo("cluster");
    assertThat(plan.options().get(plan.options().indexOf("--driver-java-options") + 1))
        .contains("--add-opens")
        .endsWith(" -Dmine=1");
    assertThat(plan("--properties-file", file, "--deploy-mode=client", "run", "s.yaml").mode())
        .isEqualTo("client");
  }

  @Test
  void settingsAfterTheCommandBecomeSparksOwnAndWin() throws IOException {
    Plan plan =
        plan(
            List.of("--name", "run", "-c", "spark.a=1", "run", "a $b\n.yaml", "--conf"),
            List.of("spark.a=2", "--set", "", "--conf=spark.secret=x=y", "--master", MASTER));
    assertThat(plan.command()).containsExactly("run", "a $b\n.yaml", "--set", "");
    assertThat(plan.options())
        .containsSubsequence("spark.a=1", "spark.a=2", "--conf", "spark.secret=x=y", MASTER);
  }

  @Test
  void twoDashesEndTheOptionsOrTheCommandsOwn() throws IOException {
    assertThat(plan("--verbose", "--", "parameters").command()).containsExactly("parameters");
    assertThat(plan("sql", "out", "--", "--conf=x").command())
        .containsExactly("sql", "out", "--", "--conf=x");
  }

  @Test
  void mistakesAreRefusedWithTheirCure() {
    assertThat(refusal("--mastr", "local", "run")).contains("--mastr");
    assertThat(refusal("--properties-file", "absent.conf", "run")).contains("absent.conf");
    assertThat(refusal("--version")).contains("name a command");
    assertThat(refusal("--master", "local")).contains("name a command");
    assertThat(refusal("--master", MASTER, "--deploy-mode", "cluster", "sql", "out", "SELECT 1"))
        .contains("use client mode");
    for (String master : List.of("yarn", "k8s://http://127.0.0.1:1")) {
      assertThat(refusal("--master", master, "run")).contains("full Spark", "SPARK_HOME");
      assertThat(Cli.refusal("sql", folder, "SELECT 1", "--master", master)).contains("full Spark");
    }
  }
}
