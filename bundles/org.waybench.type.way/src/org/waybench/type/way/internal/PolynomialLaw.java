package org.waybench.type.way.internal;

import org.apache.commons.math3.util.FastMath;

/**
 * Stiffness per area k = a + b p + c p² (Slocum), with a above zero and b not below. Past its peak
 * the fit would soften and then turn negative, so k is held there.
 */
final class PolynomialLaw implements ContactLaw {
  /** Where a k with no peak is held, in Pa, lest the pressure be infinite at a finite sinkage. */
  private static final double HIGHEST = 1e9;

  private final double a;
  private final double b;
  private final double c;
  private final double discriminant;
  private final double root;
  private final double heldPressure;
  private final double heldSinkage;

  PolynomialLaw(double a, double b, double c) {
    this.a = a;
    this.b = b;
    this.c = c;
    discriminant = b * b - 4 * a * c;
    root = Math.sqrt(Math.abs(discriminant));
    heldPressure = c < 0 ? Math.min(-b / (2 * c), HIGHEST) : HIGHEST;
    heldSinkage = integral(heldPressure);
  }

  @Override
  public double pressure(double sinkage) {
    if (sinkage >= heldSinkage) {
      return heldPressure + (sinkage - heldSinkage) * stiffness(heldPressure);
    }
    double t = sinkage / 2;
    if (discriminant != 0) {
      t = (discriminant > 0 ? Math.tanh(root * t) : Math.tan(root * t)) / root;
    }
    return 2 * a * t / (1 - b * t);
  }

  @Override
  public double sinkage(double pressure) {
    return pressure < heldPressure
        ? integral(pressure)
        : heldSinkage + (pressure - heldPressure) / stiffness(heldPressure);
  }

  @Override
  public double stiffness(double pressure) {
    double p = Math.min(pressure, heldPressure);
    return a + p * (b + c * p);
  }

  /** The lecture's root of a A² + (b F − K) A + c F² = 0. */
  @Override
  public double area(double force, double stiffness) {
    double excess = stiffness - b * force;
    double area = (excess + Math.sqrt(excess * excess - 4 * a * c * force * force)) / (2 * a);
    if (area * heldPressure >= force) {
      return area;
    }
    return c < 0 ? stiffness / stiffness(heldPressure) : Double.NaN;
  }

  @Override
  public double trusted() {
    return Math.min(heldPressure, PowerLaw.TRUSTED);
  }

  /** ∫ dp / k from zero. */
  private double integral(double pressure) {
    double t = pressure / (2 * a + b * pressure);
    if (discriminant == 0) {
      return 2 * t;
    }
    return 2 * (discriminant > 0 ? FastMath.atanh(root * t) : Math.atan(root * t)) / root;
  }
}
