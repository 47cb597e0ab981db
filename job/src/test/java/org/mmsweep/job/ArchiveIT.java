package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private static final String PREPARING = "Preparing faster starts";

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void unpack() throws Exception {
    folder = Files.createDirectory(temporary.resolve("my tools"));
    File[] archives = new File("target").listFiles((parent, name) -> name.endsWith(".tar.gz"));
    Shell.run(folder, "tar", "xzf", archives[0].getAbsolutePath(), "--strip-components=1")
        .succeeded();
  }

  @Test
  void theArchiveRunsFromAPathWithASpaceWithOnlyAJdk() throws Exception {
    Path traps = Files.createDirectory(temporary.resolve("traps"));
    assertThat(Cli.write(traps, "mvn", "#!/bin/sh\nexit 99\n").toFile().setExecutable(true))
        .isTrue();

    Map<String, String> withoutMaven =
        Map.of(
            "PATH",
            traps + File.pathSeparator + System.getenv("PATH"),
            "MMSWEEP_JAVA_OPTS",
            "-Duser.home=" + traps);
    Cli run =
        new Shell(
                temporary,
                withoutMaven,
                folder.resolve("mmsweep"),
                "run",
                "my tools/conf/quick.yaml",
                "--out",
                "my results")
            .finish()
            .succeeded();
    assertThat(run.err()).doesNotContain("Building", "WARN", "INFO");
    assertThat(temporary.resolve("my results/spark.log")).content().contains("Running Spark");
    assertThat(
            new Duck(temporary.resolve("my results")).number("SELECT count(*) FROM {realizations}"))
        .isEqualTo(400);
  }

  @Test
  void anArchiveOfClassesThatIsCutShortIsMadeAgain() throws Exception {
    assertThat(runInto("first")).contains(PREPARING);
    File[] made = folder.resolve("lib").toFile().listFiles((parent, name) -> name.endsWith(".jsa"));
    assertThat(made[0].setWritable(true)).isTrue();
    Harm.CUT_SHORT.to(made[0].toPath());
    assertThat(runInto("second")).contains(PREPARING);
    assertThat(runInto("third")).doesNotContain(PREPARING);
  }

  private String runInto(String out) throws Exception {
    return Shell.run(folder, folder.resolve("mmsweep"), "run", "conf/quick.yaml", "--out", out)
        .succeeded()
        .err();
  }
}
