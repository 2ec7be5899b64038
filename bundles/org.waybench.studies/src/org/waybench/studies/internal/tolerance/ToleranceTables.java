package org.waybench.studies.internal.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.engine.Solution;
import org.waybench.model.Tolerance;
import org.waybench.model.edit.Elements;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.Samples;
import org.waybench.studies.internal.run.StudyContext;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.result.StudyResult;

/**
 * The tables and histograms of a tolerance study.
 *
 * @param drawn the Monte Carlo samples
 * @param all those and the points of the search for the worst case
 */
record ToleranceTables(Tolerance study, List<Scatter> scatters, Samples drawn, Samples all) {
  private static final int MAX_BARS = 40;

  List<StudyResult.Table> tables(Sample middle, Map<Output, double[]> influence) {
    List<StudyResult.Table> tables =
        new ArrayList<>(
            List.of(tolerances(), statistics(middle), requirements(), influence(influence)));
    tables.addAll(all.extremes("within the limits"));
    return tables;
  }

  /** A warning for the results that some points lack, since their figures cover only the others. */
  List<Finding> gaps() {
    Map<Long, List<String>> byCount = new TreeMap<>();
    for (int r : numeric()) {
      if (all.all().stream().anyMatch(sample -> !Double.isFinite(sample.si(r)))) {
        byCount
            .computeIfAbsent(drawn.all().size() - moments(r).getN(), key -> new ArrayList<>())
            .add(output(r).label());
      }
    }
    return byCount.entrySet().stream()
        .map(
            each ->
                Finding.warning(
                    "values-missing",
                    "",
                    "%s have no finite value for: %s. The figures of these results cover only the others, so the true extremes may be worse."
                        .formatted(
                            each.getKey() == 0
                                ? "Some points within the limits, though no samples,"
                                : each.getKey() + " of " + drawn.all().size() + " samples",
                            String.join(", ", each.getValue()))))
        .toList();
  }

  List<Plot> histograms() {
    return numeric().stream().flatMap(r -> histogram(r).stream()).toList();
  }

  private List<Integer> numeric() {
    return IntStream.range(0, all.context().watched().size())
        .filter(all::hasNumbers)
        .boxed()
        .toList();
  }

  private Output output(int result) {
    return all.context().watched().get(result);
  }

  private SummaryStatistics moments(int result) {
    SummaryStatistics moments = new SummaryStatistics();
    finite(result).forEach(moments::addValue);
    return moments;
  }

  private DoubleStream finite(int result) {
    return drawn.all().stream().mapToDouble(sample -> sample.si(result)).filter(Double::isFinite);
  }

  private StudyResult.Table tolerances() {
    List<Output> columns =
        List.of(
            Samples.column("from", "From"),
            Samples.column("to", "To"),
            Samples.column("basis", "Basis"),
            Samples.column("distribution", "Distribution"),
            Samples.column("element", "Of"));
    List<Grid.Row> rows = new ArrayList<>();
    for (Scatter scatter : scatters) {
      Factor factor = scatter.factor();
      rows.add(
          new Grid.Row(
              factor.output().label(),
              List.of(
                  factor.value(scatter.low()),
                  factor.value(scatter.high()),
                  Samples.word(columns.get(2), scatter.basis()),
                  Samples.word(columns.get(3), scatter.distribution()),
                  Samples.word(columns.get(4), Elements.path(factor.variable().getSubject())))));
    }
    return Samples.table("tolerances", "Tolerances", "Parameter", columns, rows);
  }

  private StudyResult.Table statistics(Sample middle) {
    List<Grid.Row> rows = new ArrayList<>();
    for (int r : numeric()) {
      Output output = output(r);
      SummaryStatistics moments = moments(r);
      Kind difference = output.kind() == Kind.TEMPERATURE ? Kind.TEMPERATURE_CHANGE : output.kind();
      rows.add(
          new Grid.Row(
              output.label(),
              List.of(
                  new Value(output, middle.si(r), ""),
                  new Value(output, all.least(sample -> sample.si(r)).orElseThrow().si(r), ""),
                  new Value(output, all.least(sample -> -sample.si(r)).orElseThrow().si(r), ""),
                  new Value(output, moments.getMean(), ""),
                  Samples.number(
                      output.name(), output.label(), difference, moments.getStandardDeviation()),
                  Samples.number(
                      "missing", "No value", Kind.NUMBER, drawn.all().size() - moments.getN()))));
    }
    return Samples.table(
        "statistics",
        all.context().title("Worst case and scatter"),
        "Result",
        List.of(
            Samples.column("middle", "Mid-limits"),
            Samples.column("least", "Least"),
            Samples.column("greatest", "Greatest"),
            Samples.column("mean", "Mean"),
            Samples.column("deviation", "Std. deviation"),
            Samples.column("missing", "No value")),
        rows);
  }

