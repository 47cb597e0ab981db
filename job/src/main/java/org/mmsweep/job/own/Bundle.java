package org.mmsweep.job.own;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.text.BadInput;
import org.mmsweep.job.text.TextFile;

/**
 * A scheduler's file and those that it needs, as they travel to the executors.
 *
 * @param name of the scheduler's own file
 * @param files by name
 * @param classes what Java sources compile to, by path
 * @param className of a scheduler in Java
 */
public record Bundle(
    String name, Map<String, byte[]> files, Map<String, byte[]> classes, @Nullable String className)
    implements Serializable {
  private static final int MOST_MEGABYTES = 100;

  /** Reads and checks the files, and compiles what is Java. The scheduler's own is the first. */
  static Bundle read(List<Path> paths) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    long total = 0;
    for (Path path : paths) {
      total += Files.size(path);
      if (total > MOST_MEGABYTES * 1_000_000L) {
        throw new BadInput(
            path.toString(),
            "a scheduler and its files may have "
                + MOST_MEGABYTES
                + " MB together; put larger ones where every machine can read them");
      }
      if (files.put(nameOf(path), contentOf(path)) != null) {
        throw new BadInput(
            path.toString(),
            "another of the scheduler's files has this name, and all go into one folder; rename"
                + " one");
      }
    }
    Path main = paths.get(0);
    if (is(nameOf(main), ".java") || is(nameOf(main), ".jar")) {
      return JavaBuild.bundle(paths, files);
    }
    if (!is(nameOf(main), ".py")) {
      requireExecutable(main);
    }
    return new Bundle(nameOf(main), files, Map.of(), null);
  }

  static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  static boolean is(String name, String ending) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Python reads no UTF-16. */
  private static byte[] contentOf(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    boolean wide =
        bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
    return wide && is(nameOf(path), ".py")
        ? TextFile.read(path, bytes.length, "scheduler").getBytes(UTF_8)
        : bytes;
  }

  private static void requireExecutable(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(256), ISO_8859_1);
    }
    if (start.matches("(?s)(\\xEF\\xBB\\xBF#!|#![^\\n]*\\r\\n).*")) {
      throw new BadInput(
          file,
          1,
          "a script cannot start with a byte order mark or CRLF line ends; save it as plain UTF-8"
              + " with LF");
    }
    if (!start.startsWith("#!") && !start.startsWith("ELF", 1) && !Files.isExecutable(file)) {
      throw new BadInput(
          file.toString(),
          "is no .java, .jar or .py file, and is not executable; rename it, or give it a #! line");
    }
  }
}
