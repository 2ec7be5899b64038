package org.waybench.core.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/** A diagram in SI values. The arrays are never changed once a plot holds them. */
public sealed interface Plot {
  /** A short title, which does not change with the values and is unique among a type's plots. */
  String title();

  Axis x();

  Axis y();

  /** Points to single out, such as the operating point. */
  List<Mark> marks();

  /** What an axis or a colour scale shows. The label has no unit: the view adds it. */
  record Axis(String label, Kind kind, boolean logarithmic) {
    public static Axis of(String label, Kind kind) {
      return new Axis(label, kind, false);
    }

    public static Axis log(String label, Kind kind) {
      return new Axis(label, kind, true);
    }

    /** The label with its unit. */
    public String caption(UnitSystem system) {
      String unit = kind.unit(system);
      return unit.isEmpty() ? label : label + " [" + unit + "]";
    }
  }

  /** One curve. A point that is not finite is a gap. */
  record Series(String label, double[] x, double[] y) {
    /** Samples a function at the given places. */
    public static Series of(String label, double[] x, DoubleUnaryOperator function) {
      return new Series(label, x, Arrays.stream(x).map(function).toArray());
    }
  }

  /** A labelled point. */
  record Mark(String label, double x, double y) {}

  /** A labelled straight line across the plot, at a value of x if vertical and of y otherwise. */
  record Limit(String label, boolean vertical, double value) {}

  /** A family of curves. */
  record Curves(
      String title, Axis x, Axis y, List<Series> series, List<Mark> marks, List<Limit> limits)
      implements Plot {}

  /**
   * A colour map over a grid of rising coordinates, which need not be evenly spaced.
   *
   * @param values {@code values[i][j]} lies at {@code xs[i]}, {@code ys[j]}; NaN is left blank
   * @param failing laid out like the values: where the design fails, which views shade. Empty if
   *     the map does not tell
   */
  record Field(
      String title,
      Axis x,
      Axis y,
      Axis z,
      double[] xs,
      double[] ys,
      double[][] values,
      List<Mark> marks,
      boolean[][] failing)
      implements Plot {
    /** A map with no failing region. */
    public Field(
        String title,
        Axis x,
        Axis y,
        Axis z,
        double[] xs,
        double[] ys,
        double[][] values,
        List<Mark> marks) {
      this(title, x, y, z, xs, ys, values, marks, new boolean[0][]);
    }

    /** Whether the design fails at {@code xs[i]}, {@code ys[j]}. */
    public boolean fails(int i, int j) {
      return failing.length > 0 && failing[i][j];
    }
  }

  /** Evenly spaced values, both ends included. */
  static double[] steps(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** Positive values in a constant ratio, both ends included. */
  static double[] logSteps(double from, double to, int count) {
    return Arrays.stream(steps(Math.log(from), Math.log(to), count)).map(Math::exp).toArray();
  }
}
