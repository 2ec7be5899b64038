package org.waybench.cli.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;

/** Results for spreadsheets: a row for each case, a column for each result, in SI units. */
public final class CsvOutput {
  private CsvOutput() {}

  public static CsvText table(List<String> header, List<? extends List<?>> rows) {
    CsvText csv = new CsvText().row(header);
    rows.forEach(csv::row);
    return csv;
  }

  public static void outcomes(List<Outcome> outcomes, Consumer<String> out) {
    Set<String> columns = columns(outcomes);
    out.accept(header(List.of("case", "type"), columns));
    outcomes.forEach(
        each -> out.accept(row(List.of(each.name(), each.type()), columns, each.results())));
  }

  /** A file's own findings, such as a missed requirement, have a row with no case. */
  public static void files(List<SolvedFile> files, boolean detail, Consumer<String> out) {
    Set<String> columns =
        columns(
            files.stream()
                .flatMap(file -> outcomes(file.solution(), detail).stream())
                .map(Named::outcome)
                .toList());
    out.accept(header(List.of("file", "bearing", "case", "type"), columns));
    for (SolvedFile file : files) {
      for (Named each : outcomes(file.solution(), detail)) {
        out.accept(
            row(
                List.of(file.file(), each.bearing(), each.name(), each.outcome().type()),
                columns,
                each.outcome().results()));
      }
      List<Finding> own = file.ownFindings().stream().map(Solution.Placed::finding).toList();
      if (!own.isEmpty()) {
        out.accept(row(List.of(file.file(), "", "", ""), columns, new Results(List.of(), own)));
      }
    }
  }

  /** A grid whose rows each hold one result, with its SI unit after its label. */
  public static CsvText grid(Grid grid) {
    CsvText csv = new CsvText().row(grid.columns());
    for (Grid.Row row : grid.rows()) {
      String unit = row.cells().getFirst().output().kind().siUnit();
      List<Object> cells =
          new ArrayList<>(List.of(row.label() + (unit.equals("1") ? "" : " [" + unit + "]")));
      row.cells().forEach(cell -> cells.add(cell.isWord() ? cell.word() : (Object) cell.si()));
      csv.row(cells);
    }
    return csv;
  }

  private record Named(String bearing, String name, Outcome outcome) {}

  private static List<Named> outcomes(Solution solution, boolean detail) {
    List<Named> all = new ArrayList<>();
    solution.outcomes().forEach(each -> all.add(new Named(each.bearing(), each.name(), each)));
    for (AxisSolution axis : solution.axes()) {
      axis.bearings().forEach(each -> all.add(new Named(each.name(), axis.whole().name(), each)));
      for (AxisSolution.PhaseSolution phase :
          detail ? axis.phases() : List.<AxisSolution.PhaseSolution>of()) {
        String name = solution.onAxis(axis, phase.outcome().name());
        all.add(new Named("", name, phase.outcome()));
        phase.bearings().forEach(each -> all.add(new Named(each.name(), name, each)));
      }
    }
    return all;
  }

  private static Set<String> columns(List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.results().values().stream())
        .map(value -> heading(value.output()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public static String heading(Output output) {
    String unit = output.kind().siUnit();
    return output.name() + (unit.equals("1") ? "" : " [" + unit + "]");
  }

  private static String header(List<String> first, Set<String> columns) {
    List<String> cells = new ArrayList<>(first);
    cells.addAll(columns);
    cells.addAll(List.of("verdict", "findings"));
    return new CsvText().row(cells).toString();
  }

  private static String row(List<String> first, Set<String> columns, Results results) {
    Map<String, Object> values = new HashMap<>();
    results
        .values()
        .forEach(v -> values.put(heading(v.output()), v.isWord() ? v.word() : (Object) v.si()));
    List<Object> cells = new ArrayList<>(first);
    columns.forEach(column -> cells.add(values.getOrDefault(column, "")));
    cells.add(results.verdict().id());
    cells.add(
        results.findings().stream()
            .map(finding -> finding.severity().id() + ": " + finding.message())
            .collect(Collectors.joining(" | ")));
    return new CsvText().row(cells).toString();
  }
}
