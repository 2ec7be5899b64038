package org.waybench.type.pad.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A pad's geometry, in m. The recess is central.
 *
 * @param width along the travel
 * @param length across the travel
 * @param recessLength equal to the length if no oil leaks at the sides
 * @param recessDepth infinite if it is not known
 * @param roughness Ra, or zero if it is not known
 * @param round whether pad and recess are circles, with the widths and lengths as their diameters
 * @param recesses 1; 2, one behind the other along the travel; or 4, two by two. The recess's width
 *     and length are then those of the outline around them all
 * @param divider the width of the lands between the recesses; zero for one recess
 */
record Pad(
    double width,
    double length,
    double recessWidth,
    double recessLength,
    double recessDepth,
    double roughness,
    boolean round,
    int recesses,
    double divider) {
  /** The film at which the surfaces count as touching. */
  static final double LEAST_FILM = 1e-7;

  /** The zone of dense points at a recess corner, as a share of the smallest dimension there. */
  private static final double CORNER = 0.03;

  private static final int ROUND_POINTS = 12;

  /** A rectangular pad with one recess. */
  Pad(
      double width,
      double length,
      double recessWidth,
      double recessLength,
      double recessDepth,
      double roughness) {
    this(width, length, recessWidth, recessLength, recessDepth, roughness, false, 1, 0);
  }

  /** Whether this is the pad of Salem's paper: a rectangle with one recess. */
  boolean isPlainRectangle() {
    return !round && recesses == 1;
  }

  /** The width of the land before the recess, and of the one behind it. */
  double endLand() {
    return (width - recessWidth) / 2;
  }

  double sideLand() {
    return (length - recessLength) / 2;
  }

  boolean leaksSideways() {
    return recessLength < length;
  }

  /** Whether the recess holds a place, at x from the thin edge and y from the centre line. */
  boolean inRecess(double x, double y) {
    if (round) {
      return Math.hypot(x - width / 2, y) <= recessWidth / 2;
    }
    boolean onDivider = Math.abs(x - width / 2) < divider / 2 || Math.abs(y) < sideDivider() / 2;
    return !onDivider
        && x >= endLand()
        && x <= width - endLand()
        && Math.abs(y) <= recessLength / 2;
  }

  /** The distance from the thin edge to the middle of the first recess. */
  double firstRecess() {
    return width / 2 - (recesses == 1 ? 0 : (recessWidth + divider) / 4);
  }

  /** The distance from the centre line to the middle of a row of recesses. */
  double recessRow() {
    return recesses == 4 ? (recessLength + divider) / 4 : 0;
  }

  /** The width of the land between recesses that lie side by side; zero if none do. */
  double sideDivider() {
    return recesses == 4 ? divider : 0;
  }

  /** The size of the zone at a corner of the recess in which a grid must be dense. */
  double cornerZone() {
    return CORNER
        * Math.min(narrowestLand(), Math.min(recessWidth - divider, recessLength - sideDivider()));
  }

  /**
   * The x and y from the centre at which a tilted pad can touch: its corners, or round its edge.
   */
  List<double[]> edgePoints() {
    if (round) {
      return IntStream.range(0, ROUND_POINTS)
          .mapToDouble(i -> 2 * Math.PI * i / ROUND_POINTS)
          .mapToObj(
              angle -> new double[] {width / 2 * Math.cos(angle), width / 2 * Math.sin(angle)})
          .toList();
    }
    double x = width / 2;
    double y = length / 2;
    return List.of(
        new double[] {-x, -y}, new double[] {x, -y}, new double[] {-x, y}, new double[] {x, y});
  }

  double area() {
    return (round ? Math.PI / 4 : 1) * width * length;
  }

  /** Of all recesses together. */
  double recessArea() {
    return (round ? Math.PI / 4 : 1) * (recessWidth - divider) * (recessLength - sideDivider());
  }

  double landArea() {
    return area() - recessArea();
  }

  /** The thickest film that is still thin beside the lands: a tenth of the narrowest. */
  double thickestFilm() {
    return narrowestLand() / 10;
  }

  double narrowestLand() {
    double land = leaksSideways() ? Math.min(endLand(), sideLand()) : endLand();
    return recesses > 1 ? Math.min(land, divider) : land;
  }

  Pad withRecessWidth(double value) {
    return new Pad(
        width,
        length,
        value,
        round ? value : recessLength,
        recessDepth,
        roughness,
        round,
        recesses,
        divider);
  }
}
