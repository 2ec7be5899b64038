package org.waybench.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * One element of an axis, on which the solution is a polynomial. End a segment wherever the film
 * has a kink or a step, or a fixed pressure begins.
 *
 * <p>The polynomial's variable is u, where position = focus + width · sinh u. So the points are
 * evenly dense within {@code width} of the focus, and thin out geometrically beyond it.
 *
 * @param from where the segment starts
 * @param to where it ends, above {@code from}
 * @param order the degree of the polynomial, 1 to {@value #MAX_ORDER}
 * @param focus where the points crowd; it may lie outside the segment
 * @param width the size of the crowded zone, above zero; infinite for no grading
 */
public record Segment(double from, double to, int order, double focus, double width) {
  /** The highest degree of a segment. */
  public static final int MAX_ORDER = 64;

  /** Below this, the plain formulas for sinh and its inverse lose digits. */
  private static final double CANCELLING = 0.1;

  /** Checks the ranges. */
  public Segment {
    if (!(from < to && width > 0 && Double.isFinite(to - from) && Double.isFinite(focus))) {
      throw new IllegalArgumentException(
          "No segment runs from " + from + " to " + to + " graded by " + width + " at " + focus);
    }
    if (order < 1 || order > MAX_ORDER) {
      throw new IllegalArgumentException("Order " + order + " is outside 1 to " + MAX_ORDER);
    }
  }

  /** A segment without grading. */
  public static Segment uniform(double from, double to, int order) {
    return new Segment(from, to, order, from, Double.POSITIVE_INFINITY);
  }

  /** The same segment with another degree. */
  public Segment withOrder(int newOrder) {
    return new Segment(from, to, newOrder, focus, width);
  }

  /**
   * Cuts the segment into pieces of the same degree and grading, at equal steps of u.
   *
   * @param count at least one
   * @since 1.1
   */
  public List<Segment> split(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("A segment cannot be cut into " + count + " pieces");
    }
    List<Segment> pieces = new ArrayList<>(count);
    double low = variable(from);
    double step = (variable(to) - low) / count;
    double start = from;
    for (int k = 1; k <= count; k++) {
      double u = low + k * step;
      double end = k == count ? to : isGraded() ? focus + width * sinh(u) : u;
      // Rounding can leave a piece of a very short segment with no length.
      if (end > start && end <= to) {
        pieces.add(new Segment(start, end, order, focus, width));
        start = end;
      }
    }
    return pieces;
  }

  /** The natural logarithm, roughly, of the range of scales that the grading spans; 0 for none. */
  public double stretch() {
    return isGraded() ? variable(to) - variable(from) : 0;
  }

  boolean isGraded() {
    return width < Double.POSITIVE_INFINITY;
  }

  double variable(double position) {
    return isGraded() ? asinh((position - focus) / width) : position;
  }

  /** By the processor's own exponential, which is faster, wherever that keeps the digits. */
  static double sinh(double u) {
    if (Math.abs(u) < CANCELLING) {
      return FastMath.sinh(u);
    }
    double growth = Math.exp(u);
    return (growth - 1 / growth) / 2;
  }

  private static double asinh(double value) {
    double size = Math.abs(value);
    return size < CANCELLING
        ? FastMath.asinh(value)
        : Math.copySign(Math.log(size + Math.sqrt(1 + size * size)), value);
  }
}
