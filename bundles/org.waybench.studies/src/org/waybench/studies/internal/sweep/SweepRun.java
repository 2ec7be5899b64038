package org.waybench.studies.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.model.Sweep;
import org.waybench.model.edit.Elements;
import org.waybench.studies.internal.run.Run;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.Samples;
import org.waybench.studies.internal.run.StudyContext;
import org.waybench.studies.internal.run.Workers;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.result.StudyResult;

/** Solves a design at every value of one parameter, or at every pair of values of two. */
public final class SweepRun implements Run {
  /** The most points in one sweep. */
  private static final int MAX_POINTS = 200_000;

  private static final int USUAL_CURVES = 8;
  private static final int MAX_CURVES = 50;

  private final Engine engine;
  private final Sweep sweep;
  private final Inputs settings;
  private final List<Factor> factors;
  private final List<Object> xs;
  private final List<Object> ys;
  private final boolean map;

  public SweepRun(Engine engine, Sweep sweep) {
    this.engine = engine;
    this.sweep = sweep;
    settings = Factor.settings(sweep);
    factors = Factor.of(sweep, 2);
    xs = values(factors.getFirst());
    ys = factors.size() > 1 ? values(factors.getLast()) : List.of("");
    long size = (long) xs.size() * ys.size();
    if (size > MAX_POINTS) {
      throw new InputException(
          "steps",
          "the sweep has %d points, but %d is the most. Take fewer steps."
              .formatted(size, MAX_POINTS));
    }
    map = isMap();
    if (!map && (isTurned() ? xs : ys).size() > MAX_CURVES) {
      throw new InputException(
          "plot",
          "plot: a family has at most " + MAX_CURVES + " curves. Take fewer steps, or a map.");
    }
  }

  @Override
  public StudyResult run(Workers workers) {
    int count = xs.size() * ys.size();
    List<List<Object>> trials =
        IntStream.concat(
                IntStream.of(xs.size() / 2 * ys.size() + ys.size() / 2),
                IntStream.rangeClosed(0, 40).map(i -> (count - 1) * i / 40))
            .distinct()
            .mapToObj(this::point)
            .toList();
    StudyContext context =
        new StudyContext(engine, sweep, factors, trials, StudyContext.names(settings), workers);
    context.refuseExcess(count, "steps");
    workers.expect(count);
    Samples samples = new Samples(context, workers.solves(count, i -> context.sample(point(i))));
    List<Finding> findings = new ArrayList<>();
    if (samples.passing() == 0) {
      findings.add(Finding.error("nothing-feasible", "", "The design fails at every point."));
    }
    findings.addAll(samples.causes("points"));
    findings.addAll(samples.blanks());
    context.sourceNote().ifPresent(findings::add);
    findings.addAll(context.notes());
    List<Plot> plots =
        IntStream.range(0, context.watched().size())
            .filter(samples::hasNumbers)
            .mapToObj(r -> map ? map(samples, r) : curves(samples, r))
            .toList();
    Samples passing = new Samples(context, samples.all().stream().filter(Sample::passes).toList());
    return new StudyResult(
        sweep.getId(),
        Elements.label(sweep),
        List.of(
            Samples.number("points", "Points", Kind.NUMBER, count),
            Samples.number("passing", "Passing", Kind.NUMBER, samples.passing()),
            context.sourceValue()),
        findings,
        plots,
        passing.extremes("among the points that pass"),
        samples.grid("Points", "Point", context.watched()),
        List.of());
  }

  private static List<Object> values(Factor factor) {
    return factor.read(given -> given.has("values") ? factor.listed(given) : steps(factor, given));
  }

  private static List<Object> steps(Factor factor, Inputs given) {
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
    return plot.equals("map") || plot.equals("automatic") && possible && ys.size() > USUAL_CURVES;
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
    Output output = samples.context().watched().get(result);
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
          across.output().label()
              + " "
              + across.value(members.get(m)).text(UnitSystem.ofMessages());
      series.add(new Plot.Series(label, x, y));
    }
    return plot(
        samples,
        output,
        along,
        factors.size() == 1 ? Samples.split(x, samples.all(), result) : series,
        marks);
  }

  private Plot plot(
      Samples samples,
      Output output,
      Factor along,
      List<Plot.Series> series,
      List<Plot.Mark> marks) {
    double[] x = series.getFirst().x();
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
    Output output = samples.context().watched().get(result);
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

  private static Plot.Axis axis(Factor factor) {
    return factor.axis(isLogarithmic(factor));
  }

  /** The numbers themselves, or 1, 2, 3 for words. */
  private static double[] places(List<Object> values) {
    return IntStream.range(0, values.size())
        .mapToDouble(i -> values.get(i) instanceof Double si ? si : i + 1)
        .toArray();
  }
}
