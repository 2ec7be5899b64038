package org.waybench.core.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;

/** Reads a field between its grid points, and knows its range. */
public record FieldSampler(Plot.Field field, double min, double max) {
  public static FieldSampler of(Plot.Field field) {
    DoubleSummaryStatistics all =
        Stream.of(field.values())
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return all.getCount() == 0
        ? new FieldSampler(field, 0, 0)
        : new FieldSampler(field, all.getMin(), all.getMax());
  }

  /** The value by bilinear interpolation, or NaN outside the grid. */
  public double at(double x, double y) {
    int i = cell(field.xs(), x);
    int j = cell(field.ys(), y);
    if (i < 0 || j < 0) {
      return Double.NaN;
    }
    double u = (x - field.xs()[i]) / (field.xs()[i + 1] - field.xs()[i]);
    double v = (y - field.ys()[j]) / (field.ys()[j + 1] - field.ys()[j]);
    double[] near = field.values()[i];
    double[] far = field.values()[i + 1];
    return (1 - u) * ((1 - v) * near[j] + v * near[j + 1])
        + u * ((1 - v) * far[j] + v * far[j + 1]);
  }

  private static int cell(double[] grid, double at) {
    if (grid.length < 2 || !(at >= grid[0] && at <= grid[grid.length - 1])) {
      return -1;
    }
    int found = Arrays.binarySearch(grid, at);
    return Math.min(found >= 0 ? found : -found - 2, grid.length - 2);
  }
}
