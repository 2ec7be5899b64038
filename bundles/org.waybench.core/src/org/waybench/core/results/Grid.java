package org.waybench.core.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.units.UnitSystem;

/**
 * A table of results, such as the loads on each bearing in each phase.
 *
 * @param columns the headings, the first of them over the rows' labels
 */
public record Grid(String title, List<String> columns, List<Row> rows) {
  /** A labelled row. A cell with no value holds NaN. */
  public record Row(String label, List<Value> cells) {}

  /** The headings and then the rows, as text with workshop units. */
  public List<List<String>> text(UnitSystem system) {
    List<List<String>> text = new ArrayList<>(List.of(columns));
    for (Row row : rows) {
      text.add(Stream.concat(Stream.of(row.label()), row.cells().stream().map(cell -> cell.text(system))).toList());
    }
    return text;
  }
}
