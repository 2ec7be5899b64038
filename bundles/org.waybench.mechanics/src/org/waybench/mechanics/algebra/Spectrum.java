package org.waybench.mechanics.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The eigenvalues, falling, and unit eigenvectors of a symmetric matrix that has no negative ones.
 */
public record Spectrum(double[] values, double[][] vectors) {
  private static final int MAX_STEPS = 100;
  private static final double TOLERANCE = 1e-15;

  /** A change of an eigenvalue, as a share of it, that no longer counts. */
  private static final double SETTLED = 1e-13;

  /**
   * For such a matrix these are its singular values and vectors. That decomposition is used because
   * it needs no exact symmetry, and always converges.
   */
  public static Spectrum of(double[][] matrix) {
    SingularValueDecomposition decomposition =
        new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false));
    return new Spectrum(decomposition.getSingularValues(), decomposition.getVT().getData());
  }

  /**
   * The largest eigenvalue alone, by Laguerre's iteration on the characteristic polynomial. From
   * the trace it falls to the largest root and never passes it. The matrix is overwritten.
   */
  public static double largest(double[][] matrix) {
    double trace = Dense.trace(matrix);
    return largest(Tridiagonal.of(matrix), trace);
  }

  /**
   * The largest eigenvalue of a matrix that is known by its product with a vector, by Lanczos's
   * method. That needs about a dozen products.
   */
  public static double largest(int size, UnaryOperator<double[]> matrix) {
    double[][] basis = new double[size][];
    double[] diagonal = new double[size];
    double[] beside = new double[size];
    // No symmetry of a structure makes this start orthogonal to a mode.
    double[] next = new SplittableRandom(1).doubles(size, 0.5, 1.5).toArray();
    double value = 0;
    double trace = 0;
    int settled = 0;
    for (int step = 0; step < size && settled < 2; step++) {
      beside[step] = Dense.norm(next);
      if (beside[step] <= SETTLED * value || beside[step] == 0) {
        break;
      }
      basis[step] = Dense.scaled(1 / beside[step], next);
      next = matrix.apply(basis[step]);
      diagonal[step] = Dense.dot(next, basis[step]);
      trace += diagonal[step];
      for (int i = 2 * step + 1; i >= 0; i--) {
        double[] unit = basis[i % (step + 1)]; // twice each, against rounding
        Dense.add(next, -Dense.dot(next, unit), unit);
      }
      double before = value;
      value = largest(new Tridiagonal(Arrays.copyOf(diagonal, step + 1), beside), trace);
      settled = value - before <= SETTLED * value ? settled + 1 : 0;
    }
    return value;
  }

  /** The largest eigenvalues, falling, by bisection. The matrix is overwritten. */
  public static double[] largest(double[][] matrix, int count) {
    double high = 2 * Dense.trace(matrix);
    Tridiagonal tridiagonal = Tridiagonal.of(matrix);
    double[] values = new double[Math.min(count, matrix.length)];
    for (int rank = 0; rank < values.length; rank++) {
      double low = 0;
      for (int i = 0; i < MAX_STEPS && high - low > TOLERANCE * high; i++) {
        double middle = (low + high) / 2;
        if (tridiagonal.countAbove(middle) > rank) {
          low = middle;
        } else {
          high = middle;
        }
      }
      values[rank] = low;
    }
    return values;
  }

  private static double largest(Tridiagonal matrix, double trace) {
    double value = trace;
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = matrix.laguerreStep(value);
      if (!(step > TOLERANCE * value)) {
        break;
      }
      value -= step;
    }
    return value;
  }
}
