package org.mmsweep.job.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Streams the rows of a table as spreadsheets and scripts save it: with any of four separators,
 * title lines above the header, blank and comment rows, and decimal points or commas.
 */
public final class CsvReader implements Row {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int HEAD_CHARS = 1 << 16;
  private static final int LONGEST_ROW = 1_000_000;

  private static final String TOO_LONG =
      "a row may have "
          + Numbers.count(LONGEST_ROW, "character")
          + ", and this one has more; check for a missing quote, or shorten it";

  private final Path file;
  private final List<String> columns = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private char separator;
  private char decimalMark;
  private long linesAboveHeader;
  private long line;
  private boolean unterminated;

  private CsvReader(Path file) {
    this.file = file;
  }

  /**
   * Visits each row below the first line that has all the required columns. The visitor gets the
   * same object each time, and returns whether to go on.
   */
  public static void read(Path file, List<String> required, Predicate<? super CsvReader> visitor) {
    read(file, names -> names.containsAll(required), required, List.of(), visitor);
  }

  /** Like {@link #read}, for a table of semicolons that has no header but is known by these. */
  public static void readHeadless(Path file, List<String> columns, Predicate<Row> visitor) {
    read(file, cells -> cells.size() == columns.size(), columns, columns, visitor);
  }

  private static void read(
      Path file,
      Predicate<List<String>> isFirst,
      List<String> required,
      List<String> given,
      Predicate<? super CsvReader> visitor) {
    CsvReader csv = new CsvReader(file);
    csv.columns.addAll(given);
    try (BufferedReader reader = TextFile.open(file)) {
      if (csv.skipTo(reader, isFirst).isEmpty()) {
        throw noHeader(file, String.join(", ", required));
      }
      csv.visit(new BoundedReader(reader, LONGEST_ROW, TOO_LONG, csv::place), visitor);
    } catch (EOFException e) {
      throw new TruncatedFile(file, csv.place());
    } catch (JsonProcessingException e) {
      throw csv.bad(
          "not valid CSV: "
              + e.getOriginalMessage().lines().findFirst().orElse("")
              + "; check the quotes");
    } catch (IOException e) {
      throw TextFile.unreadable(csv.line == 0 ? file.toString() : csv.place(), e);
    }
  }

  /** The cells, spelt as names, of the first line near the top of the file that passes a test. */
  public static Optional<List<String>> firstLine(Path file, Predicate<List<String>> test) {
    try (BufferedReader reader = TextFile.open(file)) {
      return new CsvReader(file).skipTo(reader, test);
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    }
  }

  private static BadInput noHeader(Path file, String required) {
    return new BadInput(
        file,
        1,
        "found no header with all of the columns "
            + required
            + "; add the line, or the column that it lacks");
  }

  private Optional<List<String>> skipTo(BufferedReader reader, Predicate<List<String>> test)
      throws IOException {
    StringBuilder head = new StringBuilder();
    reader.mark(HEAD_CHARS);
    try {
      for (int c; head.length() < HEAD_CHARS && (c = reader.read()) >= 0; ) {
        head.append((char) c);
      }
    } catch (EOFException truncated) {
      // It comes again when the rows are read, and then has a line number.
    }
    reader.reset();
    for (String text : head.toString().lines().toList()) {
      for (char candidate : SEPARATORS) {
        List<String> names =
            Stream.of(text.split(Pattern.quote("" + candidate), -1))
                .map(CsvReader::columnName)
                .toList();
        if (test.test(names)) {
          separator = candidate;
          for (long above = 0; above < linesAboveHeader; above++) {
            reader.readLine();
          }
          return Optional.of(names);
        }
      }
      linesAboveHeader++;
    }
    return Optional.empty();
  }

  private static String columnName(String cell) {
    return Names.normalize(cell.replace("\"", "").replace("#", ""));
  }

  private void visit(BoundedReader reader, Predicate<? super CsvReader> visitor)
      throws IOException {
    try (JsonParser parser = new CsvFactory().createParser(reader)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      if (columns.isEmpty()) {
        nextRow(parser, reader);
        nameColumns();
      }
      while (nextRow(parser, reader)) {
        if (isData() && !visitor.test(this)) {
          return;
        }
      }
    }
  }

  private void nameColumns() {
    for (String cell : cells) {
      if (!cell.isEmpty() && columns.contains(columnName(cell))) {
        throw bad("the column " + BadInput.quote(cell) + " is there twice; keep one");
      }
      columns.add(columnName(cell));
    }
    if (columns().isEmpty()) {
      throw bad("the header names no column; check its quotes");
    }
  }

  private boolean nextRow(JsonParser parser, BoundedReader reader) throws IOException {
    cells.clear();
    reader.nextRecord();
    if (parser.nextToken() == null) {
      return false;
    }
    line = linesAboveHeader + parser.currentLocation().getLineNr();
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      cells.add(TextFile.trim(parser.getText()));
    }
    unterminated = reader.endedWithinALine();
    return true;
  }

  /** False for a blank row, a comment and a repeated header. */
  private boolean isData() {
    while (cells.size() > columns.size() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.stream().allMatch(String::isEmpty) || isComment() || isHeader()) {
      return false;
    }
    int named = columns.size();
    while (columns.get(named - 1).isEmpty()) {
      named--;
    }
    if (cells.size() > columns.size()
        || cells.stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
      throw bad(
          "the row has more cells than the header has names"
              + (separator == ','
                  ? "; with commas between cells, decimals need a point"
                  : "; remove the extra ones"));
    }
    return true;
  }

  /** An id may start with '#' too, but then numbers follow it. */
  private boolean isComment() {
    return (cells.get(0).startsWith("#") || cells.get(0).startsWith("```"))
        && cells.stream().allMatch(cell -> Double.isNaN(Numbers.parse(cell.replace(',', '.'))));
  }

  private boolean isHeader() {
    return columnName(cells.get(0)).equals(columns.get(0))
        && cells.stream().map(CsvReader::columnName).toList().equals(columns);
  }

  @Override
  public List<String> columns() {
    return columns.stream().filter(name -> !name.isEmpty()).toList();
  }

  @Override
  public boolean endsBefore(String column) {
    return columns.indexOf(column) >= cells.size();
  }

  @Override
  public boolean lacksLineEnd() {
    return unterminated;
  }

  @Override
  public String place() {
    return BadInput.place(file, line);
  }

  @Override
  public String text(String name) {
    int column = columns.indexOf(name);
    return column < 0 || column >= cells.size()
        ? ""
        : TextFile.decoded(cells.get(column), this::place);
  }

  /** A file keeps to one decimal mark; otherwise 1.234 and 1,234 could each mean a thousand. */
  @Override
  public double parse(String name) {
    String text = text(name);
    double value = Numbers.parse(text.replace(',', '.'));
    char mark = text.contains(",") ? ',' : text.contains(".") ? '.' : decimalMark;
    if (!Double.isNaN(value)) {
      boolean mayBeThousands =
          mark == ','
              && decimalMark != ','
              && separator != ';'
              && text.matches("-?[1-9]\\d{0,2},\\d{3}");
      if (mayBeThousands || (decimalMark != 0 && mark != decimalMark)) {
        throw bad(
            name
                + " is "
                + BadInput.quote(text)
                + ", whose mark may set off decimals or thousands; use decimal points throughout,"
                + " and no thousands separator");
      }
      decimalMark = mark;
    }
    return value;
  }
}
