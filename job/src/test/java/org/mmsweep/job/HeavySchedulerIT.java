package org.mmsweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Schedulers that are slow, or large. */
class HeavySchedulerIT {
  @TempDir Path folder;

  @Test
  void aSlowSchedulerLoadsAndItsFirstRealizationsAreCommittedByThemselves() throws Exception {
    Tools.python(folder, "numpy");
    Path out = folder.resolve("out");
    Shell run =
        new Shell(
            folder,
            Map.of(),
            Cli.HOME.resolve("mmsweep"),
            "run",
            Cli.write(folder, "s.yaml", "realizations: 100"),
            "--out",
            out,
            "--master=local[2]",
            "--set=max_slots=30",
            "--set=scheduler=" + SchedulerProgramTest.PROJECTS.resolve("slow.py"));
    try {
      run.await(() -> Shell.committed(out) > 0);
      // Each takes 15 s, after 35 s of loading, so a core finishes at most five in two minutes.
      assertThat(Shell.committed(out)).isLessThanOrEqualTo(5);
    } finally {
      run.process.destroy();
      run.process.waitFor();
    }
  }

  @Test
  void threeBundlesOfNinetyMegabytesNeedNoHeap() throws Exception {
    List<Path> weights = new ArrayList<>();
    for (int size = 90_000_000; size < 90_000_003; size++) {
      weights.add(Files.write(folder.resolve(size + ".bin"), new byte[size]));
    }
    Cli result =
        new Shell(
                folder,
                Map.of("MMSWEEP_JAVA_OPTS", "-Xmx550m"),
                Cli.HOME.resolve("mmsweep"),
                "run",
                Cli.write(folder, "s.yaml", "realizations: 20"),
                "--out=out",
                "--set=scheduler=" + Cli.conf("schedulers/MaxDistance.java"),
                "--set=scheduler_files=" + weights)
            .finish()
            .succeeded();
    assertThat(result.err()).contains("Simulated 60 realizations");
  }
}
