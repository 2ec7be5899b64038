package org.waybench.mechanics.algebra;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The eigenvalues, falling, and unit eigenvectors of a symmetric matrix that has no negative ones.
 */
public record Spectrum(double[] values, double[][] vectors) {
  private static final int MAX_STEPS = 100;
  private static final double TOLERANCE = 1e-15;

  /** Near close roots n h − g² cancels. This keeps its rounding from lengthening a step. */
  private static final double MARGIN = 1e-12;

  /**
   * For such a matrix these are its singular values and vectors. That decomposition is used because
   * it needs no exact symmetry, and always converges.
   */
  public static Spectrum of(double[][] matrix) {
    SingularValueDecomposition decomposition =
        new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false));
    return new Spectrum(decomposition.getSingularValues(), decomposition.getVT().getData());
  }

  /**
   * The largest eigenvalue alone, by Laguerre's iteration on the characteristic polynomial. From
   * the trace it falls to the largest root and never passes it. The matrix is overwritten.
   */
  public static double largest(double[][] matrix) {
    double value = Dense.trace(matrix);
    tridiagonalise(matrix);
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = laguerreStep(matrix, value);
      if (!(step > TOLERANCE * value)) {
        break;
      }
      value -= step;
    }
    return value;
  }

  /**
   * The polynomial p(x) = det(x I − T) is the product of the pivots d, so p′/p and its slope are
   * sums over them. A pivot that is not positive shows that x has reached the root.
   */
  private static double laguerreStep(double[][] tridiagonal, double x) {
    int size = tridiagonal.length;
    double pivot = 1;
    double slope = 0; // d′/d
    double curvature = 0; // d″/d
    double g = 0;
    double h = 0;
    for (int i = 0; i < size; i++) {
      double coupling = i == 0 ? 0 : tridiagonal[i][i - 1] * tridiagonal[i][i - 1] / pivot;
      pivot = x - tridiagonal[i][i] - coupling;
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
        for (int j = 0; j < last; j++) {
          matrix[i][j] -= normal[i] * image[j] + image[i] * normal[j];
        }
      }
      matrix[last][last - 1] = -length;
    }
  }
}
