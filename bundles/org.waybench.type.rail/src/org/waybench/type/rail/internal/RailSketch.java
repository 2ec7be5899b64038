package org.waybench.type.rail.internal;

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
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Loading;
import org.waybench.materials.PartProperty;
import org.waybench.materials.RailBlock;

/** A section through a block on its rail, with its sizes and loads. */
final class RailSketch {
  // The section is schematic: these are its half widths and heights.
  private static final double RAIL = 20;
  private static final double BLOCK = 52;
  private static final double TOP = 30;
  private static final double SKIRT = -18;
  private static final double FOOT = -28;
  private static final double ROW = 8;
  private static final double RADIUS = 5;

  private final Rail rail;
  private final Geometry geometry;
  private final Outline outline;
  private final Loading loading;

  /** The block's outer sizes in m, NaN where they are not known. The height includes the rail. */
  private record Outline(double width, double height) {
    static final Outline UNKNOWN = new Outline(Double.NaN, Double.NaN);

    static Outline of(RailBlock part) {
      return new Outline(
          part.number(PartProperty.BLOCK_WIDTH), part.number(PartProperty.BLOCK_HEIGHT));
    }
  }

  RailSketch(Inputs inputs) {
    rail = RailReader.read(inputs);
    outline = Parts.of(inputs).map(Outline::of).orElse(Outline.UNKNOWN);
    loading = rail.block().under(inputs.number("load"), inputs.number("lateralLoad"), 0);
    geometry = rail.block().geometry();
  }

  /** Seen along +x, so that +y is on the left. Only a loaded track has a contact line. */
  Sketch section() {
    List<Shape> shapes = new ArrayList<>();
    double head = ROW + 4;
    double gap = RAIL + 3;
    shapes.add(
        mirrored(
            Style.FIXED,
            RAIL,
            FOOT,
            RAIL,
            SKIRT - 2,
            RAIL - 6,
            SKIRT + 3,
            RAIL - 6,
            -head + 2,
            RAIL + 1,
            -2,
            RAIL + 1,
            2,
            RAIL - 6,
            head - 2,
            RAIL - 6,
            head + 1));
    shapes.add(
        mirrored(Style.MOVING, BLOCK, TOP, BLOCK, SKIRT, gap, SKIRT, gap, head + 4, 0, head + 4));
    for (Track track : Track.ALL) {
      shapes.add(element(centre(track), direction(track)));
    }
    for (Track track : Track.ALL) {
      if (loading.contacts().get(track.ordinal() * geometry.perTrack()).force() > 0) {
        Point at = centre(track);
        double dx = 1.7 * RADIUS * Math.cos(direction(track));
        double dy = 1.7 * RADIUS * Math.sin(direction(track));
        shapes.add(Polygon.of(Style.OUTLINE, at.x() - dx, at.y() - dy, at.x() + dx, at.y() + dy));
      }
    }
    addLoads(shapes);
    shapes.add(
        new Arrow(
            Style.OUTLINE,
            new Point(BLOCK + 6, TOP + 12),
            new Point(BLOCK - 12, TOP - 5),
            length("bodyLength", "Body length", rail.figures().bodyLength())));
    Point row = centre(Track.LEFT_PULL);
    shapes.add(
        new Arrow(
            Style.OUTLINE,
            new Point(-BLOCK - 6, -12),
            new Point(row.x() - RADIUS, row.y()),
            new Caption("preload", "Preload", rail.preload(), Kind.FORCE)));
    shapes.add(
        new Dimension(
            new Point(-RAIL, FOOT),
            new Point(RAIL, FOOT),
            -7,
            length("railWidth", "Rail", rail.figures().railWidth())));
    if (!Double.isNaN(outline.width())) {
      shapes.add(
          new Dimension(
              new Point(-BLOCK, SKIRT),
              new Point(BLOCK, SKIRT),
              FOOT - SKIRT - 25,
              length("part", "Block", outline.width())));
    }
    if (!Double.isNaN(outline.height())) {
      shapes.add(
          new Dimension(
              new Point(BLOCK, FOOT),
              new Point(BLOCK, TOP),
              -8,
              length("part", "Height", outline.height())));
    }
    return new Sketch("Section across the rail, schematic", shapes);
  }

  private void addLoads(List<Shape> shapes) {
    Point above = new Point(0, TOP + 13);
    Point face = new Point(0, TOP);
    Caption load = new Caption("load", "Load", loading.radial(), Kind.FORCE);
    if (loading.radial() < 0) {
      shapes.add(new Arrow(Style.LOAD, face, above, Caption.of("")));
      shapes.add(new Label(new Point(0, TOP + 20), load));
    } else {
      shapes.add(new Arrow(Style.LOAD, above, face, load));
    }
    Point beside = new Point(-BLOCK - 14, TOP - 12);
    Point flank = new Point(-BLOCK, TOP - 12);
    Caption lateral = new Caption("lateralLoad", "Lateral", loading.lateral(), Kind.FORCE);
    if (loading.lateral() > 0) {
      shapes.add(new Arrow(Style.LOAD, flank, beside, Caption.of("")));
      shapes.add(new Label(new Point(-BLOCK - 26, TOP - 2), lateral));
    } else if (loading.lateral() < 0) {
      shapes.add(new Arrow(Style.LOAD, beside, flank, lateral));
    }
  }

  /** In a two-row block, both tracks of a side are the same balls. */
  private Point centre(Track track) {
    double height = rail.figures().rows() == 2 ? 0 : track.carriesDownward() ? ROW : -ROW;
    return new Point(-track.side() * (RAIL + 1), height);
  }

  /** The direction in the drawing in which a track pushes the block, in rad. */
  private double direction(Track track) {
    double angle = (track.carriesDownward() ? 1 : -1) * geometry.angle(track);
    return track.side() > 0 ? Math.PI - angle : angle;
  }

  private Shape element(Point at, double direction) {
    if (isBall()) {
      return new Circle(Style.ACCENT, at, RADIUS);
    }
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i <= 4; i++) {
      double angle = direction + Math.PI / 4 + i * Math.PI / 2;
      double reach = 1.25 * RADIUS;
      corners.add(new Point(at.x() + reach * Math.cos(angle), at.y() + reach * Math.sin(angle)));
    }
    return new Polygon(Style.ACCENT, corners);
  }

  private boolean isBall() {
    return rail.figures().element() == RollingElement.BALL;
  }

  private static Caption length(String parameter, String words, double length) {
    return new Caption(parameter, words, length, Kind.LENGTH);
  }

  /** The closed outline of which the right half is given, as x and y by turns. */
  private static Polygon mirrored(Style style, double... half) {
    List<Point> right = Polygon.of(style, half).points();
    List<Point> points = new ArrayList<>(right);
    right.reversed().forEach(point -> points.add(new Point(-point.x(), point.y())));
    points.add(right.getFirst());
    return new Polygon(style, points);
  }
}
