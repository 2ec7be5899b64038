package org.waybench.type.slideway.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.numerics.Roots;

/**
 * Cells over half a parallel section, in the units of {@link Section}. They are finest where the
 * taper meets the land, and on the sides where the film gets thin. Cell (i, j) has the index i ·
 * {@link #lines} + j.
 *
 * @param along the cells' edges in x, rising from the deep end
 * @param around their edges in θ, rising from 0 to π; one of them is π/2
 */
record StrokeGrid(double[] along, double[] around) {
  private static final double QUARTER = Math.PI / 2;

  /**
   * Lays a grid for the thinnest films that are expected.
   *
   * @param near the thinnest film at θ = 0
   * @param far the same at θ = π
   */
  static StrokeGrid of(Slider slider, double near, double far, Fineness fineness) {
    double thinnest = Math.min(near, far);
    // Oil that leaks round the slider confines the effect of an edge to about this length.
    double zone = slider.radius() * Math.sqrt(2 * thinnest);
    double wedge = Math.min(zone, thinnest / slider.depth());
    double[] taper = graded(1, wedge, 10 * fineness.even(), 4 * fineness.graded());
    DoubleStream along = Arrays.stream(taper).map(x -> 1 - x);
    if (slider.land() > 0) {
      double half = slider.land() / 2;
      double[] edges =
          graded(half, Math.min(zone, 4 * wedge), 2 * fineness.even(), 2.5 * fineness.graded());
      along =
          DoubleStream.concat(
              along, Arrays.stream(edges).flatMap(x -> DoubleStream.of(1 + x, 1 + (2 * half - x))));
    }
    double lines = fineness.around();
    DoubleStream around =
        DoubleStream.concat(
            Arrays.stream(graded(QUARTER, Math.sqrt(near), lines, 3 * lines)),
            Arrays.stream(graded(QUARTER, Math.sqrt(far), lines, 3 * lines)).map(a -> Math.PI - a));
    return new StrokeGrid(
        along.sorted().distinct().toArray(), around.sorted().distinct().toArray());
  }

  /**
   * Edges from 0 to a length. Some of the cells are spread evenly, and the others so that each rise
   * of x + scale by the factor e gets as many.
   */
  private static double[] graded(double length, double scale, double even, double perRise) {
    double finest = Math.max(scale, 1e-5 * length);
    DoubleUnaryOperator cells = x -> even * x / length + perRise * Math.log1p(x / finest);
    double all = cells.applyAsDouble(length);
    int count = (int) Math.ceil(all);
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            k ->
                k == count
                    ? length
                    : Roots.falling(x -> all * k / count - cells.applyAsDouble(x), 0, length))
        .toArray();
  }

  /** The number of cells along the axis. */
  int rings() {
    return along.length - 1;
  }

  /** The number of cells round half the circumference. */
  int lines() {
    return around.length - 1;
  }

  int size() {
    return rings() * lines();
  }

  /** For each cell, the value of the cell of another grid in which its middle lies. */
  double[] sample(StrokeGrid other, double[] values) {
    return IntStream.range(0, size())
        .mapToDouble(
            k ->
                values[
                    cellAt(other.along, middle(along, k / lines())) * other.lines()
                        + cellAt(other.around, middle(around, k % lines()))])
        .toArray();
  }

  static double middle(double[] edges, int cell) {
    return (edges[cell] + edges[cell + 1]) / 2;
  }

  private static int cellAt(double[] edges, double place) {
    int found = Arrays.binarySearch(edges, place);
    return Math.clamp(found < 0 ? -found - 2 : found, 0, edges.length - 2);
  }
}
