package org.mmsweep.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Halves the time that Spark takes to start. While there is no class-data archive, the launcher has
 * the JVM list the classes that it loads; after a run that used Spark, this dumps them into one.
 */
final class ClassArchive {
  private ClassArchive() {}

  static void createIfMissing(PrintWriter err) {
    String list = System.getProperty("mmsweep.classList");
    String archive = System.getProperty("mmsweep.classArchive");
    if (list == null || archive == null) {
      return;
    }
    err.println("Preparing faster starts (once).");
    Path frozen = Path.of(list + ".whole");
    Path draft = Path.of(list + ".jsa");
    try {
      String classes = Files.readString(Path.of(list));
      Files.writeString(frozen, classes.substring(0, classes.lastIndexOf('\n') + 1));
      Process dump =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=" + frozen,
                  "-XX:SharedArchiveFile=" + draft,
                  "-cp",
                  System.getProperty("java.class.path"))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (dump.waitFor() != 0) {
        Files.write(
            draft, new byte[0]); // the JVM ignores an empty archive, and no later run retries
      }
      Files.move(draft, Path.of(archive), StandardCopyOption.ATOMIC_MOVE);
      Files.delete(frozen);
      Path.of(list).toFile().deleteOnExit();
    } catch (IOException e) {
      err.println("That did not work (" + e.getMessage() + "); the results are not affected.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
