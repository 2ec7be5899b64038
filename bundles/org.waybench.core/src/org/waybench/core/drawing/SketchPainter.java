package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.UnitSystem;

/**
 * Draws a sketch as large as its box allows, captions included.
 *
 * @param highlighted the parameter being edited, or the empty string
 */
public record SketchPainter(Palette palette, UnitSystem system, String highlighted) {
  private static final int FITTING_STEPS = 14;
  private static final int CIRCLE_STEPS = 72;
  private static final double MARGIN = 4;
  private static final double HEAD = 7;
  private static final double SMALLEST_SHARE = 0.3;

  /** From a sketch's coordinates to pixels. */
  private record View(double scale, double x0, double y0) {
    Sketch.Point of(Sketch.Point point) {
      return new Sketch.Point(x0 + scale * point.x(), y0 - scale * point.y());
    }
  }

  /** Draws into the box with the given corner and size. */
  public void paint(Sketch sketch, Pen pen, double left, double top, double width, double height) {
    Extent shapes = new Extent(pen, false);
    draw(sketch, shapes, new View(1e9, 0, 0));
    double high = 1e9 * Math.min(width / shapes.width(), height / shapes.height());
    if (!(high > 0 && Double.isFinite(high))) {
      return;
    }
    // Text keeps its size, so the extent is not proportional to the scale: bisect.
    double low = SMALLEST_SHARE * high;
    for (int step = 0; step < FITTING_STEPS; step++) {
      double middle = (low + high) / 2;
      Extent extent = extent(sketch, pen, middle);
      if (extent.width() <= width - 2 * MARGIN && extent.height() <= height - 2 * MARGIN) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Extent extent = extent(sketch, pen, low);
    draw(
        sketch,
        pen,
        new View(low, left + width / 2 - extent.middleX(), top + height / 2 - extent.middleY()));
  }

  private Extent extent(Sketch sketch, Pen pen, double scale) {
    Extent extent = new Extent(pen, true);
    draw(sketch, extent, new View(scale, 0, 0));
    return extent;
  }

  private void draw(Sketch sketch, Pen pen, View view) {
    for (Sketch.Shape shape : sketch.shapes()) {
      switch (shape) {
        case Sketch.Polygon polygon -> outline(pen, view, polygon.style(), polygon.points());
        case Sketch.Circle circle -> outline(pen, view, circle.style(), points(circle));
        case Sketch.Arrow arrow -> arrow(pen, view, arrow);
        case Sketch.Dimension dimension -> dimension(pen, view, dimension);
        case Sketch.Label label ->
            caption(pen, label.caption(), view.of(label.at()), 0, 0, palette.ink());
      }
    }
  }

  private void outline(Pen pen, View view, Sketch.Style style, List<Sketch.Point> points) {
    List<Sketch.Point> all = new ArrayList<>(points.stream().map(view::of).toList());
    boolean solid = style.compareTo(Sketch.Style.OUTLINE) < 0 && !all.isEmpty();
    if (solid) {
      all.add(all.getFirst());
    }
    double[] flat = all.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y())).toArray();
    if (solid) {
      pen.fill(flat, palette.of(style));
    }
    if (style != Sketch.Style.OIL) {
      pen.line(
          flat, solid ? palette.ink() : palette.of(style), 1, style == Sketch.Style.CENTRE_LINE);
    }
  }

  private void arrow(Pen pen, View view, Sketch.Arrow arrow) {
    Sketch.Point from = view.of(arrow.from());
    Sketch.Point to = view.of(arrow.to());
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    int colour = colour(arrow.caption(), palette.of(arrow.style()));
    pen.line(new double[] {from.x(), from.y(), to.x(), to.y()}, colour, 2, false);
    head(pen, to, angle, 1.4 * HEAD, colour);
    caption(pen, arrow.caption(), from, -Math.cos(angle), -Math.sin(angle), colour);
  }

  private void dimension(Pen pen, View view, Sketch.Dimension dimension) {
    Sketch.Point from = view.of(dimension.from());
    Sketch.Point to = view.of(dimension.to());
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    double leftX = Math.sin(angle);
    double leftY = -Math.cos(angle);
    double offset = dimension.offset() * view.scale();
    Sketch.Point a = new Sketch.Point(from.x() + offset * leftX, from.y() + offset * leftY);
    Sketch.Point b = new Sketch.Point(to.x() + offset * leftX, to.y() + offset * leftY);
    int colour = colour(dimension.caption(), palette.ink());
    double width = colour == palette.ink() ? 1 : 2;
    pen.line(
        new double[] {from.x(), from.y(), a.x(), a.y(), b.x(), b.y(), to.x(), to.y()},
        colour,
        width,
        false);
    // Heads that do not fit between the lines point at them from outside.
    double turn = Math.hypot(b.x() - a.x(), b.y() - a.y()) < 2.5 * HEAD ? Math.PI : 0;
    head(pen, a, angle + Math.PI + turn, HEAD, colour);
    head(pen, b, angle + turn, HEAD, colour);
    double side = offset < 0 ? -1 : 1;
    Sketch.Point middle = new Sketch.Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    caption(pen, dimension.caption(), middle, side * leftX, side * leftY, colour);
  }

  /** Writes a caption beside a point, in the given direction from it. */
  private void caption(
      Pen pen, Sketch.Caption caption, Sketch.Point at, double dx, double dy, int ink) {
    String text = caption.text(system);
    if (!text.isEmpty()) {
      pen.text(
          text,
          at.x() + dx * (pen.textWidth(text) / 2 + MARGIN),
          at.y() + dy * (pen.textHeight() / 2 + MARGIN / 2),
          colour(caption, ink));
    }
  }

  private int colour(Sketch.Caption caption, int otherwise) {
    return !highlighted.isEmpty() && caption.parameter().equals(highlighted)
        ? palette.highlight()
        : otherwise;
  }

  private static void head(Pen pen, Sketch.Point tip, double angle, double size, int colour) {
    double spread = 0.35;
    pen.fill(
        new double[] {
          tip.x(),
          tip.y(),
          tip.x() - size * Math.cos(angle + spread),
          tip.y() - size * Math.sin(angle + spread),
          tip.x() - size * Math.cos(angle - spread),
          tip.y() - size * Math.sin(angle - spread)
        },
        colour);
  }

  private static List<Sketch.Point> points(Sketch.Circle circle) {
    return Arrays.stream(Plot.steps(0, 2 * Math.PI, CIRCLE_STEPS + 1))
        .mapToObj(
            angle ->
                new Sketch.Point(
                    circle.centre().x() + circle.radius() * Math.cos(angle),
                    circle.centre().y() + circle.radius() * Math.sin(angle)))
        .toList();
  }
}
