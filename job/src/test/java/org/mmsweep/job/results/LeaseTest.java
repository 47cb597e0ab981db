package org.mmsweep.job.results;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
  private static final Duration BEAT = Duration.ofMillis(200);

  @TempDir Path folder;

  private ResultDirectory directory() throws IOException {
    return new ResultDirectory(folder.toString(), new Configuration());
  }

  @Test
  void aLivingRunKeepsASecondOut() throws IOException {
    try (Lease first = new Lease(directory(), BEAT)) {
      assertThatThrownBy(() -> new Lease(directory(), BEAT)).hasMessageContaining("in use");
      first.confirm();
    }
  }

  @Test
  void aDeadRunsLeaseIsTakenOverAndItsHolderCanCommitNoMore() throws IOException {
    try (Lease frozen = new Lease(directory(), Duration.ofSeconds(4));
        Lease next = new Lease(directory(), Duration.ofMillis(10))) {
      next.confirm();
      assertThatThrownBy(frozen::confirm).hasMessageContaining("taken the directory over");
    }
  }
}
