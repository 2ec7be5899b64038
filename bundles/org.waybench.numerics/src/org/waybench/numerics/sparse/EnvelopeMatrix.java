package org.waybench.numerics.sparse;

import java.util.List;

/**
 * A symmetric positive definite matrix that stores each row from its first entry to the diagonal,
 * and its Cholesky factor in the same place. Commons Math has only the dense factorisation.
 *
 * <p>Four rows make a panel, which is stored column by column. Each pass of an inner loop then
 * feeds several sums at once, which is much faster than one short sum after another. A panel's
 * entries above the diagonal have no meaning.
 */
public final class EnvelopeMatrix {
  /** The first column of each panel; an even number. */
  private final int[] first;

  /** Entry (r, c) is at origin[r / 4] + 4c + r % 4. */
  private final int[] origin;

  private final double[] entries;

  /** The inverse of the factor's diagonal. */
  private final double[] inverse;

  public EnvelopeMatrix(int[] firstColumns) {
    first = new int[Math.ceilDiv(firstColumns.length, 4)];
    origin = new int[first.length];
    int size = 0;
    for (int panel = 0; panel < first.length; panel++) {
      int column = 4 * panel;
      for (int r = 4 * panel; r < Math.min(4 * panel + 4, firstColumns.length); r++) {
        column = Math.min(column, firstColumns[r]);
      }
      first[panel] = column & ~1;
      origin[panel] = size - 4 * first[panel];
      size += 4 * (4 * panel + 4 - first[panel]);
    }
    entries = new double[size];
    inverse = new double[4 * first.length];
    for (int r = firstColumns.length; r < inverse.length; r++) {
      add(r, r, 1);
    }
  }

  /** The length of a right-hand side: the number of rows, filled up to whole panels. */
  public int size() {
    return inverse.length;
  }

  /** Adds to an entry on or below the diagonal. */
  public void add(int row, int column, double value) {
    entries[origin[row >> 2] + 4 * column + (row & 3)] += value;
  }

  /** Replaces the matrix by its factor. */
  public void factorise() {
    for (int panel = 0; panel < first.length; panel++) {
      for (int c = first[panel]; c < 4 * panel + 4; c += 2) {
        eliminate(panel, c);
      }
    }
  }

  /** Finds the factor's columns c and c + 1 in a panel. */
  private void eliminate(int panel, int c) {
    double[] e = entries;
    int at = origin[panel] + 4 * c;
    int pivots = origin[c >> 2] + 4 * c + (c & 3);
    double left0 = e[at];
    double left1 = e[at + 1];
    double left2 = e[at + 2];
    double left3 = e[at + 3];
    double right0 = e[at + 4];
    double right1 = e[at + 5];
    double right2 = e[at + 6];
    double right3 = e[at + 7];
    for (int k = 4 * (Math.max(first[panel], first[c >> 2]) - c); k < 0; k += 4) {
      double left = e[pivots + k];
      double right = e[pivots + k + 1];
      left0 -= e[at + k] * left;
      right0 -= e[at + k] * right;
      left1 -= e[at + k + 1] * left;
      right1 -= e[at + k + 1] * right;
      left2 -= e[at + k + 2] * left;
      right2 -= e[at + k + 2] * right;
      left3 -= e[at + k + 3] * left;
      right3 -= e[at + k + 3] * right;
    }
    double link = e[pivots + 1];
    if (c >> 2 == panel) {
      boolean upper = c == 4 * panel;
      inverse[c] = inverseRoot(upper ? left0 : left2, c);
      link = (upper ? left1 : left3) * inverse[c];
      inverse[c + 1] = inverseRoot((upper ? right1 : right3) - link * link, c + 1);
    }
    double leftScale = inverse[c];
    double rightScale = inverse[c + 1];
    e[at] = left0 * leftScale;
    e[at + 1] = left1 * leftScale;
    e[at + 2] = left2 * leftScale;
    e[at + 3] = left3 * leftScale;
    e[at + 4] = (right0 - e[at] * link) * rightScale;
    e[at + 5] = (right1 - e[at + 1] * link) * rightScale;
    e[at + 6] = (right2 - e[at + 2] * link) * rightScale;
    e[at + 7] = (right3 - e[at + 3] * link) * rightScale;
  }

  private static double inverseRoot(double pivot, int row) {
    if (!(pivot > 0)) {
      throw new ArithmeticException("The matrix is singular to working precision at row " + row);
    }
    return 1 / Math.sqrt(pivot);
  }

