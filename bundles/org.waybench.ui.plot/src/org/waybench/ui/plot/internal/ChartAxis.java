package org.waybench.ui.plot.internal;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.waybench.core.drawing.PlotScale;
import org.waybench.core.results.Plot;
import org.waybench.core.units.UnitSystem;

/** Converts between SI values, the workshop units on a chart's axis, and pixels. */
record ChartAxis(IAxis axis, Plot.Axis declared, UnitSystem system) {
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

  void fit(PlotScale scale) {
    Range range = new Range(shown(scale.si(0)), shown(scale.si(1)));
    // The chart refuses a logarithmic scale until its range is positive, and then resets the range.
    axis.setRange(range);
    if (declared.logarithmic()) {
      axis.enableLogScale(true);
      axis.setRange(range);
    }
  }
}
