package org.waybench.mechanics.dynamics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

/**
 * Reduces a large model, whose damped modes would cost n³. The vectors kept are the static
 * deflections under the forces at the tool, those under their inertia, and so on: a Krylov space.
 * So the static compliance stays exact. Stiff dampers change the shapes, so half of the vectors are
 * found with the dampers in place.
 */
final class RitzVectors {
  /** A model with no more coordinates than this is not reduced. */
  private static final int SIZE = 64;

  /** A vector that adds less than this share of itself adds nothing. */
  private static final double DEPENDENT = 1e-9;

  /** The dampers are taken at this multiple of the lowest natural frequency. */
  private static final double SHIFT = 3;

  /** Random loads bring in the modes that the tool does not excite. */
  private static final int RANDOM_LOADS = 2;

  private RitzVectors() {}

  /**
   * Combinations of the motions, in which K is again the unit matrix.
   *
   * @param motions rows in which K is the unit matrix
   */
  static double[][] of(double[][] motions, double[][] mass, double[][] viscous, double[][] rows) {
    int size = motions.length;
    if (size <= SIZE) {
      return motions;
    }
    double[][] inertia = Dense.project(mass, motions);
    UnaryOperator<double[]> undamped = vector -> Dense.times(inertia, vector);
    List<double[]> loads = new ArrayList<>();
    for (double[] row : rows) {
      loads.add(Dense.times(motions, row));
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < RANDOM_LOADS; i++) {
      loads.add(undamped.apply(random.doubles(size, -1, 1).toArray()));
    }
    double omega = SHIFT / Math.sqrt(Spectrum.largest(size, undamped));
    boolean damped = Dense.trace(viscous) > 0 && Double.isFinite(omega);
    List<double[]> kept = krylov(loads, undamped, damped ? SIZE / 2 : SIZE);
    if (damped) {
      UnaryOperator<double[]> solve = inverse(inertia, Dense.project(viscous, motions), omega);
      krylov(
              loads.stream().map(solve).toList(),
              each -> solve.apply(undamped.apply(each)),
              SIZE / 2)
          .forEach(each -> extend(kept, each));
    }
    return kept.stream()
        .map(each -> Dense.combination(each, motions, size))
        .toArray(double[][]::new);
  }

  /** (I + ω C + ω² M)⁻¹. */
  private static UnaryOperator<double[]> inverse(
      double[][] mass, double[][] damping, double omega) {
    double[][] matrix = new double[mass.length][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = Dense.add(Dense.scaled(omega, damping[i]), omega * omega, mass[i]);
    }
    Cholesky factors = new Cholesky(matrix.length);
    if (!factors.factor(matrix, 1)) {
      throw new ArithmeticException("the damping matrix has a negative eigenvalue");
    }
    return load -> {
      double[] solution = new double[load.length];
      factors.solve(load, solution);
      return solution;
    };
  }

  private static List<double[]> krylov(
      List<double[]> start, UnaryOperator<double[]> step, int count) {
    List<double[]> basis = new ArrayList<>();
    Deque<double[]> waiting = new ArrayDeque<>(start);
    while (basis.size() < count && !waiting.isEmpty()) {
      if (extend(basis, waiting.removeFirst())) {
        waiting.addLast(step.apply(basis.getLast()));
      }
    }
    return basis;
  }

  /** Adds what is new in a vector to an orthonormal basis, and says whether anything is. */
  private static boolean extend(List<double[]> basis, double[] vector) {
    double[] rest = vector.clone();
    for (int pass = 0; pass < 2; pass++) { // twice, against rounding
      basis.forEach(unit -> Dense.add(rest, -Dense.dot(rest, unit), unit));
    }
    double length = Dense.norm(rest);
    return length > DEPENDENT * Dense.norm(vector) && basis.add(Dense.scaled(1 / length, rest));
  }
}
