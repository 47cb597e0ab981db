package org.mmsweep.job.text;

import java.nio.file.Path;

/** A mistake that the user can mend. Its message names the place, the cause and the cure. */
public sealed class BadInput extends RuntimeException permits TruncatedFile {
  private static final long serialVersionUID = 1;

  public BadInput(String place, String problem) {
    super(place + ": " + problem);
  }

  public BadInput(Path file, long line, String problem) {
    this(place(file, line), problem);
  }

  public static String place(Path file, long line) {
    return file + ":" + Math.max(1, line);
  }

  /** Quotes the user's text, cut to a length that fits a message. */
  public static String quote(String text) {
    String shown = text.length() > 100 ? text.substring(0, 100) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", "?") + '"';
  }
}
