package org.mmsweep.job.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out rows of text in columns. The first row is the header. */
public final class TextTable {
  private TextTable() {}

  public static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      String line =
          IntStream.range(0, widths.length)
              .mapToObj(c -> row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
              .collect(joining("  "));
      table.append(line.stripTrailing()).append('\n');
    }
    return table.toString();
  }

  public static String markdown(List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |\n"));
    lines.add(1, "|" + "---|".repeat(rows.get(0).size()) + "\n");
    return String.join("", lines);
  }
}
