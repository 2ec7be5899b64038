package org.waybench.ui.plot.internal;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.waybench.core.results.Plot;
import org.waybench.core.units.UnitSystem;

/** Converts between SI values, the workshop units on a chart's axis, and pixels. */
record Scale(IAxis axis, Plot.Axis declared, UnitSystem system) {
  private static final double FLAT = 1e-9;
  private static final double BEYOND_LIMIT = 0.02;
  private static final double NARROWEST = 1e-4;

  boolean shows(double si) {
    return Double.isFinite(si) && (!declared.logarithmic() || shown(si) > 0);
  }

  double shown(double si) {
    return declared.kind().display(si, system);
  }

  int pixel(double si) {
    return axis.getPixelCoordinate(shown(si));
  }

  double si(int pixel) {
    return (axis.getDataCoordinate(pixel) - shown(0)) / (shown(1) - shown(0));
  }

  String text(double si) {
    return declared.kind().text(si, system);
  }

  /** The values that can be shown, on a scale on which the axis is even. */
  private DoubleStream evenly(DoubleStream values) {
    return values
        .filter(this::shows)
        .map(this::shown)
        .map(v -> declared.logarithmic() ? Math.log(v) : v);
  }

  /** Brings the value at one share of the axis to another, with the range shrunk by the factor. */
  void move(double from, double to, double factor) {
    DoubleUnaryOperator even = declared.logarithmic() ? Math::log : value -> value;
    DoubleUnaryOperator back = declared.logarithmic() ? Math::exp : value -> value;
    double low = even.applyAsDouble(axis.getRange().lower);
    double span = even.applyAsDouble(axis.getRange().upper) - low;
    double start = low + from * span - to * span / factor;
    Range range = new Range(back.applyAsDouble(start), back.applyAsDouble(start + span / factor));
    // Ticks have six digits, and tell nothing about a narrower range.
    boolean wide =
        range.upper - range.lower
            > NARROWEST * Math.max(Math.abs(range.lower), Math.abs(range.upper));
    if ((wide || factor <= 1)
        && range.upper > range.lower
        && Double.isFinite(range.upper - range.lower)
        && (range.lower > 0 || !declared.logarithmic())) {
      axis.setRange(range);
    }
  }

  /**
   * Sets the range to hold the values, with a share of it free at both ends. It also takes in the
   * limits that lie no further off than its own length.
   */
  void fit(DoubleStream values, DoubleStream limits, double padding) {
    boolean log = declared.logarithmic();
    DoubleSummaryStatistics all = evenly(values).summaryStatistics();
    if (all.getCount() == 0) {
      return;
    }

    double lowest = 2 * all.getMin() - all.getMax();
    double highest = 2 * all.getMax() - all.getMin();
    double beyond = BEYOND_LIMIT * (all.getMax() - all.getMin());
    evenly(limits)
        .filter(limit -> limit >= lowest && limit <= highest)
        .filter(limit -> limit < all.getMin() || limit > all.getMax())
        .forEach(limit -> all.accept(limit + Math.copySign(beyond, limit - all.getMin())));
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double span = all.getMax() - all.getMin();
    double free = span > FLAT * size ? padding * span : size > 0 ? size / 10 : 1;
    double low = all.getMin() - free;
    double high = all.getMax() + free;
    if (log) {
      axis.setRange(new Range(Math.exp(low), Math.exp(high)));
      axis.enableLogScale(true);
      axis.setRange(new Range(Math.exp(low), Math.exp(high)));
    } else {
      axis.setRange(new Range(all.getMin() >= 0 && span > 0 ? Math.max(0, low) : low, high));
    }
  }
}
