package org.waybench.numerics;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Hertz's exact solution for two smooth elastic bodies that touch in a point. All values are in SI.
 * It holds without friction, and while the contact is small beside the bodies and their radii. A
 * load or approach that is not positive means no contact, and gives zero.
 */
public final class Hertz {
  /** The semi-axes and the approach at 1 N. */
  private final double major;

  private final double minor;
  private final double unitApproach;

  /** The complete elliptic integrals K and D = (K − E) / e² of an ellipse of eccentricity e. */
  private record Integrals(double k, double d) {
    /** By the arithmetic-geometric mean, in a form that keeps its digits near a circle. */
    static Integrals of(double axisRatio) {
      double eccentricitySquared = (1 - axisRatio) * (1 + axisRatio);
      double arithmetic = 1;
      double geometric = axisRatio;
      double term = 1;
      double sum = 0.5;
      for (double weight = 1; weight * term > 1e-20; weight *= 2) {
        double mean = (arithmetic + geometric) / 2;
        geometric = Math.sqrt(arithmetic * geometric);
        arithmetic = mean;
        term = term * term * eccentricitySquared / (16 * mean * mean);
        sum += weight * term;
      }
      double k = Math.PI / (2 * arithmetic);
      return new Integrals(k, k * sum);
    }
  }

  private Hertz(double smallRadius, double largeRadius, double modulus) {
    double axisRatio = axisRatio(largeRadius / smallRadius);
    Integrals integrals = Integrals.of(axisRatio);
    major = Math.cbrt(3 * integrals.d() * largeRadius / (Math.PI * modulus));
    minor = axisRatio * major;
    unitApproach = 3 * integrals.k() / (2 * Math.PI * major * modulus);
  }

  /**
   * An elliptical contact. In each principal plane the relative radius R follows from 1/R = 1/R1 +
   * 1/R2, a hollow surface counting negative. The major axis lies in the plane of the larger one.
   *
   * @param modulus the {@link #contactModulus}, in Pa
   * @throws IllegalArgumentException unless all three are positive and finite
   */
  public static Hertz ellipse(double radiusX, double radiusY, double modulus) {
    double small = Math.min(radiusX, radiusY);
    double large = Math.max(radiusX, radiusY);
    if (!(small > 0 && modulus > 0 && Double.isFinite(large / small + modulus))) {
      throw new IllegalArgumentException(
          "A Hertz contact needs positive, finite radii and modulus, not %s m, %s m and %s Pa."
              .formatted(radiusX, radiusY, modulus));
    }
    return new Hertz(small, large, modulus);
  }

  /** A circular contact: an {@link #ellipse} with the same relative radius in every plane. */
  public static Hertz sphere(double radius, double modulus) {
    return ellipse(radius, radius, modulus);
  }

  /** E* in Pa, from 1/E* = (1 − ν1²)/E1 + (1 − ν2²)/E2. */
  public static double contactModulus(
      double youngsModulus1, double poisson1, double youngsModulus2, double poisson2) {
    return 1
        / ((1 - poisson1 * poisson1) / youngsModulus1 + (1 - poisson2 * poisson2) / youngsModulus2);
  }

  /** In m, under a load in N. For a sphere it is the contact radius. */
  public double semiMajorAxis(double load) {
    return major * scale(load);
  }

  /** In m, under a load in N. */
  public double semiMinorAxis(double load) {
    return minor * scale(load);
  }

  /** The pressure at the centre in Pa, 1.5 times the mean, under a load in N. */
  public double maxPressure(double load) {
    return 1.5 * scale(load) / (Math.PI * major * minor);
  }

  /** By how much distant points of the two bodies come closer, in m, under a load in N. */
  public double approach(double load) {
    double scale = scale(load);
    return unitApproach * scale * scale;
  }

  /** The load in N that causes an approach in m. */
  public double load(double approach) {
    double ratio = Math.max(approach, 0) / unitApproach;
    return ratio * Math.sqrt(ratio);
  }

  /** The slope of the load against the approach in N/m, under a load in N. */
  public double stiffness(double load) {
    return 1.5 * scale(load) / unitApproach;
  }

  private static double scale(double load) {
    return Math.cbrt(Math.max(load, 0));
  }

  /** The ratio κ = b/a of the axes, from Ry/Rx = (K − D) / (κ² D). */
  private static double axisRatio(double radiusRatio) {
    double target = Math.log(radiusRatio);
    if (target < 1e-8) {
      return Math.exp(-2 * target / 3);
    }
    return Math.exp(
        new BrentSolver(1e-15, 1e-15)
            .solve(
                200,
                logarithm -> {
                  Integrals at = Integrals.of(Math.exp(logarithm));
                  return Math.log(at.k() / at.d() - 1) - 2 * logarithm - target;
                },
                -0.7 * target,
                -0.5 * target));
  }
}
