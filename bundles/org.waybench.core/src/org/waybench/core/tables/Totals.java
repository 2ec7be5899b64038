package org.waybench.core.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/**
 * Recognises a spreadsheet's row of totals. It is never skipped, because a real row may have the
 * same name and the same sums. A clear one is refused, and a doubtful one is read with a note.
 */
final class Totals {
  private static final int MOST_NOTES = 20;
  private static final double LEAST_TOLERANCE = 1e-3;
  private static final double MOST_TOLERANCE = 0.02;
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)(?:(?:grand |sub-?)?total(?:s|e|t)?|sum|summe|(?:gesamt|zwischen)summe|gesamt(?:ergebnis)?"
              + "|somme|somma|soma|suma|summa|totaal|razem|celkem|összesen|toplam|итого|всего|合計|合计|Σ|∑)"
              + "(?:[ :.]*|( .+))");

  /** A row of such a name is more likely a standstill than a total. */
  private static final Pattern STANDSTILL =
      Pattern.compile(
          "(?iu)(?:dwell|pause|idle|wait|rest|stop|standstill|stillstand|halt|warten|verweilen"
              + "|arrêt|attente|sosta|pausa|espera)(?: ?\\d+)?");

  private final Table table;
  private final List<ColumnSum> sums;

  /** The running sum of one number column, in SI. As in a spreadsheet, text counts as zero. */
  private final class ColumnSum {
    private final Table.Column column;
    private double sum;
    private double size;
    private double first;
    private int terms;

    ColumnSum(Table.Column column) {
      this.column = column;
    }

    void add(Table.Row row) {
      double term = value(row);
      if (term != 0) {
        first = terms++ == 0 ? term : first;
        sum += term;
        size += Math.abs(term);
      }
    }

    /** Whether the cell is the sum, allowing for terms that were rounded like the cell. */
    boolean matches(Table.Row row) {
      Optional<Quantity> cell = quantity(row);
      if (cell.isEmpty()) {
        return false;
      }
      int decimals = new BigDecimal(cell.get().number()).scale();
      double digit = decimals > 0 ? Math.pow(10, -decimals) * factor(cell.get()) : 0;
      double total = Math.abs(value(row));
      double tolerance =
          Math.min(
              Math.max(digit * (terms + 1) / 2, LEAST_TOLERANCE * total), MOST_TOLERANCE * total);
      return Math.abs(sum - value(row)) <= tolerance + 1e-12 * size;
    }

    boolean addsUp(Table.Row row) {
      return terms > 1 && value(row) != 0 && matches(row);
    }

    /** Equal steps, as in 10, 20, 30, add up by chance. */
    boolean isSeries() {
      return terms == 2 && Math.abs(sum - 3 * first) < 1e-9 * size;
    }

    double value(Table.Row row) {
      return quantity(row).map(cell -> Double.parseDouble(cell.number()) * factor(cell)).orElse(0d);
    }

    Optional<Quantity> quantity(Table.Row row) {
      try {
        return row.text(column).isEmpty()
            ? Optional.empty()
            : Optional.of(table.quantity(row, column));
      } catch (InputException e) {
        return Optional.empty();
      }
    }
  }

  private Totals(Table table) {
    this.table = table;
    sums =
        table.columns().stream()
            .filter(column -> !Headings.LABELS.contains(column.name()))
            .map(column -> new ColumnSum(column))
            .toList();
  }

  /** Refuses a row that is called a total, and a last row that clearly is one. */
  static void check(Table table, Table.Row row) {
    Matcher label = LABEL.matcher(label(row));
    boolean called = label.matches();
    if (called && label.group(1) == null) {
      throw new InputException(
          "this looks like a row of totals. Delete it or, if it is meant, give it another name.");
    }
    if (table.rows().size() > 2 && row.number() == table.rows().getLast().number()) {
      Totals above = new Totals(table);
      table.rows().subList(0, table.rows().size() - 1).forEach(above::add);
      Optional<String> remedy = above.remedy(row, called);
      if (remedy.isPresent()) {
        throw new InputException(
            "this looks like a row of totals: %s. Delete it or, if it is meant, %s."
                .formatted(above.reason(row), remedy.get()));
      }
    }
  }

  /** A note on each row that may be a total and is not refused. */
  static List<String> doubts(Table table) {
    List<String> notes = new ArrayList<>();
    Totals above = new Totals(table);
    for (Table.Row row : table.rows()) {
      boolean last = row.number() == table.rows().getLast().number();
      if (last ? above.isDoubtfulLast(row) : above.isDoubtfulWithin(row)) {
        notes.add(
            "%s: %s. The row is read like any other. If it is a row of totals, delete it."
                .formatted(table.place(row), above.reason(row)));
      }
      above.add(row);
    }
    return notes.stream().limit(MOST_NOTES).toList();
  }

  private void add(Table.Row row) {
    sums.forEach(sum -> sum.add(row));
  }

  /** How to keep the last row, if it is refused. */
  private Optional<String> remedy(Table.Row row, boolean called) {
    List<ColumnSum> adding = adding(row);
    if (adding.isEmpty()) {
      return Optional.empty();
    }
    if (called || isUnnamed(row)) {
      return Optional.of("give it another name");
    }
    if (!holdsOnlySums(row) || isStandstill(row)) {
      return Optional.empty();
    }
    if (hasGap(row) && filled(row).stream().allMatch(sum -> sum.value(row) != 0)) {
      return Optional.of("fill its empty cells, with 0 for no speed or no force");
    }
    List<ColumnSum> telling = adding.stream().filter(sum -> !sum.isSeries()).toList();
    boolean beyondChance =
        telling.size() > 2 || adding.size() > 1 && telling.stream().anyMatch(sum -> sum.terms > 2);
    return beyondChance ? Optional.of("put another row last") : Optional.empty();
  }

  private boolean isDoubtfulLast(Table.Row row) {
    return adding(row).stream().anyMatch(sum -> !sum.isSeries() || hasGap(row))
        && remedy(row, LABEL.matcher(label(row)).matches()).isEmpty();
  }

  private boolean isDoubtfulWithin(Table.Row row) {
    return hasGap(row) && !adding(row).isEmpty() && holdsOnlySums(row) && !isStandstill(row);
  }

  private List<ColumnSum> adding(Table.Row row) {
    return sums.stream().filter(sum -> sum.addsUp(row)).toList();
  }

  private List<ColumnSum> filled(Table.Row row) {
    return sums.stream().filter(sum -> sum.quantity(row).isPresent()).toList();
  }

  /** Whether the row has sums and at most one other cell, its label. A dash counts as empty. */
  private boolean holdsOnlySums(Table.Row row) {
    List<ColumnSum> numbers = filled(row);
    long cells = row.cells().stream().filter(cell -> !cell.matches("[-–]?")).count();
    return cells <= numbers.size() + 1 && numbers.stream().allMatch(sum -> sum.matches(row));
  }

  /** Whether the row leaves a column empty in which those above have numbers. */
  private boolean hasGap(Table.Row row) {
    return sums.stream().anyMatch(sum -> sum.terms > 0 && row.text(sum.column).matches("[-–]?"));
  }

  private boolean isUnnamed(Table.Row row) {
    Table.Column first = table.columns().getFirst();
    return row.text(first).isEmpty()
        && table.rows().stream().filter(each -> each.text(first).isEmpty()).count() == 1;
  }

  private String reason(Table.Row row) {
    return "its %s is the sum of the rows above".formatted(adding(row).getFirst().column.name());
  }

  private static boolean isStandstill(Table.Row row) {
    return row.cells().stream().anyMatch(cell -> STANDSTILL.matcher(cell).matches());
  }

  private static String label(Table.Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  /** SI units in one of the quantity's. An unknown unit is refused where the cell is read. */
  private static double factor(Quantity quantity) {
    try {
      return 1 / Kind.NUMBER.in(1, quantity.unit());
    } catch (InputException e) {
      return 1;
    }
  }
}
