package org.waybench.numerics;

/**
 * A symmetric positive definite matrix that stores each row from its first entry to the diagonal,
 * and its Cholesky factor in the same place. Commons Math has only the dense factorisation.
 */
final class EnvelopeMatrix {
  private final int[] first;

  /** Entry (r, c) is at origin[r] + c. */
  private final int[] origin;

  private final double[] entries;

  EnvelopeMatrix(int[] firstColumns) {
    first = firstColumns;
    origin = new int[first.length];
    int size = 0;
    for (int r = 0; r < first.length; r++) {
      origin[r] = size - first[r];
      size += r - first[r] + 1;
    }
    entries = new double[size];
  }

  void add(int row, int column, double value) {
    entries[origin[row] + column] += value;
  }

  /** Replaces the matrix by its factor, with the diagonal inverted. */
  void factorise() {
    for (int r = 0; r < first.length; r += 2) {
      if (r + 1 < first.length) {
        int shared = Math.min(r, Math.max(first[r], first[r + 1]));
        eliminate(r, first[r], shared);
        eliminate(r + 1, first[r + 1], shared);
        int done = eliminatePair(r, shared);
        finishRow(r, done);
        finishRow(r + 1, Math.max(done, first[r + 1]));
      } else {
        finishRow(r, first[r]);
      }
    }
  }

  /**
   * Eliminates rows r and r + 1 two columns at a time, which halves the reads from memory. Returns
   * the first column that is left.
   */
  private int eliminatePair(int r, int from) {
    double[] e = entries;
    int upper = origin[r];
    int lower = origin[r + 1];
    int c = from;
    for (; c + 1 < r && first[c + 1] <= c; c += 2) {
      int left = origin[c];
      int right = origin[c + 1];
      int start = Math.max(from, Math.max(first[c], first[c + 1]));
      double upperLeft = head(r, c, start);
      double upperRight = head(r, c + 1, start);
      double lowerLeft = head(r + 1, c, start);
      double lowerRight = head(r + 1, c + 1, start);
      for (int k = start; k < c; k++) {
        upperLeft += e[upper + k] * e[left + k];
        upperRight += e[upper + k] * e[right + k];
        lowerLeft += e[lower + k] * e[left + k];
        lowerRight += e[lower + k] * e[right + k];
      }
      e[upper + c] = (e[upper + c] - upperLeft) * e[left + c];
      e[lower + c] = (e[lower + c] - lowerLeft) * e[left + c];
      double link = e[right + c];
      e[upper + c + 1] = (e[upper + c + 1] - upperRight - e[upper + c] * link) * e[right + c + 1];
      e[lower + c + 1] = (e[lower + c + 1] - lowerRight - e[lower + c] * link) * e[right + c + 1];
    }
    return c;
  }

  private void eliminate(int r, int from, int to) {
    for (int c = from; c < to; c++) {
      entries[origin[r] + c] = (entries[origin[r] + c] - head(r, c, c)) * entries[origin[c] + c];
    }
  }

  private void finishRow(int r, int from) {
    eliminate(r, from, r);
    double pivot = entries[origin[r] + r] - head(r, r, r);
    if (!(pivot > 0)) {
      throw new ArithmeticException("The matrix is singular to working precision at row " + r);
    }
    entries[origin[r] + r] = 1 / Math.sqrt(pivot);
  }

  /** The product of two rows over the columns before {@code end}. */
  private double head(int a, int b, int end) {
    double sum = 0;
    for (int k = Math.max(first[a], first[b]); k < end; k++) {
      sum += entries[origin[a] + k] * entries[origin[b] + k];
    }
    return sum;
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] x) {
    for (int r = 0; r < first.length; r++) {
      int row = origin[r];
      double sum = x[r];
      for (int c = first[r]; c < r; c++) {
        sum -= entries[row + c] * x[c];
      }
      x[r] = sum * entries[row + r];
    }
    for (int r = first.length - 1; r >= 0; r--) {
      int row = origin[r];
      double value = x[r] * entries[row + r];
      x[r] = value;
      for (int c = first[r]; c < r; c++) {
        x[c] -= entries[row + c] * value;
      }
    }
  }
}
