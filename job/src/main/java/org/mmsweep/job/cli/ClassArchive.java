package org.mmsweep.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Halves the time that Spark takes to start. While there is no class-data archive, the launcher
 * names the file for one; after a run that used Spark, this has the JVM dump its classes there.
 */
final class ClassArchive {
  private ClassArchive() {}

  static void createIfMissing(PrintWriter err) {
    String archive = System.getProperty("mmsweep.classArchive");
    if (archive == null) {
      return;
    }
    err.println("Preparing faster starts (once).");
    Path draft = Path.of(archive + "." + ProcessHandle.current().pid());
    System.setOut(
        new PrintStream(
            OutputStream.nullOutputStream(),
            false,
            UTF_8)); // the JVM would add a line to the results
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "vmCds",
              new Object[] {new String[] {"dynamic_dump", '"' + draft.toString() + '"'}},
              new String[] {String[].class.getName()});
      Files.move(draft, Path.of(archive), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | JMException | JMRuntimeException e) {
      err.println("That did not work (" + e.getMessage() + "); the results are not affected.");
    }
  }
}
