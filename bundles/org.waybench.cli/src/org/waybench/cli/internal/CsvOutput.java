package org.waybench.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;

/** Results for spreadsheets: a row for each case, a column for each result, in SI units. */
final class CsvOutput {
  private CsvOutput() {}

  static CsvText table(List<String> header, List<? extends List<?>> rows) {
    CsvText csv = new CsvText().row(header);
    rows.forEach(csv::row);
    return csv;
  }

  static CsvText outcomes(List<Outcome> outcomes) {
    Set<String> columns = columns(outcomes);
    CsvText csv = header(List.of("case", "type"), columns);
    outcomes.forEach(
        each -> csv.row(row(List.of(each.name(), each.type()), columns, each.results())));
    return csv;
  }

  /** A file's own findings, such as a missed requirement, have a row with no case. */
  static CsvText files(List<SolvedFile> files) {
    Set<String> columns =
        columns(files.stream().flatMap(file -> file.solution().outcomes().stream()).toList());
    CsvText csv = header(List.of("file", "bearing", "case", "type"), columns);
    for (SolvedFile file : files) {
      for (Outcome each : file.solution().outcomes()) {
        csv.row(
            row(
                List.of(file.file(), each.bearing(), each.name(), each.type()),
                columns,
                each.results()));
      }
      List<Finding> own = file.ownFindings().stream().map(Solution.Placed::finding).toList();
      if (!own.isEmpty()) {
        csv.row(row(List.of(file.file(), "", "", ""), columns, new Results(List.of(), own)));
      }
    }
    return csv;
  }

  private static Set<String> columns(List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.results().values().stream())
        .map(CsvOutput::heading)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static String heading(Value value) {
    String unit = value.output().kind().siUnit();
    return value.output().name() + (unit.equals("1") ? "" : " [" + unit + "]");
  }

  private static CsvText header(List<String> first, Set<String> columns) {
    List<String> cells = new ArrayList<>(first);
    cells.addAll(columns);
    cells.addAll(List.of("verdict", "findings"));
    return new CsvText().row(cells);
  }

  private static List<Object> row(List<String> first, Set<String> columns, Results results) {
    Map<String, Object> values = new HashMap<>();
    results.values().forEach(v -> values.put(heading(v), v.isWord() ? v.word() : (Object) v.si()));
    List<Object> cells = new ArrayList<>(first);
    columns.forEach(column -> cells.add(values.getOrDefault(column, "")));
    cells.add(results.verdict().id());
    cells.add(
        results.findings().stream()
            .map(finding -> finding.severity().id() + ": " + finding.message())
            .collect(Collectors.joining(" | ")));
    return cells;
  }
}
