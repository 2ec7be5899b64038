package org.waybench.type.ball.internal;

import org.waybench.numerics.Hertz;

/**
 * A ball in one straight groove. Equation numbers are those of Popescu and Olaru.
 *
 * @param conformity the groove radius over the ball diameter, above 0.5
 * @param major the ellipse's semi-major axis under 1 N, in m; likewise minor
 * @param compliance the approach under 1 N, in m, always by Hertz
 */
record Race(double diameter, double conformity, double major, double minor, double compliance) {
  /**
   * The contact of a ball and a groove of one material.
   *
   * @param modulus the contact modulus E*, in Pa
   * @param published whether the ellipse is that of equations 6 and 7 and not the exact one
   */
  static Race of(double diameter, double conformity, double modulus, boolean published) {
    double along = diameter / 2;
    double across = diameter / (2 - 1 / conformity);
    Hertz hertz = Hertz.ellipse(along, across, modulus);
    double size = Math.cbrt(along / (2 * modulus));
    return new Race(
        diameter,
        conformity,
        published ? 1.1552 * size * Math.pow(across / along, 0.4676) : hertz.semiMajorAxis(1),
        published ? 1.1502 * size * Math.pow(across / along, -0.1876) : hertz.semiMinorAxis(1),
        hertz.approach(1));
  }

  /** In m, under a load in N. */
  double semiMajorAxis(double load) {
    return major * Math.cbrt(load);
  }

  /** In Pa, under a load in N. */
  double maxPressure(double load) {
    return 1.5 * Math.cbrt(load) / (Math.PI * major * minor);
  }

  /** The radius of the deformed surface across the groove, in m: equation 14. */
  double deformedRadius() {
    return 2 * diameter * conformity / (2 * conformity + 1);
  }
}
