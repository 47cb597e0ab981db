package org.mmsweep.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.mmsweep.job.cli.Mmsweep;

/** The entry point, for the launcher and for spark-submit. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int status = Mmsweep.execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args);
    if (status != 0) { // YARN takes any call of exit for a failure
      System.exit(status);
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
