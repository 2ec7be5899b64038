package org.waybench.engine.internal.axis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.units.Kind;

/**
 * Adds dimensions and coordinate axes around a finished sketch. Each side takes one dimension, so
 * that captions stay apart.
 */
final class SketchMeasures {
  /** A shorter length, in m, gets no dimension. */
  private static final double SHORTEST = 1e-6;

  private final List<Sketch.Shape> shapes;
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();
  private final double gap;

  SketchMeasures(List<Sketch.Shape> shapes) {
    this.shapes = shapes;
    for (Point point : shapes.stream().flatMap(SketchMeasures::points).toList()) {
      across.accept(point.x());
      up.accept(point.y());
    }
    gap = 0.09 * Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
  }

  /** A spacing. Its lines start under the sketch, where they cross no caption. */
  void below(DoubleSummaryStatistics places) {
    double from = places.getMin();
    double to = places.getMax();
    double y = up.getMin() - 0.6 * gap;
    add(new Point(from, y), new Point(to, y), -0.6 * gap, "", to - from);
  }

  /** The distance of a point to the right of the origin, with its sign. */
  void above(String words, Point point) {
    add(
        new Point(Math.min(0, point.x()), point.y()),
        new Point(Math.max(0, point.x()), point.y()),
        up.getMax() + gap - point.y(),
        words,
        point.x());
  }

  /**
   * The distance between two heights, with its sign. Its lines start at x, and lead away from the
   * force's caption.
   */
  void beside(String words, double x, double from, double to) {
    boolean captionOnRight =
        shapes.stream()
            .anyMatch(
                shape ->
                    shape instanceof Sketch.Arrow arrow
                        && !Double.isNaN(arrow.caption().si())
                        && arrow.from().x() > x);
    add(
        new Point(x, Math.min(from, to)),
        new Point(x, Math.max(from, to)),
        captionOnRight ? x - across.getMin() + gap / 2 : x - across.getMax() - gap / 2,
        words,
        to - from);
  }

  /** A cross at the origin, and the directions beside the sketch. */
  void axes(String toRight, String upwards) {
    shapes.add(Sketch.Polygon.of(Sketch.Style.OUTLINE, -gap / 3, 0, gap / 3, 0));
    shapes.add(Sketch.Polygon.of(Sketch.Style.OUTLINE, 0, -gap / 3, 0, gap / 3));
    Point corner = new Point(across.getMin() - 2.2 * gap, up.getMin() - gap);
    direction(corner, gap, 0, toRight);
    direction(corner, 0, gap, upwards);
  }

  private void direction(Point from, double x, double y, String name) {
    Point tip = new Point(from.x() + 1.4 * x, from.y() + 1.4 * y);
    shapes.add(new Sketch.Arrow(Sketch.Style.OUTLINE, from, tip, Sketch.Caption.of("")));
    shapes.add(
        new Sketch.Label(new Point(tip.x() + x / 2, tip.y() + y / 2), Sketch.Caption.of(name)));
  }

  private void add(Point from, Point to, double offset, String words, double value) {
    if (Math.abs(value) > SHORTEST) {
      Sketch.Caption caption = new Sketch.Caption("", words, value, Kind.LENGTH);
      shapes.add(new Sketch.Dimension(from, to, offset, caption));
    }
  }

  private static Stream<Point> points(Sketch.Shape shape) {
    return switch (shape) {
      case Sketch.Polygon polygon -> polygon.points().stream();
      case Sketch.Circle circle ->
          Stream.of(-circle.radius(), circle.radius())
              .map(r -> new Point(circle.centre().x() + r, circle.centre().y() + r));
      case Sketch.Arrow arrow -> Stream.of(arrow.from(), arrow.to());
      case Sketch.Dimension dimension -> Stream.of(dimension.from(), dimension.to());
      case Sketch.Label label -> Stream.of(label.at());
    };
  }
}
