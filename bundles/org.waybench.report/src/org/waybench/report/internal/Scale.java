package org.waybench.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;

/**
 * An axis of a plot. Its positions are numbers of workshop units, or their logarithms.
 *
 * @param low the position at the axis's start
 * @param high the position at its end, which is greater
 */
record Scale(Plot.Axis axis, UnitSystem units, double low, double high) {
  private static final double STEPS = 7;

  /** A shorter axis, as a share of its values, would blow rounding errors up into a trend. */
  private static final double SHORTEST = 0.01;

  record Tick(double share, String label) {}

  /** The scale that just holds the values, which are in SI. */
  static Scale of(Plot.Axis axis, UnitSystem units, DoubleStream values) {
    Scale unit = new Scale(axis, units, 0, 1);
    DoubleSummaryStatistics all =
        values.map(unit.shares()).filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return unit;
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double pad = size > 0 ? Math.max(0, SHORTEST * size - (all.getMax() - all.getMin())) / 2 : 1;
    return new Scale(axis, units, all.getMin() - pad, all.getMax() + pad);
  }

  /** Widened to show those of the values that lie no further off than its own length. */
  Scale reaching(DoubleStream values) {
    DoubleSummaryStatistics near =
        DoubleStream.concat(DoubleStream.of(0, 1), values.map(shares()))
            .filter(share -> share >= -1 && share <= 2)
            .summaryStatistics();
    return between(near.getMin(), near.getMax());
  }

  /** The stretch between two shares of this scale. */
  Scale between(double from, double to) {
    return new Scale(axis, units, low + from * (high - low), low + to * (high - low));
  }

  /** From SI to the share of the axis's length; not finite for a value that it cannot show. */
  DoubleUnaryOperator shares() {
    double zero = axis.kind().display(0, units);
    double factor = axis.kind().display(1, units) - zero;
    return si -> {
      double shown = zero + factor * si;
      return ((axis.logarithmic() ? Math.log10(shown) : shown) - low) / (high - low);
    };
  }

  /** The SI value at a share of the axis's length. */
  double si(double share) {
    double zero = axis.kind().display(0, units);
    return (shown(low + share * (high - low)) - zero) / (axis.kind().display(1, units) - zero);
  }

  String caption() {
    return axis.caption(units);
  }

  List<Tick> ticks() {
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
