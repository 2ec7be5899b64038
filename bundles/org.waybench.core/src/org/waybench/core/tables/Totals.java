package org.waybench.core.tables;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;

/**
 * Recognises a spreadsheet's row of totals. It is refused and not skipped, because the heaviest
 * real case may have the same name and the same sums.
 */
final class Totals {
  private static final double ROUNDING = 1e-3;
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)(?:(?:grand |sub-?)?total(?:s|e|t)?|sum|summe|(?:gesamt|zwischen)summe|gesamt(?:ergebnis)?"
              + "|somme|somma|soma|suma|summa|totaal|razem|celkem|összesen|toplam|итого|всего|合計|合计|Σ|∑)"
              + "(?:[ :.]*|( .+))");

  private Totals() {}

  /** Whether the row is called a total, or is the last, has no name of its own and adds up. */
  static boolean isTotal(Table table, Table.Row row) {
    Matcher label =
        LABEL.matcher(row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
    boolean called = label.matches();
    if (called && label.group(1) == null) {
      return true;
    }
    List<Table.Row> rows = table.rows();
    if (rows.size() < 3 || row.number() != rows.getLast().number()) {
      return false;
    }
    List<Table.Row> above = rows.subList(0, rows.size() - 1);
    Table.Column first = table.columns().getFirst();
    boolean unnamed =
        row.text(first).isEmpty() && above.stream().noneMatch(each -> each.text(first).isEmpty());
    return (called || unnamed)
        && table.columns().stream().anyMatch(column -> addsUp(table, above, row, column));
  }

  private static boolean addsUp(
      Table table, List<Table.Row> above, Table.Row row, Table.Column column) {
    double total = number(table, row, column);
    double[] terms =
        above.stream()
            .mapToDouble(each -> number(table, each, column))
            .filter(term -> term != 0)
            .toArray();
    return terms.length > 1
        && Math.abs(Arrays.stream(terms).sum() - total) < ROUNDING * Math.abs(total);
  }

  /** As a spreadsheet sums it: text counts as zero. */
  private static double number(Table table, Table.Row row, Table.Column column) {
    try {
      return Double.parseDouble(table.quantity(row, column).number());
    } catch (InputException e) {
      return 0;
    }
  }
}
