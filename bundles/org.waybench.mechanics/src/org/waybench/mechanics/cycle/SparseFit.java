package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Non-negative least squares by the active-set method of Lawson and Hanson. It takes in one column
 * at a time and stops as soon as every residual is small, so that few weights are above zero.
 */
final class SparseFit {
  /** A unit column whose part outside the chosen ones has a smaller square adds nothing. */
  private static final double INDEPENDENT = 1e-13;

  /** Its columns have unit length. */
  private final float[][] rows;

  private final double[] lengths;
  private final double[] target;
  private final double[] weights;
  private final double[] residual;
  private final List<Chosen> chosen = new ArrayList<>();

  /**
   * A column with a weight.
   *
   * @param factor its row in the Cholesky factor of the chosen columns' scalar products
   */
  private record Chosen(int index, double[] column, double onTarget, double[] factor) {}

  /** Takes over the matrix, and scales it. */
  SparseFit(float[][] rows, double[] target) {
    this.rows = rows;
    this.target = target;
    residual = target.clone();
    lengths = new double[rows[0].length];
    weights = new double[lengths.length];
    for (float[] row : rows) {
      Arrays.setAll(lengths, j -> lengths[j] + (double) row[j] * row[j]);
    }
    Arrays.setAll(lengths, j -> lengths[j] > 0 ? Math.sqrt(lengths[j]) : 1);
    for (float[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        row[j] = (float) (row[j] / lengths[j]);
      }
    }
  }

  double largestResidual() {
    return Arrays.stream(residual).map(Math::abs).max().orElse(0);
  }

  /** The weight of each column, of which at most so many are above zero. */
  double[] solve(double tolerance, int most, Runnable checkpoint) {
    boolean[] useless = new boolean[weights.length];
    for (int step = 0;
        step < 4 * most && chosen.size() < most && largestResidual() > tolerance;
        step++) {
      checkpoint.run();
      int next = steepest(useless);
      if (next < 0) {
        break;
      }
      if (choose(next, most)) {
        settle();
      }
      useless[next] = weights[next] == 0;
    }
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, j -> weights[j] / lengths[j]);
    return scaled;
  }

  /** The free column that lowers the residual fastest, or -1 if none does. */
  private int steepest(boolean[] useless) {
    float[] slopes = new float[weights.length];
    for (int i = 0; i < rows.length; i++) {
      Arithmetic.addScaled(slopes, (float) residual[i], rows[i], slopes.length);
    }
    int best = -1;
    for (int j = 0; j < slopes.length; j++) {
      if (weights[j] == 0 && !useless[j] && slopes[j] > (best < 0 ? 0 : slopes[best])) {
        best = j;
      }
    }
    return best;
  }

  private boolean choose(int index, int most) {
    double[] column = new double[rows.length];
    Arrays.setAll(column, i -> rows[i][index]);
    double[] factor = new double[most];
    int row = chosen.size();
    for (int k = 0; k < row; k++) {
      Chosen other = chosen.get(k);
      double product = Arithmetic.dot(column, other.column(), rows.length);
      factor[k] = (product - Arithmetic.dot(factor, other.factor(), k)) / other.factor()[k];
    }
    double square =
        Arithmetic.dot(column, column, rows.length) - Arithmetic.dot(factor, factor, row);
    if (square > INDEPENDENT) {
      factor[row] = Math.sqrt(square);
      chosen.add(new Chosen(index, column, Arithmetic.dot(column, target, rows.length), factor));
    }
    return square > INDEPENDENT;
  }

  /** Takes a column out. Givens rotations make the factor triangular again. */
  private void drop(int row) {
    weights[chosen.remove(row).index()] = 0;
    double[] cos = new double[chosen.size()];
    double[] sin = new double[chosen.size()];
    for (int k = row; k < chosen.size(); k++) {
      double[] factor = chosen.get(k).factor();
      double spare = factor[row];
      for (int j = row; j < k; j++) {
        factor[j] = cos[j] * factor[j + 1] + sin[j] * spare;
        spare = cos[j] * spare - sin[j] * factor[j + 1];
      }
      factor[k] = Math.sqrt(factor[k + 1] * factor[k + 1] + spare * spare);
      cos[k] = factor[k + 1] / factor[k];
      sin[k] = spare / factor[k];
    }
  }

  /** Moves towards the unconstrained solution, and drops each column whose weight reaches zero. */
  private void settle() {
    int blocking;
    do {
      double[] free = unconstrained();
      double step = 1;
      blocking = -1;
      for (int k = 0; k < free.length; k++) {
        double weight = weights[chosen.get(k).index()];
        double reach = weight > 0 ? weight / (weight - free[k]) : 0;
        if (free[k] <= 0 && reach <= step) {
          step = reach;
          blocking = k;
        }
      }
      for (int k = 0; k < free.length; k++) {
        int index = chosen.get(k).index();
        weights[index] += step * (free[k] - weights[index]);
      }
      if (blocking >= 0) {
        drop(blocking);
      }
    } while (blocking >= 0);
    System.arraycopy(target, 0, residual, 0, target.length);
    for (Chosen each : chosen) {
      double weight = weights[each.index()];
      double[] column = each.column();
      for (int i = 0; i < residual.length; i++) {
        residual[i] -= weight * column[i];
      }
    }
  }

  private double[] unconstrained() {
    double[] solution = new double[chosen.size()];
    for (int k = 0; k < solution.length; k++) {
      Chosen each = chosen.get(k);
      solution[k] =
          (each.onTarget() - Arithmetic.dot(each.factor(), solution, k)) / each.factor()[k];
    }
    for (int k = solution.length - 1; k >= 0; k--) {
      double[] factor = chosen.get(k).factor();
      solution[k] /= factor[k];
      for (int j = 0; j < k; j++) {
        solution[j] -= factor[j] * solution[k];
      }
    }
    return solution;
  }
}
