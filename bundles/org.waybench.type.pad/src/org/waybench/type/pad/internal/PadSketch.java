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

  private PadSketch() {}

  /** The film is NaN if the pad does not float. */
  static Sketch of(Running running, double film) {
    List<Shape> shapes = new ArrayList<>(section(running, film));
    shapes.addAll(face(running.pad()));
    shapes.addAll(ControllerDrawings.symbol(running.feed(), new Point(WIDTH / 2, TOP)));
    return new Sketch("Section along the travel, and the pad's face", shapes);
  }

  private static List<Shape> section(Running running, double film) {
    Pad pad = running.pad();
    double start = WIDTH * pad.endLand() / pad.width();
    double end = WIDTH - start;
    double slope = running.tilt() > 0 ? 0.07 : 0;
    double thick = THIN + slope * WIDTH;
    double left = WIDTH / 2 - Math.min(2, (end - start) / 4);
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
            new Caption("width", "width", pad.width(), Kind.LENGTH)),
        new Arrow(
            Style.LOAD,
            new Point(30 - head, -16),
            new Point(head, -16),
            new Caption("speed", "bed", Math.abs(running.speed()), Kind.SPEED)));
  }

  /** The face keeps the recess's proportions, but its own only within what fits. */
  private static List<Shape> face(Pad pad) {
    double width = FACE * Math.clamp(pad.width() / pad.length(), 0.5, 1);
    double length = FACE * Math.clamp(pad.length() / pad.width(), 0.5, 1);
    double left = FACE_RIGHT - width;
    double bottom = 14 - length / 2;
    double top = bottom + length;
    double endLand = width * pad.endLand() / pad.width();
    double sideLand = length * pad.sideLand() / pad.length();
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Polygon.box(Style.FIXED, left, bottom, FACE_RIGHT, top));
    shapes.add(
        Polygon.box(
            Style.OIL, left + endLand, bottom + sideLand, FACE_RIGHT - endLand, top - sideLand));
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
