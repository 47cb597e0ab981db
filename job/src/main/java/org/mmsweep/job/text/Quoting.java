package org.mmsweep.job.text;

import java.util.regex.Pattern;

/** Keeps users' text from being taken for code by a shell or a spreadsheet. */
public final class Quoting {
  private static final Pattern FORMULA = Pattern.compile("(?s)'*(?![-+]?[\\d.,]+$)[=+@\t\r-].*");

  private Quoting() {}

  /** One word of a POSIX shell command. */
  public static String shell(String word) {
    return word.matches("[\\w./:=,@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** A CSV cell. Text that a spreadsheet would run gets a leading apostrophe. */
  public static String csv(String text) {
    String cell = FORMULA.matcher(text).matches() ? "'" + text : text;
    return cell.matches("[^\",;\r\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Takes off the apostrophe that {@link #csv} put on. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
