package org.waybench.mechanics.algebra;

import java.util.Arrays;

/**
 * A symmetric tridiagonal matrix.
 *
 * @param beside the entry left of each one of the diagonal; the first does not count
 */
record Tridiagonal(double[] diagonal, double[] beside) {
  /** Near close roots n h − g² cancels. This keeps its rounding from lengthening a step. */
  private static final double MARGIN = 1e-12;

  /** With the eigenvalues of a symmetric matrix, which is overwritten. */
  static Tridiagonal of(double[][] matrix) {
    tridiagonalise(matrix);
    double[] diagonal = new double[matrix.length];
    double[] beside = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      diagonal[i] = matrix[i][i];
      beside[i] = i == 0 ? 0 : matrix[i][i - 1];
    }
    return new Tridiagonal(diagonal, beside);
  }

  /** The number of eigenvalues above x: that of the negative pivots of x I − T. */
  int countAbove(double x) {
    int count = 0;
    double pivot = 1;
    for (int i = 0; i < diagonal.length; i++) {
      pivot = x - diagonal[i] - (i == 0 || beside[i] == 0 ? 0 : beside[i] * beside[i] / pivot);
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  /**
   * The polynomial p(x) = det(x I − T) is the product of the pivots d, so p′/p and its slope are
   * sums over them. A pivot that is not positive shows that x has reached the root.
   */
  double laguerreStep(double x) {
    int size = diagonal.length;
    double pivot = 1;
    double slope = 0; // d′/d
    double curvature = 0; // d″/d
    double g = 0;
    double h = 0;
    for (int i = 0; i < size; i++) {
      double coupling = i == 0 ? 0 : beside[i] * beside[i] / pivot;
      pivot = x - diagonal[i] - coupling;
      if (pivot <= 0) {
        return 0;
      }
      curvature = coupling * (curvature - 2 * slope * slope) / pivot;
      slope = (1 + coupling * slope) / pivot;
      g += slope;
      h += slope * slope - curvature;
    }
    return size / (g + Math.sqrt(Math.max(0, (size - 1) * (size * h * (1 + MARGIN) - g * g))));
  }

  /** Householder's reflections. Afterwards only the diagonal and the entries left of it count. */
  private static void tridiagonalise(double[][] matrix) {
    for (int last = matrix.length - 1; last > 1; last--) {
      double[] normal = Arrays.copyOf(matrix[last], last);
      double length = Math.copySign(Dense.norm(normal), normal[last - 1]);
      normal[last - 1] += length;
      double half = length * normal[last - 1];
      if (half < Double.MIN_NORMAL) {
        continue;
      }
      double[] image = new double[last];
      for (int i = 0; i < last; i++) {
        image[i] = Dense.dot(normal, matrix[i]) / half;
      }
      Dense.add(image, -Dense.dot(normal, image) / (2 * half), normal);
      for (int i = 0; i < last; i++) {
        Dense.add(matrix[i], -normal[i], image);
        Dense.add(matrix[i], -image[i], normal);
      }
      matrix[last][last - 1] = -length;
    }
  }
}