  /** A point at which a requirement has no value is its worst. */
  private StudyResult.Table requirements() {
    StudyContext context = all.context();
    List<Grid.Row> rows = new ArrayList<>();
    for (int c : IntStream.range(0, context.checks().size()).toArray()) {
      Solution.Check check = context.checks().get(c);
      Sample worst =
          all.least(
                  sample ->
                      Double.isNaN(sample.margins()[c])
                          ? Double.NEGATIVE_INFINITY
                          : sample.margins()[c])
              .orElseThrow();
      Value value =
          context.solve(worst.point()).checks().stream()
              .filter(each -> each.id().equals(check.id()))
              .map(Solution.Check::value)
              .findFirst()
              .orElseGet(() -> new Value(check.value().output(), Double.NaN, ""));
      long failing = drawn.all().stream().filter(sample -> !(sample.margins()[c] >= 0)).count();
      rows.add(
          all.row(
              check.name(),
              List.of(
                  value,
                  new Value(Samples.MARGIN, worst.margins()[c], ""),
                  Samples.number("failing", "Samples that miss it", Kind.NUMBER, failing)),
              worst));
    }
    List<Output> columns =
        new ArrayList<>(
            List.of(
                Samples.column("value", "Value"),
                Samples.column("margin", "Margin"),
                Samples.column("failing", "Samples that miss it")));
    scatters.forEach(scatter -> columns.add(scatter.factor().output()));
    return Samples.table(
        "requirements", "Requirements in their worst case", "Requirement", columns, rows);
  }

  /** To whole per cent, which is as much as the samples can tell. */
  private StudyResult.Table influence(Map<Output, double[]> shares) {
    List<Grid.Row> rows = new ArrayList<>();
    shares.forEach(
        (output, each) ->
            rows.add(
                new Grid.Row(
                    output.label(),
                    Arrays.stream(each)
                        .mapToObj(
                            share ->
                                Samples.number(
                                    output.name(),
                                    output.label(),
                                    Kind.SHARE,
                                    Math.rint(100 * share) / 100))
                        .toList())));
    return Samples.table(
        "influence",
        "Share of the variance that each tolerance explains",
        "Result",
        scatters.stream().map(scatter -> scatter.factor().output()).toList(),
        rows);
  }

  private Optional<Plot> histogram(int result) {
    DoubleSummaryStatistics span = finite(result).summaryStatistics();
    int bars = Math.clamp(Math.round(2 * Math.cbrt(span.getCount())), 1, MAX_BARS);
    double width = (span.getMax() - span.getMin()) / bars;
    if (!(width > 1e-10 * Math.abs(span.getMax()))) {
      return Optional.empty();
    }
    int[] counts = new int[bars];
    finite(result)
        .forEach(si -> counts[Math.min(bars - 1, (int) ((si - span.getMin()) / width))]++);
    double[] x = new double[2 * bars + 2];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = span.getMin() + width * (i / 2);
      y[i] = i == 0 || i == x.length - 1 ? 0 : (double) counts[(i - 1) / 2] / drawn.all().size();
    }
    Output output = output(result);
    long missing = drawn.all().size() - span.getCount();
    return Optional.of(
        new Plot.Curves(
            output.label(),
            Plot.Axis.of(output.label(), output.kind()),
            Plot.Axis.of(
                missing == 0
                    ? "Share of the samples"
                    : "Share of the samples; " + missing + " have no value",
                Kind.SHARE),
            List.of(new Plot.Series("Samples", x, y)),
            List.of(),
            drawn.limits(study, output, true)));
  }
}
