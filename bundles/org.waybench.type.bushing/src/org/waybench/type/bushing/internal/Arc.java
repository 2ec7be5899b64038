package org.waybench.type.bushing.internal;

/**
 * The contact of a shaft in its bushing in one cross-section: equations 1 to 3 of Chernets et al.
 *
 * @param radius R, in m
 * @param clearance ε, on the radius, in m; zero or more
 * @param modulus the contact modulus E*, which is the paper's e4, in Pa
 * @param lineLoad N, in N/m; zero or more
 */
record Arc(double radius, double clearance, double modulus, double lineLoad) {
  /** The half angle at which the paper's model ends. */
  static final double WIDEST = Math.PI / 2;

  /** The line load at which the half angle reaches 90°, in N/m. */
  double fullLoad() {
    return Math.PI / 2 * modulus * clearance;
  }

  /** Whether the paper's model has ended. The arc is then held at 90°, which is our extension. */
  boolean isFull() {
    return lineLoad > 0 && lineLoad >= fullLoad();
  }

  /** α0, from equation 2 with E0 written out: N = π E* ε sin²(α0/2). */
  double halfAngle() {
    if (lineLoad == 0) {
      return 0;
    }
    return isFull() ? WIDEST : 2 * Math.asin(Math.sqrt(lineLoad / (2 * fullLoad())));
  }

  /** p(0) in Pa: equation 3, with ε taken out by equation 2. */
  double maxPressure() {
    double angle = halfAngle();
    return angle == 0
        ? 0
        : lineLoad * (1 + Math.cos(angle / 2)) / (Math.PI * radius * Math.sin(angle));
  }

  /** Equation 1 over equation 3: the pressure at an angle as a share of its peak. */
  static double shape(double angle, double halfAngle) {
    if (Math.abs(angle) >= halfAngle) {
      return 0;
    }
    double ratio = Math.tan(angle / 2) / Math.tan(halfAngle / 2);
    return Math.sqrt(1 - ratio * ratio);
  }

  /**
   * The line load for each metre that the shaft sinks in, in Pa. Our extension: the shaft sinks by
   * the unloaded gap at the arc's edge, ε (1 − cos α0), which by equation 2 is 2N / (π E*).
   */
  static double lineStiffness(double modulus) {
    return Math.PI / 2 * modulus;
  }

  /** How far the shaft sinks in after it touches, in m. */
  double deflection() {
    return lineLoad / lineStiffness(modulus);
  }
}
