package org.waybench.core.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;

/**
 * A table of results, such as the loads on each bearing in each phase.
 *
 * @param columns the headings, the first of them over the rows' labels
 */
public record Grid(String title, List<String> columns, List<Row> rows) {
  private static final String MIXED = "?";

  /** A labelled row. A cell with no value holds NaN. */
  public record Row(String label, List<Value> cells) {}

  /**
   * The rows that hold the lowest or the highest value of a column, in their order.
   *
   * @since 1.1
   */
  public List<Row> extremes() {
    Set<Integer> kept = new TreeSet<>();
    for (int i = 0; i < columns.size() - 1; i++) {
      int column = i;
      double[] values = rows.stream().mapToDouble(row -> row.cells().get(column).si()).toArray();
      List<Integer> known =
          IntStream.range(0, values.length)
              .filter(row -> !Double.isNaN(values[row]))
              .boxed()
              .toList();
      Comparator<Integer> byValue = Comparator.comparingDouble(row -> values[row]);
      known.stream().min(byValue).ifPresent(kept::add);
      known.stream().max(byValue).ifPresent(kept::add);
    }
    return kept.stream().map(rows::get).toList();
  }

  /** The headings and then the rows, as text with workshop units. */
  public List<List<String>> text(UnitSystem system) {
    List<List<String>> text = new ArrayList<>(List.of(columns));
    for (Row row : rows) {
      text.add(
          Stream.concat(Stream.of(row.label()), row.cells().stream().map(cell -> cell.text(system)))
              .toList());
    }
    return text;
  }

  /**
   * The table with plain numbers in workshop units. The unit follows a column's heading or, where
   * the columns mix units, each row's label.
   */
  public CsvText spreadsheet(UnitSystem system, char separator) {
    return spreadsheet(system, new CsvText(separator, '.'));
  }

  /** Adds the table to a text, as {@link #spreadsheet(UnitSystem, char)} writes it. */
  public CsvText spreadsheet(UnitSystem system, CsvText csv) {
    List<String> units =
        IntStream.range(0, Math.max(0, columns.size() - 1))
            .mapToObj(i -> commonUnit(rows.stream().map(row -> row.cells().get(i)), system))
            .toList();
    boolean byColumn = !units.contains(MIXED);
    List<String> header = new ArrayList<>(columns);
    for (int i = 0; byColumn && i < units.size(); i++) {
      header.set(i + 1, withUnit(columns.get(i + 1), units.get(i)));
    }
    csv.row(header);
    for (Row row : rows) {
      String unit = byColumn ? "" : commonUnit(row.cells().stream(), system);
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  withUnit(
                      row.label(),
                      unit.equals(MIXED)
                          ? row.cells().stream()
                              .map(cell -> cell.output().kind().unit(system))
                              .collect(Collectors.joining(", "))
                          : unit)));
      row.cells()
          .forEach(
              cell ->
                  cells.add(
                      cell.isWord()
                          ? cell.word()
                          : (Object) cell.output().kind().display(cell.si(), system)));
      csv.row(cells);
    }
    return csv;
  }

  private static String commonUnit(Stream<Value> cells, UnitSystem system) {
    return cells
        .map(cell -> cell.output().kind().unit(system))
        .distinct()
        .reduce((one, other) -> MIXED)
        .orElse("");
  }

  private static String withUnit(String label, String unit) {
    return unit.isEmpty() ? label : label + " [" + unit + "]";
  }
}
