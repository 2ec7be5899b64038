package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.drawing.ContourPainter;
import org.waybench.core.drawing.FieldSampler;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.PlotScale;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.report.internal.Surface.Anchor;

/** Draws curves and colour maps with their axes, marks, limits and legend. */
final class PlotPainter {
  private static final int WIDTH = Block.Figure.FULL_WIDTH / 2;
  private static final int LEFT = 58;
  private static final int TOP = 24;
  private static final int BOTTOM = 180;
  private static final int LEGEND = 226;
  private static final int LINE = 16;
  private static final int MAX_LEGEND = 16;
  private static final int SHORT_LABEL = 24;
  private static final int BANDS = 16;
  private static final double CELL = 2;
  private static final int INK = Palette.LIGHT.ink();
  private static final int MARK = Palette.LIGHT.highlight();
  private static final int GRID = 0xdfe3e8;
  private static final int PAPER = 0xffffff;

  private final Surface pen;
  private final PlotScale x;
  private final PlotScale y;
  private final double right;
  private final DoubleUnaryOperator across;
  private final DoubleUnaryOperator down;
  private final List<Area> labelled = new ArrayList<>();

  /** The pixels that curves and limits pass through, by column. */
  private final BitSet[] inked = Stream.generate(BitSet::new).limit(WIDTH).toArray(BitSet[]::new);

  private boolean coloured;

  private record Area(double left, double right, double middle) {
    boolean meets(Area other) {
      return left < other.right && other.left < right && Math.abs(middle - other.middle) < LINE - 2;
    }
  }

  private PlotPainter(Surface pen, PlotScale x, PlotScale y, double right) {
    this.pen = pen;
    this.x = x;
    this.y = y;
    this.right = right;
    across = x.shares().andThen(share -> LEFT + share * (right - LEFT));
    down = y.shares().andThen(share -> BOTTOM - share * (BOTTOM - TOP));
  }

  static Block.Figure figure(Plot plot, UnitSystem units) {
    return switch (plot) {
      case Plot.Curves curves -> figure(curves, units);
      case Plot.Field field -> {
        PlotScale x = PlotScale.horizontal(field, units);
        PlotScale y = PlotScale.vertical(field, units);
        PlotScale z = PlotScale.colour(field, units);
        yield new Block.Figure(
            plot.title(),
            WIDTH,
            LEGEND + LINE,
            pen -> new PlotPainter(pen, x, y, WIDTH - 84).map(field, z));
      }
    };
  }

  private static Block.Figure figure(Plot.Curves plot, UnitSystem units) {
    PlotScale x = PlotScale.horizontal(plot, units);
    PlotScale y = PlotScale.vertical(plot, units);
    List<Plot.Limit> beyond =
        plot.limits().stream()
            .filter(limit -> !isOn(limit.vertical() ? x : y, limit.value()))
            .toList();
    List<String> remarks = new ArrayList<>();
    if (plot.series().size() > MAX_LEGEND) {
      remarks.add("and " + (plot.series().size() - MAX_LEGEND) + " more");
    }
    for (Plot.Limit limit : beyond) {
      Kind kind = (limit.vertical() ? x : y).axis().kind();
      remarks.add("Off the scale: " + limit.label() + ", " + kind.text(limit.value(), units));
    }
    List<String> names = plot.series().stream().limit(MAX_LEGEND).map(Plot.Series::label).toList();
    int columns = names.stream().allMatch(name -> name.length() <= SHORT_LABEL) ? 2 : 1;
    int lines = Math.ceilDiv(names.size(), columns);
    return new Block.Figure(
        plot.title(),
        WIDTH,
        LEGEND + LINE * (lines + remarks.size()),
        pen -> {
          PlotPainter painter = new PlotPainter(pen, x, y, WIDTH - 24);
          painter.curves(plot, beyond);
          painter.legend(names, columns);
          for (int i = 0; i < remarks.size(); i++) {
            pen.text(remarks.get(i), 10, LEGEND + LINE * (lines + i) + 4, INK, Anchor.START);
          }
        });
  }

  private static boolean isOn(PlotScale scale, double si) {
    return Math.abs(scale.shares().applyAsDouble(si) - 0.5) <= 0.5 + 1e-9;
  }

