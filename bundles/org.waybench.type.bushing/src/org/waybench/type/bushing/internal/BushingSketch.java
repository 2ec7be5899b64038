package org.waybench.type.bushing.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Plot;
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

/**
 * Two sections of a bushing that is pressed down on its shaft. The contact arc is true to angle.
 */
final class BushingSketch {
  private static final double RADIUS = 20;
  private static final double GAP = 4;
  private static final double WALL = 6;
  private static final double HOUSING = 6;
  private static final double OUTSIDE = RADIUS + GAP + WALL + HOUSING;
  private static final double SHAFT = 150;
  private static final double END_VIEW = 215;
  private static final double STEP = 9;

  private final Bushing bushing;
  private final List<Shape> shapes = new ArrayList<>();

  private BushingSketch(Bushing bushing) {
    this.bushing = bushing;
  }

  static Sketch of(Bushing bushing, double load) {
    BushingSketch sketch = new BushingSketch(bushing);
    sketch.along(load);
    sketch.across(bushing.pair().isElastic() ? bushing.arc(load).halfAngle() : 0);
    return new Sketch("Sections along and across the shaft, clearance exaggerated", sketch.shapes);
  }

  /** The bushing's axis is y = 0, so the shaft lies one gap higher. */
  private void along(double load) {
    double half = Math.clamp(RADIUS * bushing.length() / bushing.diameter(), 10, 0.4 * SHAFT);
    double left = SHAFT / 2 - half;
    double right = SHAFT / 2 + half;
    double bore = RADIUS + GAP;
    for (int side = -1; side <= 1; side += 2) {
      shapes.add(Polygon.box(Style.MOVING, left, side * (bore + WALL), right, side * OUTSIDE));
      shapes.add(Polygon.box(Style.ACCENT, left, side * bore, right, side * (bore + WALL)));
    }
    shapes.add(Polygon.box(Style.FIXED, 0, GAP - RADIUS, SHAFT, bore));
    shapes.add(Polygon.of(Style.CENTRE_LINE, -3, GAP, SHAFT + 3, GAP));
    shapes.add(
        new Dimension(
            new Point(0, GAP - RADIUS),
            new Point(0, bore),
            STEP,
            new Caption("diameter", "⌀", bushing.diameter(), Kind.LENGTH)));
    shapes.add(
        new Dimension(
            new Point(left, -OUTSIDE),
            new Point(right, -OUTSIDE),
            -STEP,
            new Caption("length", "Length", bushing.length(), Kind.LENGTH)));
    shapes.add(
        new Arrow(
            Style.LOAD,
            new Point(SHAFT / 2, OUTSIDE + 1.5 * STEP),
            new Point(SHAFT / 2, OUTSIDE),
            new Caption("load", "Load", load, Kind.FORCE)));
  }

  private void across(double halfAngle) {
    Point centre = new Point(END_VIEW, 0);
    shapes.add(new Circle(Style.MOVING, centre, OUTSIDE));
    shapes.add(new Circle(Style.ACCENT, centre, RADIUS + GAP + WALL));
    shapes.add(new Circle(Style.MOVING, centre, RADIUS + GAP));
    shapes.add(new Circle(Style.FIXED, new Point(END_VIEW, GAP), RADIUS));
    List<Point> sector = new ArrayList<>();
    sector.add(new Point(END_VIEW, GAP));
    for (double angle : Plot.steps(-halfAngle, halfAngle, 25)) {
      sector.add(new Point(END_VIEW + RADIUS * Math.sin(angle), GAP + RADIUS * Math.cos(angle)));
    }
    sector.add(sector.getFirst());
    shapes.add(new Polygon(Style.REACTION, sector));
    shapes.add(
        new Label(
            new Point(END_VIEW, OUTSIDE + STEP),
            new Caption("", "Contact ±", halfAngle, Kind.ANGLE)));
    boolean fitted = bushing.tightest().isPresent();
    Caption clearance =
        new Caption(
            fitted ? "fit" : "radialClearance",
            fitted ? "Radial clearance ≤" : "Radial clearance",
            bushing.clearance(),
            Kind.FILM);
    shapes.add(
        new Arrow(
            Style.OUTLINE,
            new Point(END_VIEW, -OUTSIDE - STEP),
            new Point(END_VIEW, -RADIUS),
            clearance));
  }
}