  /** Replaces a right-hand side, of length {@link #size}, by the solution. */
  public void solve(double[] x) {
    for (int panel = 0; panel < first.length; panel++) {
      forward(panel, x, first[panel]);
    }
    for (int panel = first.length - 1; panel >= 0; panel--) {
      backward(panel, x);
    }
  }

  /**
   * Replaces many right-hand sides by their solutions. Each panel is read once for all of them, and
   * leading zeros cost nothing.
   */
  public void solve(List<double[]> sides) {
    int[] leading = sides.stream().mapToInt(EnvelopeMatrix::leadingZeros).toArray();
    for (int panel = 0; panel < first.length; panel++) {
      for (int i = 0; i < leading.length; i++) {
        if (leading[i] < 4 * panel + 4) {
          forward(panel, sides.get(i), Math.max(first[panel], leading[i]));
        }
      }
    }
    double[][] rows = new double[4][size()];
    for (int panel = first.length - 1; panel >= 0; panel--) {
      for (int row = 0; row < 4; row++) {
        for (int c = first[panel]; c < 4 * panel; c++) {
          rows[row][c] = entries[origin[panel] + 4 * c + row];
        }
      }
      for (double[] x : sides) {
        backwardInCorner(panel, x);
        subtractRows(rows, x, first[panel], 4 * panel);
      }
    }
  }

  private static int leadingZeros(double[] x) {
    int count = 0;
    while (count < x.length && x[count] == 0) {
      count++;
    }
    return count;
  }

  /** All arrays have the same index here, so the compiler can use vector instructions. */
  private static void subtractRows(double[][] rows, double[] x, int from, int r) {
    double[] row0 = rows[0];
    double[] row1 = rows[1];
    double[] row2 = rows[2];
    double[] row3 = rows[3];
    double x0 = x[r];
    double x1 = x[r + 1];
    double x2 = x[r + 2];
    double x3 = x[r + 3];
    for (int c = from; c < r; c++) {
      x[c] -= row0[c] * x0 + row1[c] * x1 + (row2[c] * x2 + row3[c] * x3);
    }
  }

  private void forward(int panel, double[] x, int from) {
    double[] e = entries;
    int r = 4 * panel;
    int start = origin[panel];
    double x0 = x[r];
    double x1 = x[r + 1];
    double x2 = x[r + 2];
    double x3 = x[r + 3];
    for (int c = from; c < r; c++) {
      x0 -= e[start + 4 * c] * x[c];
      x1 -= e[start + 4 * c + 1] * x[c];
      x2 -= e[start + 4 * c + 2] * x[c];
      x3 -= e[start + 4 * c + 3] * x[c];
    }
    int corner = start + 4 * r;
    x0 *= inverse[r];
    x1 = (x1 - e[corner + 1] * x0) * inverse[r + 1];
    x2 = (x2 - e[corner + 2] * x0 - e[corner + 6] * x1) * inverse[r + 2];
    x3 = (x3 - e[corner + 3] * x0 - e[corner + 7] * x1 - e[corner + 11] * x2) * inverse[r + 3];
    x[r] = x0;
    x[r + 1] = x1;
    x[r + 2] = x2;
    x[r + 3] = x3;
  }

  /** Solves for the panel's own four unknowns. */
  private void backwardInCorner(int panel, double[] x) {
    double[] e = entries;
    int r = 4 * panel;
    int corner = origin[panel] + 4 * r;
    double x3 = x[r + 3] * inverse[r + 3];
    double x2 = (x[r + 2] - e[corner + 11] * x3) * inverse[r + 2];
    double x1 = (x[r + 1] - e[corner + 7] * x3 - e[corner + 6] * x2) * inverse[r + 1];
    double x0 = (x[r] - e[corner + 3] * x3 - e[corner + 2] * x2 - e[corner + 1] * x1) * inverse[r];
    x[r] = x0;
    x[r + 1] = x1;
    x[r + 2] = x2;
    x[r + 3] = x3;
  }

  private void backward(int panel, double[] x) {
    backwardInCorner(panel, x);
    double[] e = entries;
    int r = 4 * panel;
    int start = origin[panel];
    double x0 = x[r];
    double x1 = x[r + 1];
    double x2 = x[r + 2];
    double x3 = x[r + 3];
    for (int c = first[panel]; c < r; c++) {
      int at = start + 4 * c;
      x[c] -= e[at] * x0 + e[at + 1] * x1 + (e[at + 2] * x2 + e[at + 3] * x3);
    }
  }
}