  private void curves(Plot.Curves plot, List<Plot.Limit> beyond) {
    axes(true);
    for (int i = 0; i < plot.series().size(); i++) {
      curve(plot.series().get(i), i);
    }
    List<Plot.Limit> limits =
        plot.limits().stream().filter(each -> !beyond.contains(each)).toList();
    for (Plot.Limit limit : limits) {
      double at = (limit.vertical() ? across : down).applyAsDouble(limit.value());
      pen.line(
          ink(
              limit.vertical()
                  ? new double[] {at, TOP, at, BOTTOM}
                  : new double[] {LEFT, at, right, at}),
          MARK,
          1,
          true);
    }
    marks(plot);
    for (Plot.Limit limit : limits) {
      if (limit.vertical()) {
        label(limit.label(), across.applyAsDouble(limit.value()), TOP);
      } else {
        label(limit.label(), right, down.applyAsDouble(limit.value()));
      }
    }
  }

  private void curve(Plot.Series series, int index) {
    double[] xs = DoubleStream.of(series.x()).map(across).toArray();
    double[] ys = DoubleStream.of(series.y()).map(down).toArray();
    int start = 0;
    for (int end = 0; end <= xs.length; end++) {
      if (end == xs.length || !Double.isFinite(xs[end] + ys[end])) {
        if (end == start + 1) {
          dot(xs[start], ys[start], 1.5, Palette.series(index));
        } else if (end > start) {
          stroke(ink(thinned(xs, ys, start, end)), index);
        }
        start = end + 1;
      }
    }
  }

  /** Of successive points in one pixel column, keeps the ends, the lowest and the highest. */
  private static double[] thinned(double[] xs, double[] ys, int start, int end) {
    DoubleStream.Builder points = DoubleStream.builder();
    int next = start;
    while (next < end) {
      int first = next;
      int low = first;
      int high = first;
      for (; next < end && Math.floor(xs[next]) == Math.floor(xs[first]); next++) {
        low = ys[next] < ys[low] ? next : low;
        high = ys[next] > ys[high] ? next : high;
      }
      IntStream.of(first, low, high, next - 1)
          .distinct()
          .sorted()
          .forEach(i -> points.add(xs[i]).add(ys[i]));
    }
    return points.build().toArray();
  }

  private void stroke(double[] points, int index) {
    pen.line(points, Palette.series(index), 1.6, index >= Palette.SERIES_COLOURS);
  }

  private void legend(List<String> names, int columns) {
    for (int i = 0; i < names.size(); i++) {
      double left = 10 + i % columns * (WIDTH / 2.0 - 5);
      double middle = LEGEND + i / columns * LINE + 4;
      stroke(new double[] {left, middle, left + 18, middle}, i);
      pen.text(names.get(i), left + 23, middle, INK, Anchor.START);
    }
  }

  /** Strips of one band each, which overlap a little so that no seam shows between them. */
  private void map(Plot.Field field, PlotScale z) {
    FieldSampler sampler = FieldSampler.of(field);
    DoubleUnaryOperator share = z.shares();
    int columns = (int) ((right - LEFT) / CELL);
    int rows = (int) ((BOTTOM - TOP) / CELL);
    double[] xs = IntStream.range(0, columns).mapToDouble(i -> x.si((i + 0.5) / columns)).toArray();
    for (int row = 0; row < rows; row++) {
      double at = y.si(1 - (row + 0.5) / rows);
      int[] bands =
          DoubleStream.of(xs)
              .map(each -> sampler.at(each, at))
              .map(share)
              .mapToInt(PlotPainter::band)
              .toArray();
      int start = 0;
      for (int end = 1; end <= columns; end++) {
        if (end == columns || bands[end] != bands[start]) {
          pen.box(
              LEFT + start * CELL,
              TOP + row * CELL,
              Math.min(right, LEFT + (end + 1) * CELL),
              Math.min(BOTTOM, TOP + (row + 2) * CELL),
              colour(bands[start]));
          start = end;
        }
      }
    }
    if (field.failing().length > 0) {
      new ContourPainter(pen, sampler, across, down).paint(z.units());
      pen.text("Hatched: fails", WIDTH - 10, 9, INK, Anchor.END);
    }
    coloured = true;
    axes(false);
    marks(field);
    colourBar(z);
  }

  private void colourBar(PlotScale z) {
    double height = BOTTOM - TOP;
    for (int band = BANDS - 1; band >= 0; band--) {
      pen.box(right + 8, BOTTOM - height * (band + 1) / BANDS, right + 20, BOTTOM, colour(band));
    }
    for (PlotScale.Tick tick : z.ticks()) {
      double at = BOTTOM - tick.share() * height;
      pen.line(new double[] {right + 20, at, right + 23, at}, INK, 1, false);
      pen.text(tick.label(), right + 26, at, INK, Anchor.START);
    }
    pen.text("Colour: " + z.caption(), 10, LEGEND + 4, INK, Anchor.START);
  }

