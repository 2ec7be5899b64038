package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Arrow;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Dimension;
import org.waybench.core.results.Sketch.Label;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Shape;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;

/**
 * A section along the axis, with the slider travelling left and loaded downwards. The gaps are
 * exaggerated, the thinnest most; taper and land are in proportion to each other.
 */
final class SlidewaySketch {
  private static final int MOST_SECTIONS = 4;
  private static final double LENGTH = 220;
  private static final double RADIUS = 30;
  private static final double WALL = 5;
  private static final double GAP = 6;
  private static final double OVERHANG = 6;
  private static final double STEP = 8;

  private final Slideway way;
  private final int count;
  private final double pitch;
  private final double taper;
  private final double depth;
  private final double bore;
  private final double sag;
  private final double slope;
  private final List<Shape> shapes = new ArrayList<>();

  private SlidewaySketch(Slideway way, double eccentricity) {
    this.way = way;
    Slider slider = way.slider();
    count = Math.min(way.sections(), MOST_SECTIONS);
    pitch = LENGTH / count;
    taper = pitch / (1 + slider.land());
    depth = GAP * Math.clamp(1.5 * Math.sqrt(slider.depth()), 0.3, 1.5);
    bore = RADIUS + GAP;
    sag = 0.8 * GAP * Math.clamp(eccentricity, -1, 1);
    slope = Math.clamp(slider.tilt() * GAP / taper, -2 * GAP / LENGTH, 2 * GAP / LENGTH);
  }

  /** The sketch, with the slider where it runs; centred if it has no film. */
  static Sketch of(Running running, Demand demand) {
    Operation operation = Operation.of(running, demand);
    SlidewaySketch sketch =
        new SlidewaySketch(
            running.way(), operation.floating().map(Operation.Floating::eccentricity).orElse(0.0));
    sketch.bodies();
    sketch.dimensions();
    Optional<Operation.Floating> point = operation.floating();
    double given = demand instanceof Demand.Load load ? load.force() : Double.NaN;
    sketch.motion(running.speed(), point.map(Operation.Floating::load).orElse(given));
    point.ifPresent(each -> sketch.film(running.minFilm(each.eccentricity())));
    return new Sketch("Section along the axis, gaps exaggerated", sketch.shapes);
  }

  /** The sketch of a stroke, whose thinnest film is drawn below. */
  static Sketch of(Running running, Orbit orbit) {
    Orbit.State state = orbit.thinnest();
    SlidewaySketch sketch = new SlidewaySketch(running.way(), Math.abs(state.eccentricity()));
    sketch.bodies();
    sketch.dimensions();
    sketch.motion(Math.abs(orbit.fastest().speed()), orbit.largestLoad());
    if (orbit.isSettled()) {
      sketch.film(running.minFilm(state.eccentricity()));
    }
    return new Sketch("Thinnest film, top speed and largest load; gaps exaggerated", sketch.shapes);
  }

  private void bodies() {
    double right = LENGTH + OVERHANG;
    shapes.add(Polygon.box(Style.OIL, -OVERHANG, -bore, right, bore));
    shapes.add(Polygon.box(Style.FIXED, -OVERHANG, bore, right, bore + WALL));
    shapes.add(Polygon.box(Style.FIXED, -OVERHANG, -bore - WALL, right, -bore));
    List<Point> outline = new ArrayList<>(side(1));
    outline.addAll(side(-1).reversed());
    outline.add(outline.get(0));
    shapes.add(new Polygon(Style.MOVING, outline));
    shapes.add(Polygon.of(Style.CENTRE_LINE, -OVERHANG - 3, 0, right + 3, 0));
    if (way.grooved()) {
      shapes.add(Polygon.box(Style.OUTLINE, -OVERHANG, -1.5, right, 1.5));
      shapes.add(new Label(new Point(LENGTH / 2, -11), words("grooves", "Two oil grooves")));
    }
    String sections = way.sections() == 1 ? "1 section" : way.sections() + " sections";
    String drawn = count < way.sections() ? ", " + count + " drawn" : "";
    shapes.add(new Label(new Point(0.22 * LENGTH, 8), words("sections", sections + drawn)));
    if (way.tilt() != 0) {
      Caption tilt = new Caption("tilt", "Tilt", way.tilt(), Kind.TILT);
      shapes.add(new Label(new Point(0.8 * LENGTH, 8), tilt));
    }
  }

  private List<Point> side(int sign) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      points.add(onSlider(k * pitch, sign * (RADIUS - depth)));
      points.add(onSlider(k * pitch + taper, sign * RADIUS));
      points.add(onSlider((k + 1) * pitch, sign * RADIUS));
    }
    return points;
  }

  private Point onSlider(double x, double y) {
    double pivot = (LENGTH - pitch + taper) / 2;
    return new Point(x, Math.clamp(y - sag + slope * (x - pivot), -bore, bore));
  }

  private void dimensions() {
    double bottom = -bore - WALL;
    Point knee = new Point(taper, bottom);
    measure(new Point(0, bottom), knee, -STEP, "taperLength", "L", way.taperLength(), Kind.LENGTH);
    if (way.landLength() > 0) {
      Point start = new Point(LENGTH - pitch + taper, bottom);
      measure(
          start,
          new Point(LENGTH, bottom),
          -STEP,
          "landLength",
          "Land",
          way.landLength(),
          Kind.LENGTH);
    }
    Point top = onSlider(LENGTH, RADIUS);
    double beyond = -OVERHANG - STEP;
    measure(onSlider(LENGTH, -RADIUS), top, beyond, "diameter", "⌀", way.diameter(), Kind.LENGTH);
    measure(
        onSlider(0, RADIUS - depth),
        onSlider(0, RADIUS),
        OVERHANG + STEP,
        "profileDepth",
        "t",
        way.profileDepth(),
        Kind.FILM);
    Caption clearance = new Caption("clearance", "Clearance on ⌀", way.clearance(), Kind.FILM);
    shapes.add(
        new Arrow(
            Style.OUTLINE,
            new Point(LENGTH, bore + WALL + STEP),
            new Point(LENGTH, (top.y() + bore) / 2),
            clearance));
  }

  private void motion(double velocity, double load) {
    double above = bore + WALL + STEP;
    Caption speed = new Caption("speed", "v", velocity, Kind.SPEED);
    shapes.add(new Arrow(Style.LOAD, new Point(14, above), new Point(-OVERHANG, above), speed));
    Point tip = onSlider(0.52 * LENGTH, 0);
    Caption force = new Caption("load", "Load", load, Kind.FORCE);
    shapes.add(new Arrow(Style.LOAD, new Point(tip.x(), above), tip, force));
  }

  private void film(double minFilm) {
    Caption film = new Caption("eccentricity", "h min", minFilm, Kind.FILM);
    shapes.add(
        new Arrow(
            Style.OUTLINE, new Point(-OVERHANG - STEP, 1 - bore), new Point(0, 1 - bore), film));
  }

  private void measure(
      Point from, Point to, double offset, String parameter, String words, double si, Kind kind) {
    shapes.add(new Dimension(from, to, offset, new Caption(parameter, words, si, kind)));
  }

  private static Caption words(String parameter, String text) {
    return new Caption(parameter, text, Double.NaN, Kind.NUMBER);
  }
}
