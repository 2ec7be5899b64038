package org.waybench.type.spring.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Arrow;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Label;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Shape;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** A body on its radial and its lateral spring, seen along +x, so that +y is on the left. */
final class SpringSketch {
  // The drawing is schematic: these are the body's half width and height, and a spring's length.
  private static final double HALF = 24;
  private static final double HEIGHT = 24;
  private static final double SPRING = 32;
  private static final double WALL = 6;
  private static final double ARROW = 18;
  private static final int BENDS = 6;

  private SpringSketch() {}

  static Sketch of(Inputs inputs) {
    Spring spring = Spring.of(inputs);
    double wall = HALF + SPRING;
    double middle = HEIGHT / 2;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Polygon.box(Style.FIXED, -wall, -SPRING - WALL, wall + WALL, -SPRING));
    shapes.add(Polygon.box(Style.FIXED, wall, -SPRING, wall + WALL, HEIGHT));
    shapes.add(Polygon.box(Style.MOVING, -HALF, 0, HALF, HEIGHT));
    addZigzag(shapes, new Point(0, 0), 0, -1);
    addZigzag(shapes, new Point(HALF, middle), 1, 0);
    shapes.add(
        new Label(
            new Point(-HALF - WALL, -SPRING / 2),
            new Caption("radialStiffness", "Radial", spring.radial(), Kind.STIFFNESS)));
    shapes.add(
        new Label(
            new Point(wall - WALL, HEIGHT + WALL),
            new Caption("lateralStiffness", "Lateral", spring.lateral(), Kind.STIFFNESS)));
    double load = inputs.number("load");
    addLoad(
        shapes,
        new Point(0, HEIGHT),
        new Point(0, HEIGHT + ARROW),
        load >= 0,
        new Caption("load", "Load", load, Kind.FORCE));
    double lateral = inputs.number("lateralLoad");
    if (lateral != 0) {
      addLoad(
          shapes,
          new Point(-HALF, middle),
          new Point(-HALF - ARROW, middle),
          lateral < 0,
          new Caption("lateralLoad", "Lateral load", lateral, Kind.FORCE));
    }
    return new Sketch("Section across the guideway, schematic", shapes);
  }

  private static void addLoad(
      List<Shape> shapes, Point face, Point outside, boolean presses, Caption caption) {
    if (presses) {
      shapes.add(new Arrow(Style.LOAD, outside, face, caption));
    } else {
      shapes.add(new Arrow(Style.LOAD, face, outside, Caption.of("")));
      shapes.add(new Label(new Point(outside.x(), outside.y() + WALL), caption));
    }
  }

  /** A spring from a point, along the unit direction (dx, dy). */
  private static void addZigzag(List<Shape> shapes, Point start, double dx, double dy) {
    Point from = start;
    for (int i = 1; i <= BENDS + 1; i++) {
      double along = SPRING * Math.min(1, (i - 0.5) / BENDS);
      double aside = i > BENDS ? 0 : i % 2 == 0 ? WALL : -WALL;
      Point to =
          new Point(start.x() + along * dx - aside * dy, start.y() + along * dy + aside * dx);
      shapes.add(new Polygon(Style.OUTLINE, List.of(from, to)));
      from = to;
    }
  }
}
