package org.waybench.core.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.DecimalMark;
import org.waybench.core.units.Quantity;

/**
 * A table with a header of the form {@code name [unit]}.
 *
 * @param source the file's name, for messages
 * @param rows the rows under the header that are not empty
 */
public record Table(String source, List<Column> columns, List<Row> rows, DecimalMark mark) {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 100_000;

  /** The most columns that a table may have. */
  public static final int MAX_COLUMNS = 256;

  /** The most cells that a table may have, empty ones within its rows included. */
  public static final int MAX_CELLS = 2_000_000;

  /**
   * A column with a heading.
   *
   * @param name the name as the reader of the table spells it, whatever the heading's letter case
   * @param unit the unit in the heading, or empty
   */
  public record Column(int index, String name, String unit) {}

  /**
   * A row, with its cells trimmed.
   *
   * @param number the row's number as a spreadsheet shows it
   */
  public record Row(int number, List<String> cells) {
    /** The cell's text, which is empty for a value not given. */
    public String text(Column column) {
      return column.index() < cells.size() ? cells.get(column.index()) : "";
    }
  }

  public Optional<Column> column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /** The text in the named column, which is empty if the table has no such column. */
  public String text(Row row, String name) {
    return column(name).map(row::text).orElse("");
  }

  /** A cell that is not empty as a quantity; its own unit goes before the heading's. */
  public Quantity quantity(Row row, Column column) {
    try {
      return Quantity.parse(row.text(column), mark).orUnit(column.unit());
    } catch (InputException e) {
      throw new InputException(column.name(), column.name() + ": " + e.getMessage());
    }
  }

  /**
   * Refuses a row of totals, and one with a value under no heading, as an unquoted decimal comma
   * leaves.
   */
  public void checkShape(Row row) {
    Totals.check(this, row);
    Set<Integer> headed = columns.stream().map(Column::index).collect(Collectors.toSet());
    for (int i = 0; i < row.cells().size(); i++) {
      if (!row.cells().get(i).isEmpty() && !headed.contains(i)) {
        throw new InputException(
            "%s in column %d has no heading. Check the row for a stray separator."
                .formatted(Spelling.quote(row.cells().get(i)), i + 1));
      }
    }
    int last = columns.getLast().index();
    if (row.cells().size() <= last) {
      throw new InputException(
          "the row has %d cells, but the header has %d. Leave a cell empty for a value not given."
              .formatted(row.cells().size(), last + 1));
    }
  }

  /**
   * A note for the user on each row that may be a row of totals, though {@link #checkShape} takes
   * it.
   *
   * @since 1.1
   */
  public List<String> doubts() {
    return Totals.doubts(this);
  }

  /** The file, row and column, for a message. */
  public String place(Row row, String name) {
    return place(row)
        + column(name)
            .map(column -> ", column %s (%s)".formatted(letters(column.index()), name))
            .orElse(", column " + name);
  }

  /** A column's name in a spreadsheet: A for index 0. */
  static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** The file and row, for a message. */
  public String place(Row row) {
    return source + ", row " + row.number();
  }
}
