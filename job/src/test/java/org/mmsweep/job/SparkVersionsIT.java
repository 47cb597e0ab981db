package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thin jar on older releases of Spark, whose jars Maven fetches. */
class SparkVersionsIT {
  @ParameterizedTest
  @CsvSource({"3.5.10, 2.12", "4.0.5, 2.13"})
  void theThinJarGivesTheSameRows(String spark, String scala, @TempDir Path folder)
      throws Exception {
    assumeTrue(
        Runtime.version().feature() <= 21, "skipped: these releases of Spark need JDK 21 or older");
    Path jars = folder.resolve("spark/jars");
    Shell.run(
            folder,
            "mvn",
            "-B",
            "-q",
            "-f",
            Path.of("src/test/other-spark/pom.xml").toAbsolutePath(),
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
            "-Dspark.version=" + spark,
            "-Dscala.version=" + scala,
            "-DoutputDirectory=" + jars)
        .succeeded();
    Path sweep =
        Cli.write(
            folder,
            "s.yaml",
            """
            realizations: 70
            precision: {area: 0.001}
            parameters: {vehicles: 8, priority: [max-distance, fastest]}
            """);
    Map<String, String> environment = new HashMap<>(Shell.withoutSpark());
    environment.put("MMSWEEP_SPARK_JARS", jars.toString());
    List<Object> submit = List.of(Cli.HOME.resolve("deploy/submit"), "--master", "local[2]");

    Path there = folder.resolve("there");
    Cli.ok("run", sweep, "--out", there, "--realizations", 55);
    Harm.EMPTY.to(DamagedDirectories.files(there, "slots").get(0));
    assertThat(
            new Shell(folder, environment, submit, "run", sweep, "--out", "there")
                .finish()
                .succeeded()
                .err())
        .contains("Running Spark version " + spark, "again for slots");
    assertThat(
            new Shell(
                    folder,
                    environment,
                    submit,
                    "sql",
                    "there",
                    "SELECT count(*), array(1) FROM realizations")
                .finish()
                .succeeded()
                .out())
        .contains("140", "[1]");
    Cli.ok("run", sweep, "--out", folder.resolve("here"));
    new Duck(folder.resolve("there")).assertSameAs(folder.resolve("here"));
  }
}
