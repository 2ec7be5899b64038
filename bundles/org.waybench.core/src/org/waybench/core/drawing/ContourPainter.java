package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;

/**
 * Draws over a colour map: labelled contour lines, and hatching where the design fails.
 *
 * @param across the pixel of an SI value of x
 * @param down the pixel of an SI value of y
 */
public record ContourPainter(
    Pen pen, FieldSampler map, DoubleUnaryOperator across, DoubleUnaryOperator down) {
  private static final int MOST_LEVELS = 9;
  private static final double HATCH = 9;

  /** The least gap between labels, in lines of text. Closer ones would bury a narrow peak. */
  private static final double APART = 3;

  private static final double FLAT = 1e-9;
  private static final int WHITE = 0xffffff;

  public void paint(UnitSystem system) {
    double[] xs = DoubleStream.of(map.field().xs()).map(across).toArray();
    double[] ys = DoubleStream.of(map.field().ys()).map(down).toArray();
    if (xs.length < 2 || ys.length < 2) {
      return;
    }
    hatch(xs, ys);
    DoubleUnaryOperator shown = si -> map.field().z().kind().display(si, system);
    double[][] values =
        Stream.of(map.field().values())
            .map(column -> DoubleStream.of(column).map(shown).toArray())
            .toArray(double[][]::new);
    double low = shown.applyAsDouble(map.min());
    double high = shown.applyAsDouble(map.max());
    List<double[]> labelled = new ArrayList<>();
    for (double level : levels(low, high)) {
      List<double[]> pieces = new ArrayList<>();
      for (int i = 0; i + 1 < xs.length; i++) {
        for (int j = 0; j + 1 < ys.length; j++) {
          pieces.addAll(
              cross(
                  level,
                  new double[][] {
                    {xs[i], ys[j], values[i][j]},
                    {xs[i + 1], ys[j], values[i + 1][j]},
                    {xs[i + 1], ys[j + 1], values[i + 1][j + 1]},
                    {xs[i], ys[j + 1], values[i][j + 1]}
                  }));
        }
      }
      int colour = level - low < (high - low) / 3 ? WHITE : Palette.LIGHT.ink();
      pieces.forEach(piece -> pen.line(piece, colour, 1, false));
      label(Numbers.format(level, 6), pieces, colour, labelled, xs, ys);
    }
  }

  /** The multiples of 1, 2 or 5 times a power of ten that lie strictly inside the range. */
  private static double[] levels(double low, double high) {
    if (!(high - low > FLAT * Math.max(Math.abs(low), Math.abs(high)))) {
      return new double[0];
    }
    double least = (high - low) / MOST_LEVELS;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5)
                .filter(each -> each * decade >= least)
                .findFirst()
                .orElse(10);
    return LongStream.range((long) Math.floor(low / step) + 1, (long) Math.ceil(high / step))
        .mapToDouble(each -> each * step)
        .toArray();
  }

  /** The pieces of a level in one cell, by marching squares. A corner is x, y and the value. */
  private static List<double[]> cross(double level, double[][] corners) {
    double mean = (corners[0][2] + corners[1][2] + corners[2][2] + corners[3][2]) / 4;
    List<double[]> cuts = new ArrayList<>();
    for (int k = 0; k < corners.length && Double.isFinite(mean); k++) {
      double[] from = corners[k];
      double[] to = corners[(k + 1) % corners.length];
      if (from[2] < level != to[2] < level) {
        double share = (level - from[2]) / (to[2] - from[2]);
        cuts.add(
            new double[] {
              from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])
            });
      }
    }
    // At a saddle, the mean tells which pair of opposite corners is joined.
    if (mean < level != corners[0][2] < level) {
      Collections.rotate(cuts, 1);
    }
    List<double[]> pieces = new ArrayList<>();
    for (int k = 0; k < cuts.size(); k += 2) {
      pieces.add(
          new double[] {cuts.get(k)[0], cuts.get(k)[1], cuts.get(k + 1)[0], cuts.get(k + 1)[1]});
    }
    return pieces;
  }

  /** Writes on the line, as near its middle as the edges and the other labels allow. */
  private void label(
      String text,
      List<double[]> pieces,
      int colour,
      List<double[]> labelled,
      double[] xs,
      double[] ys) {
    double width = pen.textWidth(text) + 4;
    double height = pen.textHeight() - 2;
    IntStream.range(0, pieces.size())
        .boxed()
        .sorted(Comparator.comparing(i -> Math.abs(i - pieces.size() / 2)))
        .map(pieces::get)
        .filter(at -> isInside(at[0], width, xs) && isInside(at[1], height, ys))
        .filter(
            at ->
                labelled.stream()
                    .noneMatch(
                        other ->
                            Math.abs(other[0] - at[0]) < (width + other[2]) / 2 + APART * height
                                && Math.abs(other[1] - at[1]) < (1 + APART) * height))
        .findFirst()
        .ifPresent(
            at -> {
              labelled.add(new double[] {at[0], at[1], width});
              double left = at[0] - width / 2;
              double top = at[1] - height / 2;
              pen.fill(
                  new double[] {
                    left, top, left + width, top, left + width, top + height, left, top + height
                  },
                  colour);
              pen.text(text, at[0], at[1], colour == WHITE ? Palette.LIGHT.ink() : WHITE);
            });
  }

  private static boolean isInside(double middle, double size, double[] grid) {
    double last = grid[grid.length - 1];
    return Math.abs(2 * middle - grid[0] - last) + size <= Math.abs(last - grid[0]);
  }

  /** A failing point stands for the area up to half way to its neighbours. */
  private void hatch(double[] xs, double[] ys) {
    Plot.Field field = map.field();
    for (int i = 0; i < xs.length; i++) {
      int start = 0;
      for (int end = 0; end <= ys.length; end++) {
        if (end == ys.length || !field.fails(i, end)) {
          if (end > start) {
            double near = border(ys, start);
            double far = border(ys, end);
            hatch(border(xs, i), border(xs, i + 1), Math.min(near, far), Math.max(near, far));
          }
          start = end + 1;
        }
      }
    }
  }

  private void hatch(double left, double right, double top, double bottom) {
    for (long k = (long) Math.ceil((left + top) / HATCH); k * HATCH < right + bottom; k++) {
      double sum = k * HATCH;
      double from = Math.max(left, sum - bottom);
      double to = Math.min(right, sum - top);
      pen.line(new double[] {from, sum - from, to, sum - to}, Palette.LIGHT.highlight(), 2, false);
    }
  }

  /** Half way between a grid point and the one before it, or the grid's end. */
  private static double border(double[] grid, int index) {
    return (grid[Math.max(0, index - 1)] + grid[Math.min(index, grid.length - 1)]) / 2;
  }
}
