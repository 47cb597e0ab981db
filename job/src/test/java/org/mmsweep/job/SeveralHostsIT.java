package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A master, two workers and a client, each with a name and an address of its own. */
class SeveralHostsIT {
  @Test
  void aPythonSchedulerGivesALocalRunsRowsInBothModesThoughAWorkerIsCutOff(@TempDir Path folder)
      throws Exception {
    Tools.python(folder, "numpy");
    Tools.namespaces(folder);
    Path user = Files.createDirectory(folder.resolve("user"));
    Files.copy(Cli.conf("schedulers/max_distance.py"), user.resolve("mine.py"));
    Path sweep =
        Cli.write(user, "sweep.yaml", "{realizations: 100, parameters: {scheduler: mine.py}}");

    Cli hosts =
        new Shell(
                folder,
                Shell.withoutSpark(),
                Path.of("src/test/servers/several-hosts").toAbsolutePath(),
                folder,
                10,
                System.getenv("PATH"))
            .finish();

    assertThat(hosts.succeeded().err()).contains("Simulated 10 realizations");
    assertThat(folder.resolve("client.log"))
        .content()
        .containsSubsequence("of 90 realizations", "Lost executor", "90 of 90 realizations");
    Cli.ok("run", sweep, "--out", folder.resolve("local"));
    new Duck(folder.resolve("shared")).assertSameAs(folder.resolve("local"));
  }
}
