package org.waybench.core.results;

import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/**
 * A drawing that follows a design's values. Coordinates are in any one unit, with y upwards; the
 * viewer scales the drawing to fit, and keeps line widths and text at their own size. Films and
 * tapers are drawn exaggerated.
 */
public record Sketch(String title, List<Shape> shapes) {
  public Sketch {
    shapes = List.copyOf(shapes);
  }

  /** What a shape stands for. The viewer picks the colours. */
  public enum Style {
    /** The part that stands still. */
    FIXED,
    /** The part that moves. */
    MOVING,
    OIL,
    /** A liner, bushing or ball. */
    ACCENT,
    /** A thin line, never filled. */
    OUTLINE,
    /** A dashed line, never filled. */
    CENTRE_LINE,
    /** An applied force or a motion. */
    LOAD,
    /** A bearing's reaction. */
    REACTION
  }

  /** A part of a drawing; later ones cover earlier ones. */
  public sealed interface Shape {}

  public record Point(double x, double y) {}

  /** A closed, filled outline, or an open line in the styles that are never filled. */
  public record Polygon(Style style, List<Point> points) implements Shape {
    /** From x and y by turns. */
    public static Polygon of(Style style, double... coordinates) {
      return new Polygon(
          style,
          IntStream.range(0, coordinates.length / 2)
              .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
              .toList());
    }

    /** A rectangle between two corners. */
    public static Polygon box(Style style, double x0, double y0, double x1, double y1) {
      return of(style, x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
    }
  }

  public record Circle(Style style, Point centre, double radius) implements Shape {}

  /** An arrow with its caption at the tail. */
  public record Arrow(Style style, Point from, Point to, Caption caption) implements Shape {}

  /**
   * The distance between two points, with the dimension line moved aside.
   *
   * @param offset how far the line lies to the left, looking from the first point to the second
   */
  public record Dimension(Point from, Point to, double offset, Caption caption) implements Shape {}

  /** Text centred on a point. */
  public record Label(Point at, Caption caption) implements Shape {}

  /**
   * Words, followed by a value unless that is NaN.
   *
   * @param parameter the shape is highlighted while this parameter is edited; may be empty
   */
  public record Caption(String parameter, String words, double si, Kind kind) {
    public static Caption of(String words) {
      return new Caption("", words, Double.NaN, Kind.NUMBER);
    }

    public String text(UnitSystem system) {
      return Double.isNaN(si) ? words : (words + " " + kind.text(si, system)).strip();
    }
  }
}
