package org.waybench.type.pad.internal;

import java.util.Arrays;

/**
 * A band matrix whose diagonal outweighs the rest of each column, so that it needs no pivoting.
 * Commons Math has only dense factorisations.
 */
final class BandMatrix {
  private final int size;
  private final int band;

  /** Entry [c][band + r − c] is that of row r and column c. */
  private final double[][] columns;

  BandMatrix(int size, int band) {
    this.size = size;
    this.band = band;
    columns = new double[size][2 * band + 1];
  }

  void clear() {
    for (double[] column : columns) {
      Arrays.fill(column, 0);
    }
  }

  void add(int row, int column, double value) {
    columns[column][band + row - column] += value;
  }

  /** Replaces each right-hand side by its solution, and the matrix by its factors. */
  void solve(double[]... sides) {
    for (int k = 0; k < size; k++) {
      double[] pivot = columns[k];
      int reach = Math.min(band, size - 1 - k);
      for (int a = 1; a <= reach; a++) {
        pivot[band + a] /= pivot[band];
      }
      for (int c = 1; c <= reach; c++) {
        subtract(columns[k + c][band - c], pivot, band + 1, columns[k + c], band - c + 1, reach);
      }
      for (double[] x : sides) {
        subtract(x[k], pivot, band + 1, x, k + 1, reach);
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      int reach = Math.min(band, k);
      for (double[] x : sides) {
        x[k] /= columns[k][band];
        subtract(x[k], columns[k], band - reach, x, k - reach, reach);
      }
    }
  }

  private static void subtract(
      double factor, double[] from, int first, double[] to, int start, int count) {
    if (factor != 0) {
      for (int a = 0; a < count; a++) {
        to[start + a] -= factor * from[first + a];
      }
    }
  }
}
