package org.waybench.mechanics.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * The inverse of a stiffness matrix, which may leave some motions free.
 *
 * @param shapes the motions v that meet stiffness, scaled so that the inverse is the sum of v vᵀ
 * @param freeMotions the unit motions that meet none
 */
public record Compliance(List<double[]> shapes, List<double[]> freeMotions) {
  /** A motion with less than this share of the greatest stiffness is free. */
  public static final double FREE = 1e-10;

  /** A share of a force that is only rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  public static Compliance of(double[][] stiffness) {
    Cholesky factors = new Cholesky(stiffness.length);
    if (factors.factor(stiffness, 0)) {
      double[][] shapes = factors.inverseFactor();
      double trace = 0;
      for (double[] shape : shapes) {
        trace += Dense.dot(shape, shape);
      }
      // tr K · tr K⁻¹ bounds the ratio of the eigenvalues, which cost far more to compute.
      if (FREE * trace * Dense.trace(stiffness) < 1) {
        return new Compliance(List.of(shapes), List.of());
      }
    }
    Spectrum spectrum = Spectrum.of(stiffness);
    List<double[]> shapes = new ArrayList<>();
    List<double[]> free = new ArrayList<>();
    for (int i = 0; i < stiffness.length; i++) {
      double value = spectrum.values()[i];
      if (value > FREE * spectrum.values()[0]) {
        shapes.add(Dense.scaled(1 / Math.sqrt(value), spectrum.vectors()[i]));
      } else {
        free.add(spectrum.vectors()[i]);
      }
    }
    return new Compliance(List.copyOf(shapes), List.copyOf(free));
  }

  /** The displacement along a row under a generalised force, leaving out the free motions. */
  public double between(double[] row, double[] force) {
    double sum = 0;
    for (double[] shape : shapes) {
      sum += Dense.dot(shape, row) * Dense.dot(shape, force);
    }
    return sum;
  }

  /** The coordinates under a generalised force, leaving out the free motions. */
  public double[] times(double[] force) {
    double[] sum = new double[force.length];
    for (double[] shape : shapes) {
      Dense.add(sum, Dense.dot(shape, force), shape);
    }
    return sum;
  }

  /** The displacement along a row under its own unit force; infinite if that moves freely. */
  public double along(double[] row) {
    for (double[] motion : freeMotions) {
      if (Math.abs(Dense.dot(motion, row)) > NEGLIGIBLE) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return between(row, row);
  }
}
