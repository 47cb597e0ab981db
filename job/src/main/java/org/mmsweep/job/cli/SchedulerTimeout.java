package org.mmsweep.job.cli;

import java.io.IOException;
import java.util.List;
import org.mmsweep.job.config.InputFiles;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.own.Schedulers;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.Numbers;
import picocli.CommandLine.Option;

/** The option of the commands that may run a user's scheduler. */
final class SchedulerTimeout {
  @Option(
      names = "--scheduler-timeout",
      paramLabel = "SECONDS",
      description = "How long your own scheduler may take for one slot; 30 by default.")
  private String seconds = "30";

  Schedulers read(List<Point> points, InputFiles files) throws IOException {
    double timeoutS = Numbers.parse(seconds);
    if (!(timeoutS > 0)) {
      throw new BadInput(
          "--scheduler-timeout", BadInput.quote(seconds) + " is not a number of seconds above 0");
    }
    return Schedulers.read(points, files, timeoutS);
  }
}
