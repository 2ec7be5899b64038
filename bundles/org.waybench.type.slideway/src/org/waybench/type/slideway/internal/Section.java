package org.waybench.type.slideway.internal;

/**
 * One taper and its land, without dimensions: lengths along the axis are in taper lengths L, and
 * films in radial clearances c. x runs from the deep end, and θ from the loaded side.
 *
 * @param eccentricity ε at the middle of the taper; negative towards θ = π
 * @param depth the profile parameter κ = t / c
 * @param land the land's length over L
 * @param tilt αL / c; positive lifts the trailing end off the loaded side
 * @param radius the slider's radius over L
 * @param grooved whether grooves hold the pressure at zero along θ = ±90°
 */
record Section(
    double eccentricity, double depth, double land, double tilt, double radius, boolean grooved) {

  double length() {
    return 1 + land;
  }

  /** The film h = 1 − ε cos θ + κ max(1 − x, 0) + tilt (x − ½) cos θ. */
  double film(double x, double cos) {
    return 1 + depth * Math.max(1 - x, 0) - offset(x) * cos;
  }

  /** How far the slider's axis lies from the bushing's at x. */
  double offset(double x) {
    return eccentricity - tilt * (x - 0.5);
  }

  /** The thinnest film along a line θ = constant. The film is straight between these places. */
  double thinnest(double cos) {
    return Math.min(film(0, cos), Math.min(film(1, cos), film(length(), cos)));
  }

  /** Whether the film widens anywhere along the travel, without which it cannot rupture. */
  boolean diverges() {
    return Math.abs(tilt) > (land > 0 ? 0 : depth);
  }

  Section withEccentricity(double value) {
    return new Section(value, depth, land, tilt, radius, grooved);
  }
}
