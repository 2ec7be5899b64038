package org.waybench.core.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;

/** Splits separated text into rows, whatever its encoding and separator. */
final class CsvRows {
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern EDGES = Pattern.compile("^[\\s\\h\\u200B]+|[\\s\\h\\u200B]+$");

  /** What another script, or damaged UTF-8, looks like when read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\p{ASCII}\\h]{4}|[ÂÃ][\\x80-\\xBF]|\\uFFFD");

  private static final int LONGEST_CELL = 10_000;

  private CsvRows() {}

  /**
   * The rows that are not empty. The separator is the one under which one of the first rows looks
   * most like the header.
   */
  static List<Table.Row> read(byte[] bytes, int titleRows, ToIntFunction<Table.Row> score) {
    String text = decode(bytes);
    char best = ',';
    int bestScore = -1;
    for (char separator : SEPARATORS.toCharArray()) {
      List<Table.Row> first = new ArrayList<>();
      try {
        split(text, separator, titleRows, first);
      } catch (InputException e) {
        // The rows before the fault still count; the full read reports it if it is real.
      }
      int found = first.stream().mapToInt(score).max().orElse(0);
      if (found > bestScore) {
        best = separator;
        bestScore = found;
      }
    }
    List<Table.Row> rows = new ArrayList<>();
    split(text, best, Table.MAX_ROWS + 2, rows);
    checkCount(rows.size());
    return rows;
  }

  /** Refuses too many rows, the header among them. */
  static void checkCount(int rows) {
    if (rows > Table.MAX_ROWS + 1) {
      throw new InputException("the table has more than " + Table.MAX_ROWS + " rows, the limit.");
    }
  }

  /**
   * Text that is not Unicode is read as Windows-1252, which agrees with 1250 to 1257 on µ and °.
   */
  private static String decode(byte[] bytes) {
    Optional<String> unicode = DecodedText.unicode(bytes).map(DecodedText::text);
    String text = unicode.orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          "this is not a text table. Save it as CSV, or as xlsx with no password.");
    }
    Matcher garbled = GARBLED.matcher(text);
    if (unicode.isEmpty() && garbled.find()) {
      throw new InputException(
          "line %d is in an unknown encoding. Save the table as CSV UTF-8."
              .formatted(text.substring(0, garbled.end()).lines().count()));
    }
    return text;
  }

  private static void split(String text, char separator, int most, List<Table.Row> rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      Iterator<CSVRecord> records = parser.iterator();
      while (rows.size() < most && records.hasNext()) {
        Table.Row row = row(++number, records.next().toList());
        if (row.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "row " + (number + 1) + ": a quotation mark is not closed, or text follows it.");
    }
  }

  /** A row with its cells trimmed. */
  static Table.Row row(int number, List<String> record) {
    if (record.size() > Table.MAX_COLUMNS
        || record.stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
      throw new InputException(
          "row %d is beyond the limits of %d columns and %d characters a cell."
              .formatted(number, Table.MAX_COLUMNS, LONGEST_CELL));
    }
    return new Table.Row(
        number, record.stream().map(cell -> EDGES.matcher(cell).replaceAll("")).toList());
  }
}
