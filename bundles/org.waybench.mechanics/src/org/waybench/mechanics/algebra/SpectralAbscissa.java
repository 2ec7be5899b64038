package org.waybench.mechanics.algebra;

/**
 * The largest real part of a square matrix's eigenvalues. It is the rate at which exp(t A) grows,
 * found by squaring. Commons Math's QR iteration does not converge on some nearly nilpotent
 * matrices, such as the friction feedback of a symmetric carriage.
 */
public final class SpectralAbscissa {
  /** Enough for the exponential of a matrix whose norm is a quarter. */
  private static final int TERMS = 10;

  /** The error is about the matrix's norm over two to this power. */
  private static final int SQUARINGS = 40;

  private SpectralAbscissa() {}

  public static double of(double[][] matrix) {
    double scale = 4 * norm(matrix);
    if (scale == 0) {
      return 0;
    }
    double[][] power = new double[matrix.length][matrix.length];
    for (int term = TERMS + 1; term > 0; term--) {
      power = product(1 / (scale * term), matrix, power);
      for (int i = 0; i < power.length; i++) {
        power[i][i] += 1;
      }
    }
    double growth = 0;
    double before = Double.NaN;
    for (int i = 0; i < SQUARINGS; i++) {
      double norm = norm(power);
      if (norm == 0) {
        break;
      }
      double term = Math.log(norm);
      if (Math.abs(term - before) < Math.scalb(1.0, i - SQUARINGS)) {
        // One eigenvalue now rules, so the remaining terms are a geometric series.
        return scale * (growth + Math.scalb(term, 1 - i));
      }
      before = term;
      growth += Math.scalb(term, -i);
      power = product(1 / (norm * norm), power, power);
    }
    return scale * growth;
  }

  private static double[][] product(double factor, double[][] left, double[][] right) {
    double[][] product = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k < left.length; k++) {
        Dense.add(product[i], factor * left[i][k], right[k]);
      }
    }
    return product;
  }

  private static double norm(double[][] matrix) {
    double sum = 0;
    for (double[] row : matrix) {
      sum += Dense.dot(row, row);
    }
    return Math.sqrt(sum);
  }
}
