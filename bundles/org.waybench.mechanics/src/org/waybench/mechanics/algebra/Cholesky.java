package org.waybench.mechanics.algebra;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The factors L Lᵀ of a symmetric matrix. Unlike Commons Math's, it factors one matrix after
 * another in the same memory, as each Newton step needs.
 */
public final class Cholesky {
  /** The entries of L left of its diagonal. */
  private final double[][] lower;

  /** The reciprocals of the diagonal of L. */
  private final double[] reciprocal;

  public Cholesky(int size) {
    lower = new double[size][];
    Arrays.setAll(lower, double[]::new);
    reciprocal = new double[size];
  }

  /**
   * Factors the matrix with a shift added to its diagonal. A larger matrix is cut to size.
   *
   * @return whether that is positive definite; if not, the factors must not be used
   */
  public boolean factor(double[][] matrix, double shift) {
    return factor(matrix, i -> shift);
  }

  /** The same with a shift for each row. */
  public boolean factor(double[][] matrix, IntToDoubleFunction shift) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      substituteForward(matrix[i], row, i);
      double pivot = matrix[i][i] + shift.applyAsDouble(i) - Dense.dot(row, row, i);
      if (!(pivot > 0)) {
        return false;
      }
      reciprocal[i] = 1 / Math.sqrt(pivot);
    }
    return true;
  }

  /** Solves L Lᵀ x = b. */
  public void solve(double[] b, double[] x) {
    substituteForward(b, x, lower.length);
    substituteBack(x, lower.length - 1);
  }

  /** L⁻¹ b. */
  double[] forward(double[] b) {
    double[] x = new double[lower.length];
    substituteForward(b, x, x.length);
    return x;
  }

  /** L⁻ᵀ b. */
  double[] back(double[] b) {
    double[] x = Arrays.copyOf(b, lower.length);
    substituteBack(x, x.length - 1);
    return x;
  }

  /** The trace of the matrix's inverse. */
  double inverseTrace() {
    double trace = 0;
    double[] row = new double[lower.length];
    for (int i = 0; i < row.length; i++) {
      Arrays.fill(row, 0);
      row[i] = 1;
      substituteBack(row, i);
      trace += Dense.dot(row, row);
    }
    return trace;
  }

  private void substituteForward(double[] b, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = (b[i] - Dense.dot(lower[i], x, i)) * reciprocal[i];
    }
  }

  /** Multiplies x by L⁻ᵀ. Its entries after the last are zero. */
  private void substituteBack(double[] x, int last) {
    for (int i = last; i >= 0; i--) {
      x[i] *= reciprocal[i];
      Dense.add(x, -x[i], lower[i]);
    }
  }
}
