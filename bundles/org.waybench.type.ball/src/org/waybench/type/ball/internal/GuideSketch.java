package org.waybench.type.ball.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Arrow;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Circle;
import org.waybench.core.results.Sketch.Dimension;
import org.waybench.core.results.Sketch.Label;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Shape;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;

/** A section across the rail, with the balls enlarged and their loaded diagonals drawn. */
final class GuideSketch {
  private static final double ROW = 30;
  private static final double BALL = 9;
  private static final double SIDE = 54;
  private static final double TOP = 26;
  private static final double FOOT = -24;

  private GuideSketch() {}

  static Sketch of(Guide guide, double load) {
    List<Shape> shapes = new ArrayList<>();
    double inner = ROW + 2;
    shapes.add(Polygon.box(Style.FIXED, 2 - ROW, FOOT, ROW - 2, 13));
    shapes.add(
        Polygon.of(
            Style.MOVING,
            -SIDE,
            -15,
            -SIDE,
            TOP,
            SIDE,
            TOP,
            SIDE,
            -15,
            inner,
            -15,
            inner,
            16,
            -inner,
            16,
            -inner,
            -15));
    double angle = guide.balls().map(Balls::angle).orElse(Math.PI / 4);
    boolean both = guide.split(load).light() > 0;
    for (int side = -1; side <= 1; side += 2) {
      shapes.add(new Circle(Style.ACCENT, new Point(side * ROW, 0), BALL));
      double dx = side * BALL * Math.cos(angle);
      double dy = (load < 0 ? -1 : 1) * BALL * Math.sin(angle);
      shapes.add(Polygon.of(Style.OUTLINE, side * ROW - dx, -dy, side * ROW + dx, dy));
      if (both) {
        shapes.add(Polygon.of(Style.CENTRE_LINE, side * ROW - dx, dy, side * ROW + dx, -dy));
      }
    }
    Point above = new Point(0, TOP + 12);
    Point face = new Point(0, TOP);
    Caption force = new Caption("load", "Load", load, Kind.FORCE);
    if (load < 0) {
      shapes.add(new Arrow(Style.LOAD, face, above, Caption.of("")));
      shapes.add(new Label(new Point(0, TOP + 18), force));
    } else {
      shapes.add(new Arrow(Style.LOAD, above, face, force));
    }
    pointAt(shapes, -1, -10, new Caption("preload", "Preload", guide.preload(), Kind.FORCE));
    if (guide.balls().isPresent()) {
      geometry(shapes, guide.balls().get());
    }
    return new Sketch("Section across the rail, not to scale", shapes);
  }

  private static void geometry(List<Shape> shapes, Balls balls) {
    String row = balls.perRow() + " balls a row, ⌀";
    pointAt(shapes, -1, 12, new Caption("ballDiameter", row, balls.diameter(), Kind.LENGTH));
    pointAt(shapes, 1, 12, new Caption("contactAngle", "Contact angle", balls.angle(), Kind.ANGLE));
    String groove = balls.rail().equals(balls.carriage()) ? "Conformity" : "Block conformity";
    pointAt(
        shapes,
        1,
        -10,
        new Caption(
            balls.rail().equals(balls.carriage()) ? "conformity" : "carriageConformity",
            groove,
            balls.carriage().conformity(),
            Kind.NUMBER));
    Caption width = new Caption("railWidth", "Rows", balls.width(), Kind.LENGTH);
    shapes.add(new Dimension(new Point(-ROW, -BALL), new Point(ROW, -BALL), FOOT + 4, width));
  }

  private static void pointAt(List<Shape> shapes, int side, double height, Caption caption) {
    Point tail = new Point(side * (SIDE + 6), height);
    Point tip = new Point(side * (ROW + 0.85 * BALL), Math.copySign(0.5 * BALL, height));
    shapes.add(new Arrow(Style.OUTLINE, tail, tip, caption));
  }
}
