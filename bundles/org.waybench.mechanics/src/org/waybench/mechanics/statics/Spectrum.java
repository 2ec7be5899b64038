package org.waybench.mechanics.statics;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The eigenvalues, falling, and unit eigenvectors of a symmetric matrix that has no negative ones.
 */
record Spectrum(double[] values, double[][] vectors) {
  /**
   * For such a matrix these are its singular values and vectors. That decomposition is used because
   * it needs no exact symmetry, and always converges.
   */
  static Spectrum of(RealMatrix matrix) {
    SingularValueDecomposition decomposition = new SingularValueDecomposition(matrix);
    return new Spectrum(decomposition.getSingularValues(), decomposition.getVT().getData());
  }
}
