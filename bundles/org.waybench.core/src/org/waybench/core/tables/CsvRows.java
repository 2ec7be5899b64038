package org.waybench.core.tables;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;

/** Splits separated text into rows, whatever its encoding and separator. */
final class CsvRows {
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_ROWS = 10_000;

  /** As many as a spreadsheet has, empty ones included. */
  private static final int LAST_ROW = 1 << 20;

  /** The most characters that a cell may have. */
  static final int LONGEST_CELL = 10_000;

  /** More characters than a row within the limits can have. */
  static final int LONGEST_ROW = 3_000_000;

  private final String text;
  private char separator = ',';

  /** The separator is the one under which one of the first rows looks most like the header. */
  CsvRows(byte[] bytes, int titleRows, ToIntFunction<Table.Row> score) {
    text = decode(bytes);
    int bestScore = -1;
    for (char candidate : SEPARATORS.toCharArray()) {
      List<Table.Row> first = new ArrayList<>();
      try {
        split(candidate, titleRows, SAMPLE_ROWS, first);
      } catch (InputException e) {
        // The rows before the fault still count; the full read reports it if it is real.
      }
      int found = first.stream().mapToInt(score).max().orElse(0);
      if (found > bestScore) {
        separator = candidate;
        bestScore = found;
      }
    }
  }

  boolean hasCommas() {
    return separator == ',';
  }

  /** The rows that are not empty. */
  List<Table.Row> rows() {
    List<Table.Row> rows = new ArrayList<>();
    split(separator, Integer.MAX_VALUE, Integer.MAX_VALUE, rows);
    return rows;
  }

  /** Refuses too many rows or cells, those of the header among them. */
  static void checkSize(int rows, long cells) {
    if (rows > Table.MAX_ROWS + 1) {
      throw new InputException("the table has more than " + Table.MAX_ROWS + " rows, the limit.");
    }
    if (cells > Table.MAX_CELLS) {
      throw new InputException("the table has more than " + Table.MAX_CELLS + " cells, the limit.");
    }
  }

  private static String decode(byte[] bytes) {
    Optional<String> unicode = DecodedText.unicode(bytes).map(DecodedText::text);
    if (unicode.orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1)).indexOf(0) >= 0) {
      throw new InputException(
          "this is not a text table. Save it as CSV, or as xlsx with no password.");
    }
    return unicode.orElseGet(() -> CodePages.decode(bytes));
  }

  /** Adds at most so many rows that are not empty, from those up to the last. */
  private void split(char between, int most, int last, List<Table.Row> rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(between)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    Source source = new Source(text);
    long cells = 0;
    try (CSVParser parser = CSVParser.parse(source, format)) {
      Iterator<CSVRecord> records = parser.iterator();
      for (; rows.size() < most && source.row <= last && records.hasNext(); source.nextRow()) {
        Table.Row row = row(source.row, Arrays.asList(records.next().values()));
        if (!row.cells().stream().allMatch(String::isEmpty)) {
          rows.add(row);
          cells += row.cells().size();
        }
        checkSize(source.row > LAST_ROW ? source.row : rows.size(), cells);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "row " + source.row + ": a quotation mark is not closed, or text follows it.");
    }
  }

  /** A row with its cells trimmed. */
  static Table.Row row(int number, List<String> record) {
    if (record.size() > Table.MAX_COLUMNS
        || record.stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
      throw tooLong(number);
    }
    return new Table.Row(number, record.stream().map(CsvRows::trim).toList());
  }

  private static InputException tooLong(int row) {
    return new InputException(
        "row %d is beyond the limits of %d columns and %d characters a cell."
            .formatted(row, Table.MAX_COLUMNS, LONGEST_CELL));
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return from == to ? "" : cell.substring(from, to);
  }

  private static boolean isBlank(char each) {
    return Character.isWhitespace(each) || Character.isSpaceChar(each) || each == '\u200B';
  }

  /** Stops the parser within a row that is too long, before it has filled the memory. */
  @NonNullByDefault({})
  private static final class Source extends StringReader {
    private int row = 1;
    private int taken;

    Source(String text) {
      super(text);
    }

    void nextRow() {
      row++;
      taken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (taken > LONGEST_ROW) {
        throw tooLong(row);
      }
      int count = super.read(buffer, offset, length);
      taken += count;
      return count;
    }
  }
}
