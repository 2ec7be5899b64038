package org.waybench.studies.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.model.Assembly;
import org.waybench.model.Requirement;
import org.waybench.model.Study;
import org.waybench.model.edit.Elements;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.result.StudyResult;

/** The samples of a study, and what every kind of study says about them. */
public record Samples(StudyContext context, List<Sample> all) {
  public static final Output VERDICT =
      Output.of("verdict", "Verdict", Kind.NUMBER, "Whether the whole design passes.");
  static final Output CAUSES =
      Output.of(
          "findings", "Findings", Kind.NUMBER, "The errors, warnings and missed requirements.");
  public static final Output MARGIN =
      Output.of(
          "margin", "Least margin", Kind.SHARE, "Of the requirement that is nearest its limit.");

  public static Value number(String name, String label, Kind kind, double si) {
    return new Value(Output.key(name, label, kind, ""), si, "");
  }

  public static Value word(Output output, String word) {
    return new Value(output, Double.NaN, word);
  }

  public long passing() {
    return all.stream().filter(Sample::passes).count();
  }

  /** Whether the result is a number, and known anywhere. */
  public boolean hasNumbers(int result) {
    return all.stream().anyMatch(sample -> Double.isFinite(sample.si(result)));
  }

  /** A table from the names of its columns, each with its heading. */
  public static StudyResult.Table table(
      String name, String title, String corner, List<Output> columns, List<Grid.Row> rows) {
    return new StudyResult.Table(
        name,
        columns.stream().map(Output::name).toList(),
        new Grid(
            title,
            Stream.concat(Stream.of(corner), columns.stream().map(Output::label)).toList(),
            rows));
  }

  public static Output column(String name, String label) {
    return Output.of(name, label, Kind.NUMBER, "");
  }

