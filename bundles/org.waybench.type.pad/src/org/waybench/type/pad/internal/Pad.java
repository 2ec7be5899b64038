package org.waybench.type.pad.internal;

/**
 * A pad's geometry, in m. The recess is central.
 *
 * @param width along the travel
 * @param length across the travel
 * @param recessLength equal to the length if no oil leaks at the sides
 * @param recessDepth infinite if it is not known
 * @param roughness Ra, or zero if it is not known
 */
record Pad(
    double width,
    double length,
    double recessWidth,
    double recessLength,
    double recessDepth,
    double roughness) {
  /** The film at which the surfaces count as touching. */
  static final double LEAST_FILM = 1e-7;

  /** The zone of dense points at a recess corner, as a share of the smallest dimension there. */
  private static final double CORNER = 0.03;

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
    return x >= endLand() && x <= width - endLand() && Math.abs(y) <= recessLength / 2;
  }

  /** The size of the zone at a corner of the recess in which a grid must be dense. */
  double cornerZone() {
    double land = Math.min(endLand(), sideLand());
    return CORNER * Math.min(land, Math.min(recessWidth, recessLength));
  }

  double area() {
    return width * length;
  }

  double recessArea() {
    return recessWidth * recessLength;
  }

  double landArea() {
    return area() - recessArea();
  }

  /** The thickest film that is still thin beside the lands: a tenth of the narrowest. */
  double thickestFilm() {
    return (leaksSideways() ? Math.min(endLand(), sideLand()) : endLand()) / 10;
  }

  Pad withRecessWidth(double value) {
    return new Pad(width, length, value, recessLength, recessDepth, roughness);
  }
}