  private static int band(double share) {
    return Double.isFinite(share) ? Math.clamp((long) (share * BANDS), 0, BANDS - 1) : -1;
  }

  private static int colour(int band) {
    return band < 0 ? PAPER : Palette.map((band + 0.5) / BANDS);
  }

  private void axes(boolean grid) {
    for (PlotScale.Tick tick : x.ticks()) {
      double at = LEFT + tick.share() * (right - LEFT);
      pen.line(new double[] {at, grid ? TOP : BOTTOM, at, BOTTOM + 4}, grid ? GRID : INK, 1, false);
      pen.text(tick.label(), at, BOTTOM + 13, INK);
    }
    for (PlotScale.Tick tick : y.ticks()) {
      double at = BOTTOM - tick.share() * (BOTTOM - TOP);
      pen.line(new double[] {LEFT - 4, at, grid ? right : LEFT, at}, grid ? GRID : INK, 1, false);
      pen.text(tick.label(), LEFT - 6, at, INK, Anchor.END);
    }
    pen.line(
        new double[] {LEFT, TOP, right, TOP, right, BOTTOM, LEFT, BOTTOM, LEFT, TOP},
        INK,
        0.8,
        false);
    pen.text(y.caption(), 10, 9, INK, Anchor.START);
    pen.text(
        x.caption(),
        Math.min((LEFT + right) / 2, WIDTH - pen.textWidth(x.caption()) / 2),
        BOTTOM + 31,
        INK);
  }

  private void marks(Plot plot) {
    List<Plot.Mark> marks =
        plot.marks().stream().filter(mark -> isOn(x, mark.x()) && isOn(y, mark.y())).toList();
    for (Plot.Mark mark : marks) {
      double atX = across.applyAsDouble(mark.x());
      double atY = down.applyAsDouble(mark.y());
      dot(atX, atY, 6, PAPER);
      dot(atX, atY, 4.5, MARK);
      labelled.add(new Area(atX - 4, atX + 4, atY));
    }
    marks.forEach(
        mark -> label(mark.label(), across.applyAsDouble(mark.x()), down.applyAsDouble(mark.y())));
  }

  private void dot(double atX, double atY, double size, int colour) {
    pen.fill(
        new double[] {atX - size, atY, atX, atY - size, atX + size, atY, atX, atY + size}, colour);
  }

  /** Notes where a line runs, so that labels can keep off it. */
  private double[] ink(double[] points) {
    for (int i = 2; i < points.length; i += 2) {
      double dx = points[i] - points[i - 2];
      double dy = points[i + 1] - points[i - 1];
      double length = Math.max(1, Math.hypot(dx, dy));
      for (int step = 0; step <= length; step++) {
        inked[column(points[i - 2] + dx * step / length)].set(
            (int) (points[i - 1] + dy * step / length));
      }
    }
    return points;
  }

  private static int column(double at) {
    return Math.clamp((long) at, 0, WIDTH - 1);
  }

  /** Writes beside a point, inside the frame, where it covers the least. */
  private void label(String text, double atX, double atY) {
    double width = pen.textWidth(text);
    List<Area> places = new ArrayList<>();
    for (double offset : new double[] {-11, 11, -25, 25, -40, 40}) {
      for (double wanted : new double[] {atX + 6, atX - 6 - width}) {
        double left = Math.max(LEFT + 2, Math.min(wanted, right - 3 - width));
        places.add(new Area(left, left + width, Math.clamp(atY + offset, TOP + 9, BOTTOM - 9)));
      }
    }
    Area area =
        Collections.min(
            places,
            Comparator.comparingDouble(
                place -> clutter(place) + Math.abs(place.middle() - atY) / 5));
    labelled.add(area);
    if (coloured) {
      pen.box(area.left() - 2, area.middle() - 7, area.right() + 2, area.middle() + 7, PAPER);
    }
    pen.text(text, area.left(), area.middle(), MARK, Anchor.START);
  }

  /** The number of inked pixels in an area; another label counts as a full one. */
  private double clutter(Area area) {
    int top = (int) area.middle() - LINE / 2;
    return labelled.stream().filter(area::meets).count() * WIDTH * LINE
        + IntStream.rangeClosed(column(area.left()), column(area.right()))
            .map(i -> inked[i].get(top, top + LINE).cardinality())
            .sum();
  }
}