  /** One result along a line of samples, as a curve where they pass and another where they fail. */
  public static List<Plot.Series> split(double[] x, List<Sample> line, int result) {
    double[] passing = new double[x.length];
    double[] failing = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      // A stretch with a failing end counts as failing.
      boolean touches =
          line.subList(Math.max(0, i - 1), Math.min(x.length, i + 2)).stream()
              .anyMatch(each -> !each.passes());
      passing[i] = line.get(i).passes() ? line.get(i).si(result) : Double.NaN;
      failing[i] = touches ? line.get(i).si(result) : Double.NaN;
    }
    Plot.Series passes = new Plot.Series("The design passes", x, passing);
    return line.stream().allMatch(Sample::passes)
        ? List.of(passes)
        : List.of(passes, new Plot.Series("The design fails", x, failing));
  }

  /** The first sample with the least value; none if no sample has a value. */
  public Optional<Sample> least(ToDoubleFunction<Sample> value) {
    return all.stream()
        .filter(sample -> !Double.isNaN(value.applyAsDouble(sample)))
        .min(Comparator.comparingDouble(value));
  }

  /** The tables "least" and "greatest": each result's extreme, and the point where it lies. */
  public List<StudyResult.Table> extremes(String among) {
    List<Output> columns = new ArrayList<>(List.of(column("value", "Value")));
    context.factors().forEach(factor -> columns.add(factor.output()));
    List<StudyResult.Table> tables = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      List<Grid.Row> rows = new ArrayList<>();
      for (int r = 0; r < context.watched().size(); r++) {
        int result = r;
        Output output = context.watched().get(r);
        least(sample -> sign * sample.si(result))
            .map(
                sample ->
                    row(output.label(), List.of(new Value(output, sample.si(result), "")), sample))
            .ifPresent(rows::add);
      }
      String title = (sign > 0 ? "Least values " : "Greatest values ") + among;
      tables.add(
          table(sign > 0 ? "least" : "greatest", context.title(title), "Result", columns, rows));
    }
    return tables;
  }

  /** Some values, and then those of the factors at a sample. */
  public Grid.Row row(String label, List<Value> values, Sample sample) {
    List<Value> cells = new ArrayList<>(values);
    for (int i = 0; i < context.factors().size(); i++) {
      cells.add(context.factors().get(i).value(sample.point().get(i)));
    }
    return new Grid.Row(label, cells);
  }

  /** A warning for each result that no sample has. */
  public List<Finding> blanks() {
    return IntStream.range(0, context.watched().size())
        .filter(r -> !hasNumbers(r) && all.stream().allMatch(each -> each.words().get(r).isEmpty()))
        .mapToObj(
            r ->
                Finding.warning(
                    "no-values",
                    "results",
                    context.watched().get(r).label() + " has no finite value at any point."))
        .toList();
  }

  /** A row for each sample, made when asked for. */
  public Grid grid(String title, String corner, List<Output> results) {
    List<Output> outputs = new ArrayList<>(context.factors().stream().map(Factor::output).toList());
    outputs.addAll(results);
    if (!context.checks().isEmpty()) {
      outputs.add(MARGIN);
    }
    outputs.addAll(List.of(VERDICT, CAUSES));
    List<String> columns =
        Stream.concat(Stream.of(corner), outputs.stream().map(Output::label)).toList();
    return new Grid(
        title,
        columns,
        new Lazy<>(
            all.size(),
            row ->
                new Grid.Row(
                    Integer.toString(row + 1),
                    new Lazy<>(
                        outputs.size(),
                        column -> cell(all.get(row), column, outputs.get(column))))));
  }

  /** A finding for each cause, with how often it occurs and its first message. */
  public List<Finding> causes(String noun) {
    return causes(noun, cause -> true);
  }

  /** A finding if a bug has left points unsolved, which a search would take for failing ones. */
  public List<Finding> faults() {
    return causes("points", Sample.Cause::isFault);
  }

  private List<Finding> causes(String noun, Predicate<Sample.Cause> wanted) {
    Map<Sample.Cause, List<Sample>> found = new LinkedHashMap<>();
    for (Sample sample : all) {
      sample.causes().stream()
          .filter(wanted)
          .forEach(cause -> found.computeIfAbsent(cause, key -> new ArrayList<>()).add(sample));
    }
    List<Finding> findings = new ArrayList<>();
    found.forEach(
        (cause, samples) -> {
          List<Object> point = samples.getFirst().point();
          String example =
              context.solve(point).findings().stream()
                  .filter(placed -> Sample.Cause.of(placed).equals(cause))
                  .map(placed -> placed.where() + ": " + placed.finding().message())
                  .findFirst()
                  .orElse("");
          String message =
              "%d of %d %s %s, as at %s. %s"
                  .formatted(
                      samples.size(),
                      all.size(),
                      noun,
                      cause.isFault()
                          ? "could not be solved"
                          : cause.error() ? "fail" : "have a warning",
                      context.describe(point),
                      example);
          findings.add(
              cause.error()
                  ? Finding.warning("points-fail", "", message)
                  : Finding.warning("points-warn", "", message));
        });
    findings.sort(Comparator.comparing(Finding::code));
    return findings;
  }

  /** The errors at a point, in words. */
  public String errors(Sample sample) {
    return context.solve(sample.point()).findings().stream()
        .filter(placed -> placed.finding().severity() == Severity.ERROR)
        .limit(3)
        .map(placed -> placed.where() + ": " + placed.finding().message())
        .collect(Collectors.joining(" "));
  }

  /** The limits of the requirements on a result of the watched outcome. */
  public List<Plot.Limit> limits(Study study, Output output, boolean vertical) {
    List<Plot.Limit> limits = new ArrayList<>();
    for (Requirement requirement : ((Assembly) study.eContainer()).getRequirements()) {
      boolean covers =
          requirement.getSubject() == null
              || List.of(context.source().id(), context.source().bearingId())
                  .contains(requirement.getSubject().getId());
      if (covers && output.name().equals(Objects.toString(requirement.getResult(), "").strip())) {
        Stream.of(requirement.getAtLeast(), requirement.getAtMost())
            .filter(text -> text != null && !text.isBlank())
            .forEach(
                text ->
                    limits.add(
                        new Plot.Limit(
                            Elements.label(requirement),
                            vertical,
                            Quantity.parse(text).si(output.kind()))));
      }
    }
    return limits;
  }

  private Value cell(Sample sample, int column, Output output) {
    int factors = context.factors().size();
    if (column < factors) {
      return context.factors().get(column).value(sample.point().get(column));
    } else if (output == MARGIN) {
      return new Value(MARGIN, sample.margin(), "");
    } else if (output == VERDICT) {
      return word(VERDICT, sample.verdict().id());
    } else if (output == CAUSES) {
      return word(
          CAUSES,
          sample.causes().stream()
              .map(Sample.Cause::name)
              .distinct()
              .collect(Collectors.joining("; ")));
    }
    return new Value(output, sample.si(column - factors), sample.words().get(column - factors));
  }
}
