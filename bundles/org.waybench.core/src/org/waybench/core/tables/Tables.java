package org.waybench.core.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.units.DecimalMark;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/**
 * Reads a table from separated text or an xlsx workbook: finds its header below any titles, and
 * names its columns.
 */
public final class Tables {
  private static final int TITLE_ROWS = 30;
  private static final Pattern HEADING = Pattern.compile("([^\\[(]*)(?:[\\[(](.*)[])])?");
  private static final Pattern DECIMAL_COMMA = decimal(",");
  private static final Pattern DECIMAL_POINT = decimal("\\.");

  private Tables() {}

  /**
   * Reads a file.
   *
   * @param names the columns that may occur; remarks aside, any other is refused with the nearest
   *     of these
   */
  public static Table read(Path file, Collection<String> names) {
    return read(file.toString(), UserFiles.read(file), names);
  }

  /** Reads a file's bytes. */
  public static Table read(String source, byte[] bytes, Collection<String> names) {
    Map<String, String> known = new LinkedHashMap<>();
    names.forEach(name -> known.put(key(name), name));
    ToIntFunction<Table.Row> score =
        row -> (int) row.cells().stream().filter(cell -> known.containsKey(nameKey(cell))).count();
    try {
      CsvRows text = isWorkbook(bytes) ? null : new CsvRows(bytes, TITLE_ROWS, score);
      List<Table.Row> rows = text == null ? sheet(bytes, score) : text.rows();
      if (rows.isEmpty()) {
        throw new InputException("the table is empty.");
      }
      Table.Row header =
          rows.stream().limit(TITLE_ROWS).max(Comparator.comparingInt(score)).orElseThrow();
      List<Table.Column> columns = columns(header, known);
      List<Table.Row> body =
          body(
              rows.subList(rows.indexOf(header) + 1, rows.size()),
              header,
              columns,
              text != null && text.hasCommas());
      if (body.isEmpty()) {
        throw new InputException("the table has no rows under its header.");
      }
      return new Table(
          source,
          columns,
          body,
          text == null || text.hasCommas() ? mark(body) : markWithoutCommas(body));
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  /** Whether the bytes are a zip archive, as an xlsx workbook is. */
  public static boolean isWorkbook(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  /** A note on the code page in which these bytes are read, if the names in them could be wrong. */
  public static Optional<String> doubt(byte[] bytes) {
    return isWorkbook(bytes) || DecodedText.unicode(bytes).isPresent()
        ? Optional.empty()
        : CodePages.doubt(bytes);
  }

  /** The rows under the header, without their remarks. */
  private static List<Table.Row> body(
      List<Table.Row> rows, Table.Row header, List<Table.Column> columns, boolean commas) {
    List<Integer> remarks =
        IntStream.range(0, header.cells().size())
            .filter(at -> !header.cells().get(at).isEmpty())
            .filter(at -> columns.stream().noneMatch(column -> column.index() == at))
            .boxed()
            .toList();
    int width =
        Math.max(
            header.cells().size(),
            rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
    return rows.stream()
        .map(row -> commas ? showSurplus(row, width) : row)
        .map(row -> remarks.isEmpty() ? row : Remarks.without(row, header, remarks, commas))
        .filter(row -> !row.cells().stream().allMatch(String::isEmpty))
        .toList();
  }

  /**
   * An unquoted decimal comma shifts the rest of its row. If that pushes out only an empty cell,
   * the comma too many is put there, so that the row is refused.
   */
  private static Table.Row showSurplus(Table.Row row, int width) {
    if (row.cells().size() <= width
        || !row.cells().getLast().isEmpty()
        || IntStream.range(1, width).noneMatch(at -> Remarks.splits(row, at))) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(cells.size() - 1, ",");
    return new Table.Row(row.number(), List.copyOf(cells));
  }

  private static List<Table.Row> sheet(byte[] bytes, ToIntFunction<Table.Row> score) {
    List<Table.Row> rows = Workbook.read(bytes, TITLE_ROWS, score, false);
    return mark(rows) == DecimalMark.UNKNOWN ? rows : Workbook.read(bytes, TITLE_ROWS, score, true);
  }

  private static List<Table.Column> columns(Table.Row header, Map<String, String> known) {
    Map<String, Table.Column> columns = new LinkedHashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String cell = header.cells().get(i);
      if (cell.isEmpty() || Remarks.isHeading(cell) && !known.containsKey(nameKey(cell))) {
        continue;
      }
      String place = "row %d, column %d: ".formatted(header.number(), i + 1);
      Matcher parts = HEADING.matcher(cell);
      String name = known.get(nameKey(cell));
      if (name == null || !parts.matches()) {
        String typed = cell.split("[\\[(]", -1)[0].strip();
        throw new InputException(
            place
                + Spelling.quote(cell)
                + " is not a heading of this table."
                + Spelling.hint(typed, known.values())
                + " To have a column ignored, begin its heading with #.");
      }
      String unit = Quantity.unitInAnyCase(Objects.toString(parts.group(2), "").strip());
      if (columns.put(name, new Table.Column(i, name, unit.matches("[-–1]") ? "" : unit)) != null) {
        throw new InputException(place + "there are two columns named " + name + ".");
      }
    }
    if (columns.isEmpty()) {
      throw new InputException("row %d has no heading of this table.".formatted(header.number()));
    }
    return List.copyOf(columns.values());
  }

  private static DecimalMark mark(List<Table.Row> rows) {
    if (!shows(rows, DECIMAL_COMMA)) {
      return DecimalMark.UNKNOWN;
    }
    return shows(rows, DECIMAL_POINT) ? DecimalMark.MIXED : DecimalMark.COMMA;
  }

  /** Semicolons and tabs are what locales with a decimal comma write, so a point proves nothing. */
  private static DecimalMark markWithoutCommas(List<Table.Row> rows) {
    DecimalMark mark = mark(rows);
    return mark == DecimalMark.UNKNOWN && !shows(rows, DECIMAL_POINT) ? DecimalMark.MIXED : mark;
  }

  private static boolean shows(List<Table.Row> rows, Pattern decimal) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> decimal.matcher(cell).matches() && isQuantity(cell));
  }

  /** A number in which the mark cannot be grouping thousands. */
  private static Pattern decimal(String mark) {
    return Pattern.compile(
        "[+−-]?(?:(?:0|\\d{4,})M\\d+|\\d[\\d.,' ]*M(?:\\d{1,2}|\\d{4,}))(?![\\d,.]).*"
            .replace("M", mark));
  }

  /** Tells "0,3 mm" from a name such as "1,5 times the load". */
  private static boolean isQuantity(String cell) {
    try {
      Quantity quantity = Quantity.parse(cell);
      return Double.isFinite(Kind.NUMBER.in(1, quantity.unit()));
    } catch (InputException e) {
      return false;
    }
  }

  private static String nameKey(String heading) {
    Matcher parts = HEADING.matcher(heading);
    return parts.matches() ? key(parts.group(1)) : "";
  }

  private static String key(String name) {
    // A Turkish spreadsheet changes the case of i and I to İ and ı.
    return name.replaceAll("[\\s\\h_-]", "").replaceAll("[İı]", "i").toLowerCase(Locale.ROOT);
  }
}
