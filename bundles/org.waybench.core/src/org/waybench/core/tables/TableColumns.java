package org.waybench.core.tables;

import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/**
 * The numbers of a table parameter. Each error names the parameter and the cell.
 *
 * @since 1.1
 */
public final class TableColumns {
  private TableColumns() {}

  /** A column in SI that has at least two rows, each above the one before. */
  public static double[] rising(Table table, String name, Kind kind) {
    double[] values = si(table, name, kind);
    if (values.length < 2) {
      throw new InputException(table.source(), table.source() + ": give at least two rows.");
    }
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]) {
        String cause =
            "%s is not above the %s of the row before. For a step, put two rows close together."
                .formatted(kind.text(values[i]), kind.text(values[i - 1]));
        throw refusal(table, i, name, cause);
      }
    }
    return values;
  }

  /** A column in SI. */
  public static double[] si(Table table, String name, Kind kind) {
    String missing =
        "%s: the table needs a column %s, as in %2$s [%s]."
            .formatted(table.source(), name, kind.unit(UnitSystem.METRIC));
    Table.Column column =
        table.column(name).orElseThrow(() -> new InputException(table.source(), missing));
    double[] values = new double[table.rows().size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = table.quantity(table.rows().get(i), column).si(kind);
      } catch (InputException e) {
        throw refusal(table, i, name, String.valueOf(e.getMessage()));
      }
    }
    return values;
  }

  /** An error that names a cell, by the index of its row. */
  public static InputException refusal(Table table, int row, String name, String cause) {
    return new InputException(
        table.source(), table.place(table.rows().get(row), name) + ": " + cause);
  }
}
