package org.waybench.mechanics.structure.imported;

import java.util.Arrays;
import org.waybench.mechanics.algebra.Dense;

/**
 * The factor L of a symmetric matrix L Lᵀ with thousands of rows. It works on four rows at a time,
 * since with one the time goes into waiting for memory and for the previous sum.
 */
final class Factor {
  /** A symmetric matrix. Only its lower triangle is read. */
  interface Entries {
    double at(int row, int column);
  }

  private static final int BLOCK = 4;

  private final double[][] lower;
  private int done;

  Factor(int size, Entries matrix) {
    lower = new double[size][];
    while (done < size) {
      int first = done;
      double[][] rows = new double[Math.min(BLOCK, size - first)][];
      for (int r = 0; r < rows.length; r++) {
        int i = first + r;
        rows[r] = new double[i + 1];
        Arrays.setAll(rows[r], j -> matrix.at(i, j));
      }
      substitute(rows, first);
      for (double[] row : rows) {
        if (!finish(row, first)) {
          return;
        }
      }
    }
  }

  /** Whether the matrix is positive definite. If not, the factor must not be used. */
  boolean isDefinite() {
    return done == lower.length;
  }

  /** The row at which the matrix proved not to be definite. */
  int failedRow() {
    return done;
  }

  private boolean finish(double[] row, int first) {
    for (int j = first; j < done; j++) {
      row[j] = (row[j] - dot(row, lower[j], j)) / lower[j][j];
    }
    double pivot = row[done] - dot(row, row, done);
    if (!(pivot > 0)) {
      return false;
    }
    row[done] = Math.sqrt(pivot);
    lower[done++] = row;
    return true;
  }

  /** L⁻¹ b. */
  double[] forward(double[] b) {
    double[] x = b.clone();
    for (int j = 0; j < lower.length; j++) {
      x[j] = (x[j] - dot(x, lower[j], j)) / lower[j][j];
    }
    return x;
  }

  /** L⁻ᵀ z. */
  double[] back(double[] z) {
    double[] x = Arrays.copyOf(z, lower.length);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * value;
      }
    }
    return x;
  }

  /** Forward substitution on the first entries of up to four vectors. */
  private void substitute(double[][] vectors, int count) {
    double[] a = vectors[0];
    double[] b = vectors.length > 1 ? vectors[1] : new double[count];
    double[] c = vectors.length > 2 ? vectors[2] : new double[count];
    double[] d = vectors.length > 3 ? vectors[3] : new double[count];
    for (int j = 0; j < count; j++) {
      double[] row = lower[j];
      double sumA = a[j];
      double sumB = b[j];
      double sumC = c[j];
      double sumD = d[j];
      for (int k = 0; k < j; k++) {
        double entry = row[k];
        sumA -= entry * a[k];
        sumB -= entry * b[k];
        sumC -= entry * c[k];
        sumD -= entry * d[k];
      }
      a[j] = sumA / row[j];
      b[j] = sumB / row[j];
      c[j] = sumC / row[j];
      d[j] = sumD / row[j];
    }
  }

  /** The product of a symmetric matrix with a vector. It skips the vector's zeros. */
  static double[] times(double[][] symmetric, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      if (vector[i] != 0) {
        Dense.add(product, vector[i], symmetric[i]);
      }
    }
    return product;
  }

  /** The sum over the first entries, as four sums that do not wait for each other. */
  static double dot(double[] a, double[] b, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < count; k += BLOCK) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    for (; k < count; k++) {
      first += a[k] * b[k];
    }
    return first + second + third + fourth;
  }
}
