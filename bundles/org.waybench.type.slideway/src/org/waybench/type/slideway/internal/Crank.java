package org.waybench.type.slideway.internal;

/**
 * A slider crank without offset. The angle φ is zero where the ram is nearest to the crank, so the
 * ram goes forwards from 0 to π.
 *
 * @param radius r, in m
 * @param rodLength l, in m, above r
 * @param angularSpeed ω, in rad/s
 */
record Crank(double radius, double rodLength, double angularSpeed) {
  double period() {
    return 2 * Math.PI / angularSpeed;
  }

  /** tan β of the rod's slant, where sin β = (r/l) sin φ: the side load per unit of ram force. */
  double sideShare(double angle) {
    double sine = radius / rodLength * Math.sin(angle);
    return sine / Math.sqrt(1 - sine * sine);
  }

  /** The rate of the ram's distance from the crank, l cos β − r cos φ, in m/s. */
  double speed(double angle) {
    return radius * angularSpeed * (Math.sin(angle) - sideShare(angle) * Math.cos(angle));
  }
}
