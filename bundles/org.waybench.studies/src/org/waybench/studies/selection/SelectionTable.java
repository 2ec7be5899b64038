package org.waybench.studies.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Solution;

/** Sets the candidates of a selection in rows, for the command line and the workbench alike. */
public final class SelectionTable {
  private static final int MARGIN_DIGITS = 3;
  private static final Output WORD = Output.of("word", "", Kind.NUMBER, "");
  private static final Output MARGIN = Output.of("margin", "Margin", Kind.SHARE, "");

  private final SelectionResult result;
  private final Map<String, Solution.Check> requirements = new LinkedHashMap<>();

  public SelectionTable(SelectionResult result) {
    this.result = result;
    for (Candidate candidate : result.candidates()) {
      candidate.checks().forEach(check -> requirements.putIfAbsent(check.id(), check));
    }
  }

  /** One check of each requirement, for its name, limit and unit. */
  public List<Solution.Check> requirements() {
    return List.copyOf(requirements.values());
  }

  /** A row for each of these candidates. Stock numbers and prices show only if one has them. */
  public Grid grid(String title, List<Candidate> candidates) {
    List<Column> columns = new ArrayList<>();
    addIfGiven(columns, "Class", candidates, each -> each.choice().preloadClass());
    addIfGiven(columns, "Size", candidates, each -> each.choice().sizeText());
    addIfGiven(columns, "Lead", candidates, each -> each.choice().leadText());
    addIfGiven(columns, "Element", candidates, each -> each.choice().element());
    for (Solution.Check requirement : requirements()) {
      Value none = new Value(requirement.value().output(), Double.NaN, "");
      columns.add(
          new Column(
              requirement.name(),
              each -> each.check(requirement.id()).map(Solution.Check::value).orElse(none)));
      columns.add(new Column(MARGIN.label(), each -> margin(each, requirement.id())));
    }
    addIfGiven(columns, "Stock number", candidates, each -> each.choice().stockNumber());
    addIfGiven(columns, "Price", candidates, each -> each.choice().priceText());
    addIfGiven(columns, "Remarks", candidates, this::remarks);
    List<String> headings = new ArrayList<>(List.of("Part"));
    columns.forEach(column -> headings.add(column.heading()));
    List<Grid.Row> rows = new ArrayList<>();
    for (Candidate candidate : candidates) {
      rows.add(
          new Grid.Row(
              candidate.choice().key(),
              columns.stream().map(column -> column.cell().apply(candidate)).toList()));
    }
    return new Grid(title, headings, rows);
  }

  /** The place of a finding and a colon, or nothing if its message begins with that place. */
  public static String place(Solution.Placed placed) {
    return placed.finding().message().startsWith(placed.where()) ? "" : placed.where() + ": ";
  }

  /** What it misses, its findings by code, and whether it rests on an estimate. */
  private String remarks(Candidate candidate) {
    List<String> words = new ArrayList<>();
    for (Solution.Check check : candidate.missed()) {
      words.add(
          Double.isFinite(check.margin())
              ? "misses %s by %s".formatted(check.name(), share(-check.margin()))
              : (Double.isNaN(check.margin()) ? "no value for " : "misses ") + check.name());
    }
    candidate.remarks().stream()
        .filter(each -> !Candidate.isEstimate(each.finding()))
        .filter(
            each -> each.finding().severity() == Severity.ERROR || !result.shared().contains(each))
        .map(each -> remark(each.finding()))
        .distinct()
        .forEach(words::add);
    if (candidate.isEstimate()) {
      words.add("estimate");
    }
    return String.join(", ", words);
  }

  private static String remark(Finding finding) {
    return (finding.severity() == Severity.INFO ? "" : finding.severity().id() + " ")
        + finding.code();
  }

  private static String share(double share) {
    return Kind.SHARE.text(share, UnitSystem.METRIC, MARGIN_DIGITS);
  }

  private static Value margin(Candidate candidate, String requirement) {
    double margin = candidate.check(requirement).map(Solution.Check::margin).orElse(Double.NaN);
    return new Value(MARGIN, margin, "", MARGIN_DIGITS);
  }

  private static void addIfGiven(
      List<Column> columns,
      String heading,
      List<Candidate> candidates,
      Function<Candidate, String> text) {
    if (candidates.stream().anyMatch(each -> !text.apply(each).isEmpty())) {
      columns.add(new Column(heading, each -> new Value(WORD, Double.NaN, text.apply(each))));
    }
  }

  private record Column(String heading, Function<Candidate, Value> cell) {}
}
