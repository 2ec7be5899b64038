package org.waybench.core.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;

/**
 * The range and the ticks of one axis of a plot, the same on the screen and in the report. Its
 * positions are numbers of workshop units, or their logarithms.
 *
 * @param low the position at the axis's start
 * @param high the position at its end, which is greater
 */
public record PlotScale(Plot.Axis axis, UnitSystem units, double low, double high) {
  private static final double STEPS = 7;

  /** A shorter axis, as a share of its values, would blow rounding errors up into a trend. */
  private static final double SHORTEST = 0.01;

  /** The share that stays free above and below the curves. */
  private static final double MARGIN = 0.04;

  /** The share that stays free beyond a limit. */
  private static final double BEYOND_LIMIT = 0.02;

  /** A labelled place, at a share of the axis's length. */
  public record Tick(double share, String label) {}

  public static PlotScale horizontal(Plot plot, UnitSystem units) {
    return switch (plot) {
      case Plot.Curves curves -> ofCurves(curves, units, true);
      case Plot.Field field -> holding(field.x(), units, DoubleStream.of(field.xs()));
    };
  }

  public static PlotScale vertical(Plot plot, UnitSystem units) {
    return switch (plot) {
      case Plot.Curves curves -> ofCurves(curves, units, false).between(-MARGIN, 1 + MARGIN);
      case Plot.Field field -> holding(field.y(), units, DoubleStream.of(field.ys()));
    };
  }

  /** The scale of a map's colours. */
  public static PlotScale colour(Plot.Field field, UnitSystem units) {
    return holding(field.z(), units, Stream.of(field.values()).flatMapToDouble(DoubleStream::of));
  }

  private static PlotScale ofCurves(Plot.Curves plot, UnitSystem units, boolean ofX) {
    DoubleStream values =
        DoubleStream.concat(
            plot.series().stream()
                .flatMapToDouble(each -> DoubleStream.of(ofX ? each.x() : each.y())),
            plot.marks().stream().mapToDouble(mark -> ofX ? mark.x() : mark.y()));
    return holding(ofX ? plot.x() : plot.y(), units, values)
        .reaching(
            plot.limits().stream()
                .filter(limit -> limit.vertical() == ofX)
                .mapToDouble(Plot.Limit::value));
  }

  /** The scale that just holds the values, which are in SI. */
  private static PlotScale holding(Plot.Axis axis, UnitSystem units, DoubleStream values) {
    PlotScale unit = new PlotScale(axis, units, 0, 1);
    DoubleSummaryStatistics all =
        values.map(unit.shares()).filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return unit;
    }
    double magnitude = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double shortest = axis.logarithmic() ? Math.log10(1 + SHORTEST) : SHORTEST * magnitude;
    double pad = shortest > 0 ? Math.max(0, shortest - (all.getMax() - all.getMin())) / 2 : 1;
    return new PlotScale(axis, units, all.getMin() - pad, all.getMax() + pad);
  }

  /** Widened to show those of the limits that lie no further off than its own length. */
  private PlotScale reaching(DoubleStream limits) {
    DoubleStream outside =
        limits
            .map(shares())
            .filter(share -> share >= -1 && share < 0 || share > 1 && share <= 2)
            .map(share -> share + Math.copySign(BEYOND_LIMIT, share));
    DoubleSummaryStatistics all =
        DoubleStream.concat(DoubleStream.of(0, 1), outside).summaryStatistics();
    return between(all.getMin(), all.getMax());
  }

  /** The stretch between two shares of this scale. */
  private PlotScale between(double from, double to) {
    return new PlotScale(axis, units, low + from * (high - low), low + to * (high - low));
  }

  /** From SI to the share of the axis's length; not finite for a value that it cannot show. */
  public DoubleUnaryOperator shares() {
    double zero = axis.kind().display(0, units);
    double factor = axis.kind().display(1, units) - zero;
    return si -> {
      double shown = zero + factor * si;
      return ((axis.logarithmic() ? Math.log10(shown) : shown) - low) / (high - low);
    };
  }

  /** The SI value at a share of the axis's length. */
  public double si(double share) {
    double zero = axis.kind().display(0, units);
    return (shown(low + share * (high - low)) - zero) / (axis.kind().display(1, units) - zero);
  }

  public String caption() {
    return axis.caption(units);
  }

  public List<Tick> ticks() {
    DoubleStream values = axis.logarithmic() && high - low >= 1 ? decades() : steps();
    return values
        .mapToObj(
            value ->
                new Tick(
                    ((axis.logarithmic() ? Math.log10(value) : value) - low) / (high - low),
                    label(value)))
        .filter(tick -> tick.share() > -1e-9 && tick.share() < 1 + 1e-9)
        .toList();
  }

  private static String label(double value) {
    String plain = Numbers.format(value, 9);
    return Math.abs(value) >= 1e6 && plain.matches("-?\\d{1,3}0+")
        ? Numbers.format(value / 1e6, 9) + "e6"
        : plain;
  }

  private double shown(double position) {
    return axis.logarithmic() ? Math.pow(10, position) : position;
  }

  private DoubleStream steps() {
    double rough = (shown(high) - shown(low)) / STEPS;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade * DoubleStream.of(1, 2, 5).filter(m -> m * decade >= rough).findFirst().orElse(10);
    double first = Math.floor(shown(low) / step);
    return IntStream.rangeClosed(0, (int) STEPS + 1).mapToDouble(i -> (first + i) * step);
  }

  private DoubleStream decades() {
    int stride = (int) Math.ceil((high - low) / STEPS);
    double[] multiples = high - low <= 2.5 ? new double[] {1, 2, 5} : new double[] {1};
    return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
        .filter(power -> power % stride == 0)
        .mapToDouble(power -> Math.pow(10, power))
        .flatMap(decade -> DoubleStream.of(multiples).map(multiple -> multiple * decade));
  }
}
