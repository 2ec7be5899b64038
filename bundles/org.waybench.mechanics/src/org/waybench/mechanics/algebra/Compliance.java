package org.waybench.mechanics.algebra;

import static org.waybench.mechanics.Structure.RIGID_MOTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse Vᵀ V of a structure's stiffness on its bearings, which may leave some motions free.
 * It is immutable.
 *
 * <p>Table and bed resist every deformation, so only a rigid motion can be free. The bearings alone
 * decide that, however stiff or soft the structure is.
 */
public final class Compliance {
  /** A rigid motion with less than this share of the stiffest one's stiffness is free. */
  public static final double FREE = 1e-10;

  /** A share of a force that is only rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The share by which the diagonal is raised if rounding has made the matrix indefinite. */
  private static final double ROUNDING = 1e-12;

  /** Of the stiffness with a spring on each free motion. No force ever reaches those springs. */
  private final Cholesky factors;

  private final List<double[]> freeMotions;

  private Compliance(Cholesky factors, List<double[]> freeMotions) {
    this.factors = factors;
    this.freeMotions = freeMotions;
  }

  /**
   * Inverts a stiffness whose first coordinates are the rigid motions.
   *
   * @throws ArithmeticException if it has a negative eigenvalue, or is not a number
   */
  public static Compliance of(double[][] stiffness) {
    double trace = Dense.trace(stiffness, RIGID_MOTIONS);
    Cholesky rigid = new Cholesky(RIGID_MOTIONS);
    // tr K · tr K⁻¹ bounds the ratio of the eigenvalues, which cost far more to compute.
    boolean held = rigid.factor(stiffness, 0) && FREE * rigid.inverseTrace() * trace < 1;
    if (held && stiffness.length == RIGID_MOTIONS) {
      return new Compliance(rigid, List.of());
    }
    List<double[]> free = held ? List.of() : freeMotions(stiffness);
    double[][] tied = free.isEmpty() ? stiffness : Dense.copy(stiffness);
    free.forEach(motion -> Dense.addSquare(tied, Math.max(trace, 1), motion));
    Cholesky factors = new Cholesky(tied.length);
    if (!factors.factor(tied, 0) && !factors.factor(tied, i -> ROUNDING * tied[i][i])) {
      throw new ArithmeticException("the stiffness matrix of the axis is not positive definite");
    }
    return new Compliance(factors, free);
  }

  /** The same with table and bed taken as rigid. It has the same free motions, and costs less. */
  public static Compliance ofBearings(double[][] stiffness) {
    return of(rigidPart(stiffness));
  }

  private static double[][] rigidPart(double[][] stiffness) {
    double[][] rigid = new double[RIGID_MOTIONS][];
    Arrays.setAll(rigid, i -> Arrays.copyOf(stiffness[i], RIGID_MOTIONS));
    return rigid;
  }

  private static List<double[]> freeMotions(double[][] stiffness) {
    Spectrum spectrum = Spectrum.of(rigidPart(stiffness));
    List<double[]> free = new ArrayList<>();
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      if (spectrum.values()[i] <= FREE * spectrum.values()[0]) {
        free.add(Arrays.copyOf(spectrum.vectors()[i], stiffness.length));
      }
    }
    return List.copyOf(free);
  }

  /** The unit motions that meet no stiffness. */
  public List<double[]> freeMotions() {
    return freeMotions;
  }

  /** V f. Entries of f beyond the coordinates are ignored. */
  public double[] factorTimes(double[] force) {
    return factors.forward(freeMotions.isEmpty() ? force : withoutFreeMotions(force.clone()));
  }

  /** Vᵀ z. Entries of z beyond the coordinates are ignored. */
  public double[] transposedFactorTimes(double[] vector) {
    return withoutFreeMotions(factors.back(vector));
  }

  /** The coordinates under a generalised force, leaving out the free motions. */
  public double[] times(double[] force) {
    return transposedFactorTimes(factorTimes(force));
  }

  /** The displacement along a row under a generalised force, leaving out the free motions. */
  public double between(double[] row, double[] force) {
    return Dense.dot(factorTimes(row), factorTimes(force));
  }

  /** The displacement along a row under its own unit force; infinite if that moves freely. */
  public double along(double[] row) {
    for (double[] motion : freeMotions) {
      if (Math.abs(Dense.dot(motion, row)) > NEGLIGIBLE) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double[] half = factorTimes(row);
    return Dense.dot(half, half);
  }

  private double[] withoutFreeMotions(double[] vector) {
    for (double[] motion : freeMotions) {
      Dense.add(vector, -Dense.dot(motion, vector), motion);
    }
    return vector;
  }
}
