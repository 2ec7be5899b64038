package org.waybench.studies.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.model.Sweep;
import org.waybench.model.edit.Elements;
import org.waybench.studies.Studies;
import org.waybench.studies.StudyResult;

/** Solves a design at every value of one parameter, or at every pair of values of two. */
public final class SweepRun {
  private static final int USUAL_CURVES = 8;
  private static final int MAX_CURVES = 50;

  private final Engine engine;
  private final Sweep sweep;
  private final Inputs settings;
  private final List<Factor> factors;
  private final List<Object> xs;
  private final List<Object> ys;

  public SweepRun(Engine engine, Sweep sweep) {
    this.engine = engine;
    this.sweep = sweep;
    settings = Factor.settings(sweep);
    factors = Factor.of(sweep, 2);
    xs = values(factors.getFirst());
    ys = factors.size() > 1 ? values(factors.getLast()) : List.of("");
  }

  public StudyResult run(Workers workers) {
    long size = (long) xs.size() * ys.size();
    if (size > Studies.MAX_POINTS) {
      throw new InputException(
          "steps",
          "the sweep has %d points, but %d is the most. Take fewer steps."
              .formatted(size, Studies.MAX_POINTS));
    }
    boolean map = isMap();
    int count = (int) size;
    List<List<Object>> trials =
        IntStream.concat(
                IntStream.of(xs.size() / 2 * ys.size() + ys.size() / 2),
                IntStream.rangeClosed(0, 40).map(i -> (count - 1) * i / 40))
            .distinct()
            .mapToObj(this::point)
            .toList();
    Bench bench = new Bench(engine, sweep, factors, trials, Bench.names(settings));
    workers.expect(count);
    Samples samples = new Samples(bench, workers.solves(count, i -> bench.sample(point(i))));
    List<Finding> findings = new ArrayList<>(samples.causes("points", true));
    bench.sourceNote().ifPresent(findings::add);
    List<Plot> plots = new ArrayList<>();
    List<Grid.Row> extremes = new ArrayList<>();
    for (int r = 0; r < bench.watched().size(); r++) {
      Output output = bench.watched().get(r);
      if (samples.hasNumbers(r)) {
        plots.add(map ? map(samples, r) : curves(samples, r));
        extremes.addAll(extremes(samples, r));
      } else if (settings.has("results")
          && samples.all().stream()
              .flatMap(each -> each.values().stream())
              .noneMatch(value -> value.isWord() && value.output().name().equals(output.name()))) {
        findings.add(
            Finding.warning(
                "no-values", "results", output.label() + " has no finite value at any point."));
      }
    }
    List<String> columns =
        Stream.concat(
                Stream.of("Result", "Value"),
                factors.stream().map(factor -> factor.output().label()))
            .toList();
    return new StudyResult(
        sweep.getId(),
        Elements.label(sweep),
        List.of(
            Samples.number("points", "Points", Kind.NUMBER, count),
            Samples.number("passing", "Points that pass", Kind.NUMBER, samples.passing())),
        findings,
        plots,
        extremes.isEmpty()
            ? List.of()
            : List.of(new Grid("Extremes among the points that pass", columns, extremes)),
        samples.grid("Points", "Point", bench.watched()),
        List.of());
  }

  private static List<Object> values(Factor factor) {
    return factor.read(
        given -> {
          if (given.has("values")) {
            return factor.listed(given);
          }
          double from = factor.end(given, "from");
          double to = factor.end(given, "to");
          if (from == to) {
            throw new InputException("to", "from and to are the same.");
          }
          if (isLogarithmic(factor) && !(from > 0 && to > 0)) {
            throw new InputException("spacing", "logarithmic steps need both ends above zero.");
          }
          int count = given.count("steps");
          double[] steps =
              isLogarithmic(factor) ? Plot.logSteps(from, to, count) : Plot.steps(from, to, count);
          steps[0] = from;
          steps[count - 1] = to;
          boolean whole = factor.parameter().form() == Parameter.Form.COUNT;
          double noise = isLogarithmic(factor) ? 0 : 1e-14 * Math.abs(to - from);
          return Arrays.stream(steps)
              .map(si -> Math.abs(si) < noise ? 0 : whole ? Math.rint(si) : si)
              .sorted()
              .distinct()
              .<Object>mapToObj(Double::valueOf)
              .toList();
        });
  }

  private static boolean isLogarithmic(Factor factor) {
    Inputs given = Factor.settings(factor.variable());
    return given.has("spacing") && given.word("spacing").equals("logarithmic");
  }

