package org.waybench.core.tables;

import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;

/** A row directly under the header that holds the columns' units. */
final class UnitsRow {
  private UnitsRow() {}

  /**
   * The columns with the row's units, if the row has no number, and a known unit or only dashes.
   */
  static Optional<List<Table.Column>> apply(
      Table.Row header, Table.Row row, List<Table.Column> columns, Headings headings) {
    List<Table.Column> numeric =
        columns.stream()
            .filter(column -> !headings.isText(column.name()))
            // A heading merged over both rows stands in each of them.
            .filter(column -> !row.text(column).equals(header.text(column)))
            .toList();
    boolean number =
        numeric.stream().anyMatch(column -> row.text(column).matches("(?s)(?!1/)[+−-]?[.,]?\\d.*"));
    boolean known = numeric.stream().map(column -> unit(row, column)).anyMatch(UnitsRow::isKnown);
    boolean dashes = row.cells().stream().allMatch(cell -> cell.matches("[-–]?|[\\[(][-–1][])]"));
    if (number || !known && !dashes) {
      return Optional.empty();
    }
    return Optional.of(
        columns.stream()
            .map(column -> numeric.contains(column) ? withUnit(row, column) : column)
            .toList());
  }

  private static Table.Column withUnit(Table.Row row, Table.Column column) {
    String unit = unit(row, column);
    if (unit.isEmpty()) {
      return column;
    }
    if (!column.unit().isEmpty() && !column.unit().equals(unit)) {
      throw new InputException(
          "row %d, column %d: %s has the unit %s here and %s in its heading. Delete one of them."
              .formatted(
                  row.number(),
                  column.index() + 1,
                  column.name(),
                  Spelling.quote(unit),
                  Spelling.quote(column.unit())));
    }
    return new Table.Column(column.index(), column.name(), unit);
  }

  private static String unit(Table.Row row, Table.Column column) {
    return Headings.unit(row.text(column).replaceFirst("^[\\[(](.*)[])]$", "$1"));
  }

  private static boolean isKnown(String unit) {
    try {
      return !unit.isEmpty() && Double.isFinite(Kind.NUMBER.in(1, unit));
    } catch (InputException e) {
      return false;
    }
  }
}
