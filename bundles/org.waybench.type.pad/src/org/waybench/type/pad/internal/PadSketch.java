package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Arrow;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Dimension;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Shape;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;

/** A section along the travel, with the film exaggerated, beside the pad's face. */
final class PadSketch {
  private static final double WIDTH = 100;
  private static final double THIN = 6;
  private static final double TOP = 36;
  private static final double ROOF = 24;
  private static final double FACE = 60;
  private static final double FACE_RIGHT = 185;
  private static final double FACE_MIDDLE = 14;
  private static final double SLOPE = 0.07;

  private PadSketch() {}

  /** The film is NaN if the pad does not float. */
  static Sketch of(Running running, double film) {
    List<Shape> shapes = new ArrayList<>(section(running, film));
    shapes.addAll(divider(running));
    shapes.addAll(running.pad().round() ? roundFace(running.pad()) : face(running.pad()));
    shapes.addAll(ControllerDrawings.symbol(running.feed(), new Point(WIDTH / 2, TOP)));
    return new Sketch("Section along the travel, and the pad's face", shapes);
  }

  private static List<Shape> section(Running running, double film) {
    Pad pad = running.pad();
    double start = WIDTH * pad.endLand() / pad.width();
    double end = WIDTH - start;
    double slope = running.tilt() > 0 ? SLOPE : 0;
    double thick = THIN + slope * WIDTH;
    double left = inlet(pad) - inletRadius(pad);
    double right = WIDTH - left;
    double head = running.speed() < 0 ? 30 : 0;
    return List.of(
        Polygon.box(Style.OIL, 0, 0, WIDTH, TOP),
        Polygon.box(Style.MOVING, -8, -8, WIDTH + 8, 0),
        Polygon.of(
            Style.FIXED,
            0,
            THIN,
            start,
            THIN + slope * start,
            start,
            ROOF,
            left,
            ROOF,
            left,
            TOP,
            0,
            TOP),
        Polygon.of(
            Style.FIXED,
            WIDTH,
            thick,
            end,
            THIN + slope * end,
            end,
            ROOF,
            right,
            ROOF,
            right,
            TOP,
            WIDTH,
            TOP),
        new Dimension(
            new Point(0, 0), new Point(0, THIN), 12, new Caption("minFilm", "h0", film, Kind.FILM)),
        new Dimension(
            new Point(0, TOP),
            new Point(WIDTH, TOP),
            6,
            pad.round()
                ? new Caption("outerDiameter", "diameter", pad.width(), Kind.LENGTH)
                : new Caption("width", "width", pad.width(), Kind.LENGTH)),
        new Arrow(
            Style.LOAD,
            new Point(30 - head, -16),
            new Point(head, -16),
            new Caption("speed", "bed", Math.abs(running.speed()), Kind.SPEED)));
  }

  /** Where the first recess is fed: in its middle. */
  private static double inlet(Pad pad) {
    return pad.recesses() == 1 ? WIDTH / 2 : WIDTH * pad.firstRecess() / pad.width();
  }

  private static double inletRadius(Pad pad) {
    double recess =
        pad.recesses() == 1 ? pad.recessWidth() : (pad.recessWidth() - pad.divider()) / 2;
    return Math.min(2, WIDTH * recess / pad.width() / 4);
  }

  /** The part of the section between two inlets, with the land that divides the recesses. */
  private static List<Shape> divider(Running running) {
    Pad pad = running.pad();
    if (pad.recesses() == 1) {
      return List.of();
    }
    double slope = running.tilt() > 0 ? SLOPE : 0;
    double inlet = inlet(pad) + inletRadius(pad);
    double from = WIDTH * (1 - pad.divider() / pad.width()) / 2;
    double to = WIDTH - from;
    return List.of(
        Polygon.of(
            Style.FIXED,
            inlet,
            TOP,
            inlet,
            ROOF,
            from,
            ROOF,
            from,
            THIN + slope * from,
            to,
            THIN + slope * to,
            to,
            ROOF,
            WIDTH - inlet,
            ROOF,
            WIDTH - inlet,
            TOP));
  }

  private static List<Shape> roundFace(Pad pad) {
    Point centre = new Point(FACE_RIGHT - FACE / 2, FACE_MIDDLE);
    double recess = FACE / 2 * pad.recessWidth() / pad.width();
    return List.of(
        new Sketch.Circle(Style.FIXED, centre, FACE / 2),
        new Sketch.Circle(Style.OIL, centre, recess),
        new Dimension(
            new Point(centre.x() - recess, centre.y()),
            new Point(centre.x() + recess, centre.y()),
            FACE / 2 + 5,
            new Caption("recessDiameter", "recess", pad.recessWidth(), Kind.LENGTH)));
  }

  /** One box for each recess, on a face of this size with its lower left corner at a point. */
  private static List<Shape> recesses(Pad pad, Point corner, double width, double length) {
    List<Shape> shapes = new ArrayList<>();
    for (double[] x : bands(pad.width(), pad.recessWidth(), pad.divider())) {
      for (double[] y : bands(pad.length(), pad.recessLength(), pad.sideDivider())) {
        shapes.add(
            Polygon.box(
                Style.OIL,
                corner.x() + width * x[0],
                corner.y() + length * y[0],
                corner.x() + width * x[1],
                corner.y() + length * y[1]));
      }
    }
    if (pad.recesses() > 1) {
      shapes.add(
          new Sketch.Label(
              new Point(corner.x() + width / 2, corner.y() - 15),
              new Caption("dividerWidth", "dividing land", pad.divider(), Kind.LENGTH)));
    }
    return shapes;
  }

  /** Where the recesses begin and end in one direction, as shares of the pad's size. */
  private static double[][] bands(double size, double outline, double divider) {
    double edge = (1 - outline / size) / 2;
    double middle = (1 - divider / size) / 2;
    return divider == 0
        ? new double[][] {{edge, 1 - edge}}
        : new double[][] {{edge, middle}, {1 - middle, 1 - edge}};
  }

  /** The face keeps the recess's proportions, but its own only within what fits. */
  private static List<Shape> face(Pad pad) {
    double width = FACE * Math.clamp(pad.width() / pad.length(), 0.5, 1);
    double length = FACE * Math.clamp(pad.length() / pad.width(), 0.5, 1);
    double left = FACE_RIGHT - width;
    double bottom = FACE_MIDDLE - length / 2;
    double top = bottom + length;
    double endLand = width * pad.endLand() / pad.width();
    double sideLand = length * pad.sideLand() / pad.length();
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Polygon.box(Style.FIXED, left, bottom, FACE_RIGHT, top));
    shapes.addAll(recesses(pad, new Point(left, bottom), width, length));
    shapes.add(
        new Dimension(
            new Point(left + endLand, top - sideLand),
            new Point(FACE_RIGHT - endLand, top - sideLand),
            sideLand + 5,
            new Caption("recessWidth", "recess", pad.recessWidth(), Kind.LENGTH)));
    if (pad.leaksSideways()) {
      shapes.add(
          new Dimension(
              new Point(FACE_RIGHT - endLand, bottom + sideLand),
              new Point(FACE_RIGHT - endLand, top - sideLand),
              -endLand - 5,
              new Caption("recessLength", "", pad.recessLength(), Kind.LENGTH)));
    }
    shapes.add(
        new Sketch.Label(
            new Point(left + width / 2, bottom - 7),
            new Caption("length", "length", pad.length(), Kind.LENGTH)));
    return shapes;
  }
}
