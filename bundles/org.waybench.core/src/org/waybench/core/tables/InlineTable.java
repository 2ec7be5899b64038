package org.waybench.core.tables;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/**
 * A short table of quantities as the text of one parameter. It is stored on one line, with commas
 * between cells and semicolons between rows: {@code time [s], load [kN]; 0, 1; 0.5, 12}. Text of
 * several lines is read like a file, so rows can be pasted from a spreadsheet.
 */
public final class InlineTable {
  /** What stands between two rows of the stored text. */
  public static final String ROW_BREAK = "; ";

  private static final int MAX_ROWS = 2000;

  private InlineTable() {}

  /** Reads the text of the named parameter, whose table may have the given columns. */
  public static Table read(String parameter, String text, Collection<String> columns) {
    boolean stored = text.strip().lines().count() <= 1;
    byte[] lines = (stored ? text.replace(';', '\n') : text).getBytes(StandardCharsets.UTF_8);
    try {
      return Tables.fromText(parameter, lines, Headings.of(columns), stored);
    } catch (InputException e) {
      throw new InputException(parameter, String.valueOf(e.at(parameter).getMessage()));
    }
  }

  /** The text to store for a table. Every cell must hold a quantity. */
  public static String text(String parameter, Table table) {
    if (table.rows().size() > MAX_ROWS) {
      throw new InputException(
          parameter,
          "%s: %d rows are too many to store. Thin the table to %d at most."
              .formatted(table.source(), table.rows().size(), MAX_ROWS));
    }
    StringJoiner rows = new StringJoiner(ROW_BREAK);
    rows.add(table.columns().stream().map(InlineTable::heading).collect(Collectors.joining(", ")));
    for (Table.Row row : table.rows()) {
      try {
        table.checkShape(row);
        rows.add(
            table.columns().stream()
                .map(column -> cell(table, row, column))
                .collect(Collectors.joining(", ")));
      } catch (InputException e) {
        throw new InputException(parameter, table.place(row) + ": " + e.getMessage());
      }
    }
    return rows.toString();
  }

  private static String heading(Table.Column column) {
    return column.name() + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]");
  }

  private static String cell(Table table, Table.Row row, Table.Column column) {
    if (row.text(column).isEmpty()) {
      throw new InputException(column.name() + " is empty.");
    }
    Quantity quantity = table.quantity(row, column);
    // This refuses unknown units. Known ones hold no separator, so the stored text reads back the
    // same.
    Kind.NUMBER.in(1, quantity.unit());
    Kind.NUMBER.in(1, column.unit());
    return quantity.unit().equals(column.unit()) ? quantity.number() : quantity.toString();
  }
}
