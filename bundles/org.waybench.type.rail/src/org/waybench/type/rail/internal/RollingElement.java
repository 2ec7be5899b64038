package org.waybench.type.rail.internal;

import org.waybench.engine.support.Rating;
import org.waybench.numerics.Hertz;

/** Balls or rollers of steel: their size from the static rating, and their contact law. */
enum RollingElement {
  BALL(1.5, Rating.BALL_EXPONENT, 94.64e6),
  ROLLER(10.0 / 9, Rating.ROLLER_EXPONENT, 221e6);

  /** The groove radius over the ball diameter to which the ball's static constant belongs. */
  private static final double CONFORMITY = 0.52;

  /** A ball of 1 m diameter in a straight groove. */
  private static final Hertz UNIT_BALL =
      Hertz.ellipse(
          0.5, CONFORMITY / (2 * CONFORMITY - 1), Hertz.contactModulus(207e9, 0.3, 207e9, 0.3));

  private final double exponent;
  private final double lifeExponent;
  private final double staticConstant;
  private final SeriesCurve curve;

  RollingElement(double exponent, double lifeExponent, double staticConstant) {
    this.exponent = exponent;
    this.lifeExponent = lifeExponent;
    this.staticConstant = staticConstant;
    curve = new SeriesCurve(exponent);
  }

  /** The exponent n in force ∝ approach^n. */
  double exponent() {
    return exponent;
  }

  double lifeExponent() {
    return lifeExponent;
  }

  SeriesCurve curve() {
    return curve;
  }

  /**
   * The diameter in m of elements that touch each other and carry this force per length of their
   * row, in N/m, at the static rating. One element then carries f0 D², which is 4200 MPa for a ball
   * and 4000 MPa for a roller. A roller is assumed to be as long as it is thick.
   */
  double diameter(double ratedLineLoad) {
    return ratedLineLoad / staticConstant;
  }

  /**
   * The approach in m over both contacts of one element, under a force in N. Balls follow Hertz,
   * and rollers Palmgren's δ = 3.84e-5 Q^0.9 / L^0.8 for each contact, in mm and N.
   */
  double approach(double diameter, double force) {
    return this == BALL
        ? 2 * UNIT_BALL.approach(force) / Math.cbrt(diameter)
        : 2 * 3.84e-8 * Math.pow(force, 0.9) / Math.pow(1e3 * diameter, 0.8);
  }
}
