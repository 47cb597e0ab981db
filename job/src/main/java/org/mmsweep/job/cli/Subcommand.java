package org.mmsweep.job.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command whose failures become messages and exit statuses. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class Subcommand implements Callable<Integer>, Console.Work {
  @Spec private CommandSpec spec;

  @Override
  public final Integer call() {
    return new Console(spec.commandLine().getOut(), spec.commandLine().getErr()).attempt(this);
  }
}
