package org.mmsweep.job.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mmsweep.job.FailingFileSystem;

class TakeoverTest {
  @ParameterizedTest
  @CsvSource({"true, NEITHER", "false, NEITHER", "true, STALE", "true, SUCCESSOR"})
  void aRunPausedBeforeAnyFileOperationLosesAndDoublesNoRow(
      boolean renameOverwrites,
      Takeovers.Overwriting overwriting,
      @TempDir java.nio.file.Path folder)
      throws IOException {
    FileSystem fs = renameOverwrites ? new PlainLocalFileSystem.Raw() : new FailingFileSystem();
    Configuration hadoop = new Configuration();
    hadoop.setClass("fs.failing.impl", FailingFileSystem.class, FileSystem.class);
    fs.initialize(URI.create(fs.getUri().getScheme() + ":///"), hadoop);
    Takeovers takeovers =
        new Takeovers(fs, new Path(folder.toString()), overwriting, renameOverwrites);
    assertThat(takeovers.steps()).hasSizeGreaterThan(200);
    for (int step : takeovers.steps()) {
      boolean both = overwriting == Takeovers.Overwriting.NEITHER; // the others take turns
      if (both || step % 2 == 0) {
        takeovers.successorFinishes(step);
      }
      if (both || step % 2 == 1) {
        takeovers.successorRunsOn(step);
      }
    }
  }
}
