package org.waybench.mechanics.statics;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Dense;

/** Corrects Newton's step for the slopes S of tilting films that the stiffness K leaves out. */
final class SkewStep {
  /** Below this share of the step, the first term of the series in K⁻¹ S is enough. */
  private static final double SMALL = 0.05;

  private SkewStep() {}

  /**
   * Changes the direction from K⁻¹ r to (K + S)⁻¹ r, unless that runs against the residual r.
   *
   * @param factors those of K
   * @param weak the spring that is added to each coordinate, so that a free motion stays finite
   */
  static void correct(
      double[][] stiffness,
      Cholesky factors,
      double[][] rest,
      double weak,
      double[] residual,
      double[] direction) {
    double[] change = new double[direction.length];
    factors.solve(Dense.times(rest, direction), change);
    double[] better = Dense.add(direction.clone(), -1, change);
    if (Dense.norm(change) > SMALL * Dense.norm(direction)) {
      double[][] whole = Dense.copy(stiffness);
      for (int i = 0; i < whole.length; i++) {
        Dense.add(whole[i], 1, rest[i])[i] += weak;
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(whole, false)).getSolver();
      better =
          solver.isNonSingular()
              ? solver.solve(new ArrayRealVector(residual)).toArray()
              : direction;
    }
    if (Dense.dot(residual, better) > 0) {
      System.arraycopy(better, 0, direction, 0, direction.length);
    }
  }
}
