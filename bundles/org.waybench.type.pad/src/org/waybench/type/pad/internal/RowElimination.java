package org.waybench.type.pad.internal;

import java.util.Arrays;

/**
 * Gaussian elimination of a sparse system with two right-hand sides, one row at a time. The
 * diagonal must outweigh the rest of each column, so that no pivoting is needed. A row may reach
 * far to the left, since only the upper factor is stored. Commons Math has only dense
 * factorisations.
 */
final class RowElimination {
  /** So many rows are stored together, and subtracted in one loop. */
  private static final int GROUP = 4;

  /** The upper factor without its unit diagonal: one array for each row of a group. */
  private final double[][] upper = new double[GROUP][0];

  /** Group g holds its columns, from GROUP · g on, at starts[g] up to starts[g + 1]. */
  private final int[] starts;

  private final double[] row;
  private final double[] first;
  private final double[] second;
  private int current;
  private int leftmost;

  /** For systems of up to so many rows. */
  RowElimination(int capacity) {
    starts = new int[capacity / GROUP + 2];
    row = new double[capacity + GROUP];
    first = new double[capacity + GROUP];
    second = new double[capacity + GROUP];
  }

  /**
   * Begins a system.
   *
   * @param lastColumns of each row, the last column that has an entry
   */
  void begin(int[] lastColumns, int size) {
    int last = 0;
    int group = 0;
    for (int top = 0; top < size; top += GROUP, group++) {
      for (int r = top; r < Math.min(top + GROUP, size); r++) {
        last = Math.max(last, lastColumns[r]);
      }
      starts[group + 1] = starts[group] + Math.max(last + 1 - top, GROUP);
    }
    if (upper[0].length < starts[group]) {
      int length = starts[group] + starts[group] / 8;
      Arrays.setAll(upper, lane -> new double[length]);
    }
    current = 0;
    leftmost = 0;
  }

  /** Adds to an entry of the present row. */
  void add(int column, double value) {
    row[column] += value;
    leftmost = Math.min(leftmost, column);
  }

  /** Ends the present row with its two right-hand sides, and eliminates it. */
  void endRow(double firstSide, double secondSide) {
    first[current] = firstSide;
    second[current] = secondSide;
    int own = current / GROUP;
    for (int group = leftmost / GROUP; group < own; group++) {
      subtractGroup(group);
    }
    int top = GROUP * own;
    int shift = starts[own] - top;
    int end = starts[own + 1] - shift;
    for (int r = top; r < current; r++) {
      double factor = row[r];
      double[] pivot = upper[r - top];
      row[r] = 0;
      for (int column = r + 1; column < end; column++) {
        row[column] -= factor * pivot[shift + column];
      }
      first[current] -= factor * first[r];
      second[current] -= factor * second[r];
    }
    double inverse = 1 / row[current];
    double[] stored = upper[current - top];
    row[current] = 0;
    for (int column = current + 1; column < end; column++) {
      stored[shift + column] = row[column] * inverse;
      row[column] = 0;
    }
    first[current] *= inverse;
    second[current] *= inverse;
    leftmost = ++current;
  }

  private void subtractGroup(int group) {
    double[] w = row;
    double[] u0 = upper[0];
    double[] u1 = upper[1];
    double[] u2 = upper[2];
    double[] u3 = upper[3];
    int top = GROUP * group;
    int start = starts[group];
    double f0 = w[top];
    double f1 = w[top + 1] - f0 * u0[start + 1];
    double f2 = w[top + 2] - f0 * u0[start + 2] - f1 * u1[start + 2];
    double f3 = w[top + 3] - f0 * u0[start + 3] - f1 * u1[start + 3] - f2 * u2[start + 3];
    w[top] = 0;
    w[top + 1] = 0;
    w[top + 2] = 0;
    w[top + 3] = 0;
    int shift = top - start;
    int end = starts[group + 1];
    for (int k = start + GROUP; k < end; k++) {
      w[shift + k] -= f0 * u0[k] + f1 * u1[k] + (f2 * u2[k] + f3 * u3[k]);
    }
    first[current] -=
        f0 * first[top] + f1 * first[top + 1] + (f2 * first[top + 2] + f3 * first[top + 3]);
    second[current] -=
        f0 * second[top] + f1 * second[top + 1] + (f2 * second[top + 2] + f3 * second[top + 3]);
  }

  /** Finds both solutions, once all rows have been ended. */
  void substituteBack() {
    for (int r = current - 1; r >= 0; r--) {
      int group = r / GROUP;
      double[] stored = upper[r % GROUP];
      int shift = starts[group] - GROUP * group;
      int end = Math.min(starts[group + 1] - shift, current);
      double a = first[r];
      double b = second[r];
      for (int column = end - 1; column > r; column--) {
        a -= stored[shift + column] * first[column];
        b -= stored[shift + column] * second[column];
      }
      first[r] = a;
      second[r] = b;
    }
  }

  /** One unknown of the weighted sum of the two solutions. */
  double solution(int unknown, double firstWeight, double secondWeight) {
    return firstWeight * first[unknown] + secondWeight * second[unknown];
  }
}
