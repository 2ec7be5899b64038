package org.waybench.core.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.units.DecimalMark;

/**
 * Reads a table from separated text or an xlsx workbook: finds its header below any titles, and
 * names its columns.
 */
public final class Tables {
  /** The header is among so many rows that are not empty. */
  static final int TITLE_ROWS = 30;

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
    return read(source, bytes, Headings.of(names));
  }

  /**
   * Reads a file that may have these columns.
   *
   * @since 1.1
   */
  public static Table read(Path file, Headings headings) {
    return read(file.toString(), UserFiles.read(file), headings);
  }

  /**
   * Reads the bytes of a file that may have these columns.
   *
   * @since 1.1
   */
  public static Table read(String source, byte[] bytes, Headings headings) {
    try {
      return isWorkbook(bytes)
          ? fromSheet(source, Workbook.read(bytes, headings), headings)
          : fromText(source, bytes, headings, false);
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  /**
   * Reads separated text.
   *
   * @param stored whether the text is in the form that a design stores, with decimal points
   */
  static Table fromText(String source, byte[] bytes, Headings headings, boolean stored) {
    CsvRows text = new CsvRows(bytes, TITLE_ROWS, headings::score);
    List<Table.Row> rows = text.rows();
    Table table = table(source, rows, headings, text.hasCommas());
    // Locales with a decimal comma separate cells otherwise, but one column shows no separator.
    boolean point = text.hasCommas() && (stored || header(rows, headings).cells().size() > 1);
    DecimalMark mark = MarkEvidence.of(table.rows(), table.columns(), headings).mark(point);
    return new Table(source, table.columns(), table.rows(), mark);
  }

  /** Only numbers stored as text have a decimal mark; the others are the same in every locale. */
  private static Table fromSheet(String source, Sheet sheet, Headings headings) {
    Table table = table(source, sheet.rows(Sheet.Cell::text), headings, false);
    int first = table.rows().getFirst().number();
    List<Table.Row> typed =
        sheet.rows(Sheet.Cell::typed).stream().filter(row -> row.number() >= first).toList();
    MarkEvidence evidence = MarkEvidence.of(typed, table.columns(), headings);
    DecimalMark mark = evidence.mark(!evidence.matters());
    if (mark == DecimalMark.UNKNOWN) {
      return table;
    }
    List<Integer> texts =
        table.columns().stream()
            .filter(column -> headings.isText(column.name()))
            .map(Table.Column::index)
            .toList();
    Table padded = table(source, sheet.paddedRows(texts), headings, false);
    return new Table(source, padded.columns(), padded.rows(), mark);
  }

  /** The table in the rows, with its decimal mark still unknown. */
  private static Table table(
      String source, List<Table.Row> rows, Headings headings, boolean commas) {
    if (rows.isEmpty()) {
      throw new InputException("the table is empty.");
    }
    Table.Row header = header(rows, headings);
    List<Table.Column> columns = headings.columns(header);
    List<Table.Row> body =
        body(rows.subList(rows.indexOf(header) + 1, rows.size()), header, columns, commas);
    Optional<List<Table.Column>> withUnits =
        body.stream().findFirst().flatMap(row -> UnitsRow.apply(header, row, columns, headings));
    if (withUnits.isPresent()) {
      body = body.subList(1, body.size());
    }
    if (body.isEmpty()) {
      throw new InputException("the table has no rows under its header.");
    }
    return new Table(source, withUnits.orElse(columns), body, DecimalMark.UNKNOWN);
  }

  /** The row that looks most like the header; an empty one if there are no rows. */
  static Table.Row header(List<Table.Row> rows, Headings headings) {
    return rows.stream()
        .limit(TITLE_ROWS)
        .max(Comparator.comparingInt(headings::score))
        .orElse(new Table.Row(0, List.of()));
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
}
