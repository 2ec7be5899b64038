package org.waybench.studies.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;
import org.waybench.studies.Studies;

/**
 * What a study found, as plain data. It holds nothing of the EMF model.
 *
 * @param id the id of the study
 * @param summary the few figures to show first
 * @param findings an error says that the study cannot be run, that nothing is feasible, or that the
 *     design fails within its tolerances. A finding's parameter is one of the study or a variable
 * @param tables short tables, for a page or a report
 * @param points a row for each point or sample, which may be very many; rows are made on demand
 * @param edits what an optimization would change, for {@link Studies#apply}; otherwise empty
 */
public record StudyResult(
    String id,
    String name,
    List<Value> summary,
    List<Finding> findings,
    List<Plot> plots,
    List<Table> tables,
    Grid points,
    List<Edit> edits) {
  private static final int CSV_DIGITS = 9;

  /**
   * A short table with its names for scripts. A row is named by the result in its first cell.
   *
   * @param keys a name for each cell of a row
   */
  public record Table(String name, List<String> keys, Grid grid) {}

  /**
   * A new value for a parameter.
   *
   * @param path as {@link Slot#at} reads it
   * @param label the element and the parameter, in words
   * @param before the text that was stored, or empty
   */
  public record Edit(String path, String label, String before, String text) {
    /** The parameter with its old and its new value. */
    public String describe() {
      return label + ": " + (before.isEmpty() ? "not given" : before) + " → " + text;
    }
  }

  public Verdict verdict() {
    return Verdict.of(findings);
  }

  /** What each cell of a point holds. */
  public List<Output> columns() {
    return points.rows().isEmpty()
        ? List.of()
        : points.rows().getFirst().cells().stream().map(Value::output).toList();
  }

  /** Hands over the points as CSV in workshop units, a line at a time. */
  public void csv(UnitSystem system, Consumer<String> lines) {
    List<String> header = new ArrayList<>(List.of(points.columns().getFirst()));
    columns().forEach(each -> header.add(Plot.Axis.of(each.label(), each.kind()).caption(system)));
    lines.accept(new CsvText().row(header).toString());
    for (Grid.Row row : points.rows()) {
      List<Object> cells = new ArrayList<>(List.of(row.label()));
      row.cells().forEach(cell -> cells.add(cell.isWord() ? cell.word() : number(cell, system)));
      lines.accept(new CsvText().row(cells).toString());
    }
  }

  private static Number number(Value value, UnitSystem system) {
    double shown = value.output().kind().display(value.si(), system);
    return Double.isFinite(shown)
        ? new BigDecimal(Numbers.format(shown, CSV_DIGITS))
        : (Number) shown;
  }
}
