package org.waybench.type.pad.internal;

/**
 * What a film carries and passes, in N and m³/s.
 *
 * @param flow out of the recess
 * @param thinSide outwards over the thin edge; likewise the thick edge, and both sides together
 */
record Totals(double load, double flow, double thinSide, double thickSide, double sides) {
  Totals scaled(double loadFactor, double flowFactor) {
    return new Totals(
        load * loadFactor,
        flow * flowFactor,
        thinSide * flowFactor,
        thickSide * flowFactor,
        sides * flowFactor);
  }

  Totals plus(Totals other) {
    return new Totals(
        load + other.load,
        flow + other.flow,
        thinSide + other.thinSide,
        thickSide + other.thickSide,
        sides + other.sides);
  }

  /** All the oil that leaves the pad, and carries its heat away. */
  double leaving() {
    return Math.max(thinSide, 0) + Math.max(thickSide, 0) + Math.max(sides, 0);
  }
}
