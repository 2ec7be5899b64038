package org.waybench.mechanics.algebra;

/**
 * The factors L Lᵀ of a symmetric matrix. Unlike Commons Math's, it factors one matrix after
 * another in the same memory, as each Newton step needs.
 */
public final class Cholesky {
  private final double[][] lower;

  /** The reciprocals of the diagonal of L. */
  private final double[] reciprocal;

  public Cholesky(int size) {
    lower = new double[size][size];
    reciprocal = new double[size];
  }

  /**
   * Factors the matrix with a shift added to its diagonal.
   *
   * @return whether that is positive definite; if not, the factors must not be used
   */
  public boolean factor(double[][] matrix, double shift) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      double pivot = matrix[i][i] + shift;
      for (int j = 0; j < i; j++) {
        double sum = matrix[i][j];
        for (int k = 0; k < j; k++) {
          sum -= row[k] * lower[j][k];
        }
        row[j] = sum * reciprocal[j];
        pivot -= row[j] * row[j];
      }
      if (!(pivot > 0)) {
        return false;
      }
      reciprocal[i] = 1 / Math.sqrt(pivot);
    }
    return true;
  }

  /** Solves L Lᵀ x = b. */
  public void solve(double[] b, double[] x) {
    for (int i = 0; i < x.length; i++) {
      double sum = b[i];
      for (int k = 0; k < i; k++) {
        sum -= lower[i][k] * x[k];
      }
      x[i] = sum * reciprocal[i];
    }
    substituteBack(x, x.length - 1);
  }

  /** The rows v of L⁻¹. The inverse of the matrix is the sum of their v vᵀ. */
  public double[][] inverseFactor() {
    double[][] rows = new double[lower.length][lower.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i][i] = 1;
      substituteBack(rows[i], i);
    }
    return rows;
  }

  /** Multiplies x by L⁻ᵀ. Its entries after the last are zero. */
  private void substituteBack(double[] x, int last) {
    for (int i = last; i >= 0; i--) {
      x[i] *= reciprocal[i];
      for (int k = 0; k < i; k++) {
        x[k] -= lower[i][k] * x[i];
      }
    }
  }
}