  private boolean isMap() {
    boolean possible =
        xs.size() > 1
            && ys.size() > 1
            && factors.stream().allMatch(factor -> factor.parameter().isNumeric());
    String plot = settings.word("plot");
    if (plot.equals("map") && !possible) {
      throw new InputException(
          "plot", "plot: a map needs two numeric parameters with at least two values each.");
    }
    boolean map =
        plot.equals("map") || plot.equals("automatic") && possible && ys.size() > USUAL_CURVES;
    if (!map && (isTurned() ? xs : ys).size() > MAX_CURVES) {
      throw new InputException(
          "plot",
          "plot: a family has at most " + MAX_CURVES + " curves. Take fewer steps, or a map.");
    }
    return map;
  }

  /** Whether the second factor runs along x, because the first is no number. */
  private boolean isTurned() {
    return !factors.getFirst().parameter().isNumeric() && factors.getLast().parameter().isNumeric();
  }

  private List<Object> point(int index) {
    Object x = xs.get(index / ys.size());
    return factors.size() == 1 ? List.of(x) : List.of(x, ys.get(index % ys.size()));
  }

  private Plot curves(Samples samples, int result) {
    boolean turned = isTurned();
    Factor along = turned ? factors.getLast() : factors.getFirst();
    Factor across = turned ? factors.getFirst() : factors.getLast();
    List<Object> members = turned ? xs : ys;
    double[] x = places(turned ? ys : xs);
    Output output = samples.bench().watched().get(result);
    List<Plot.Series> series = new ArrayList<>();
    List<Plot.Mark> marks = new ArrayList<>();
    for (int m = 0; m < members.size(); m++) {
      double[] y = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        y[i] = samples.all().get(turned ? m * ys.size() + i : i * ys.size() + m).si(result);
        if (!along.parameter().isNumeric() && Double.isFinite(y[i])) {
          marks.add(new Plot.Mark(xs.get(i).toString(), x[i], y[i]));
        }
      }
      String label =
          factors.size() == 1
              ? output.label()
              : across.output().label()
                  + " "
                  + across.value(members.get(m)).text(UnitSystem.METRIC);
      series.add(new Plot.Series(label, x, y));
    }
    List<Plot.Limit> limits = samples.limits(sweep, output, false);
    along.nominal().stream()
        .filter(si -> si >= x[0] && si <= x[x.length - 1])
        .forEach(si -> limits.add(new Plot.Limit("Design", true, si)));
    DoubleSummaryStatistics all =
        series.stream()
            .flatMapToDouble(each -> Arrays.stream(each.y()))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean decades = isLogarithmic(along) && all.getMin() > 0 && all.getMax() > 100 * all.getMin();
    return new Plot.Curves(
        output.label(),
        axis(along),
        new Plot.Axis(output.label(), output.kind(), decades),
        series,
        marks,
        limits);
  }

  private Plot map(Samples samples, int result) {
    double[] x = places(xs);
    double[] y = places(ys);
    double[][] values = new double[x.length][y.length];
    boolean[][] failing = new boolean[x.length][y.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) {
        Sample sample = samples.all().get(i * y.length + j);
        values[i][j] = Double.isFinite(sample.si(result)) ? sample.si(result) : Double.NaN;
        failing[i][j] = !sample.passes();
      }
    }
    double designX = factors.getFirst().nominal().orElse(Double.NaN);
    double designY = factors.getLast().nominal().orElse(Double.NaN);
    boolean inside =
        designX >= x[0]
            && designX <= x[x.length - 1]
            && designY >= y[0]
            && designY <= y[y.length - 1];
    Output output = samples.bench().watched().get(result);
    return new Plot.Field(
        output.label(),
        axis(factors.getFirst()),
        axis(factors.getLast()),
        Plot.Axis.of(output.label(), output.kind()),
        x,
        y,
        values,
        inside ? List.of(new Plot.Mark("Design", designX, designY)) : List.of(),
        failing);
  }

  private List<Grid.Row> extremes(Samples samples, int result) {
    List<Sample> known =
        samples.all().stream()
            .filter(sample -> sample.passes() && !Double.isNaN(sample.si(result)))
            .toList();
    Comparator<Sample> order = Comparator.comparingDouble(sample -> sample.si(result));
    return known.isEmpty()
        ? List.of()
        : List.of(
            extreme(Collections.min(known, order), result, ", least"),
            extreme(Collections.max(known, order), result, ", greatest"));
  }

  private Grid.Row extreme(Sample sample, int result, String suffix) {
    Value value = sample.values().get(result);
    return new Grid.Row(
        value.output().label() + suffix,
        Stream.concat(
                Stream.of(value),
                IntStream.range(0, factors.size())
                    .mapToObj(i -> factors.get(i).value(sample.point().get(i))))
            .toList());
  }

  private static Plot.Axis axis(Factor factor) {
    return new Plot.Axis(factor.output().label(), factor.output().kind(), isLogarithmic(factor));
  }

  /** The numbers themselves, or 1, 2, 3 for words. */
  private static double[] places(List<Object> values) {
    return IntStream.range(0, values.size())
        .mapToDouble(i -> values.get(i) instanceof Double si ? si : i + 1)
        .toArray();
  }
}
