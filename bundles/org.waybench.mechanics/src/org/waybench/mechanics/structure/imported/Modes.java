package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

/** The leading eigenvectors of a symmetric matrix, by subspace iteration. */
final class Modes {
  private static final int STEPS = 5;

  /** Further vectors, which make the last wanted ones converge. */
  private static final int SPARE = 6;

  /** A vector depends on the others if less than this share of it is left. */
  static final double DEPENDENT = 1e-8;

  private Modes() {}

  /** Orthonormal vectors, by falling eigenvalue. They are fewer if the matrix has a lower rank. */
  static List<double[]> leading(UnaryOperator<double[]> matrix, int size, int count) {
    Random random = new Random(1);
    List<double[]> basis =
        Stream.generate(() -> random.doubles(size, -1, 1).toArray())
            .limit(Math.min(size, count + SPARE))
            .toList();
    for (int step = 0; step < STEPS; step++) {
      basis = orthonormal(basis.stream().map(matrix).toList());
    }
    if (basis.isEmpty()) {
      return basis;
    }
    double[][] rows = basis.toArray(double[][]::new);
    double[][] projected =
        basis.stream().map(each -> Dense.times(rows, matrix.apply(each))).toArray(double[][]::new);
    return Stream.of(Spectrum.of(projected).vectors())
        .limit(count)
        .map(shares -> combined(rows, shares))
        .toList();
  }

  private static double[] combined(double[][] vectors, double[] shares) {
    double[] sum = new double[vectors[0].length];
    for (int i = 0; i < shares.length; i++) {
      Dense.add(sum, shares[i], vectors[i]);
    }
    return sum;
  }

  /** By Gram and Schmidt's method, without the dependent vectors. */
  static List<double[]> orthonormal(List<double[]> vectors) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      remainder(basis, vector, vector.length).ifPresent(basis::add);
    }
    return basis;
  }

  /**
   * The unit vector along what is new in a vector. Only the first entries count for angles and
   * lengths; the others are carried along. The second pass removes the rounding of the first.
   */
  static Optional<double[]> remainder(List<double[]> basis, double[] vector, int count) {
    double[] rest = vector.clone();
    for (int pass = 0; pass < 2; pass++) {
      for (double[] each : basis) {
        Dense.add(rest, -Factor.dot(each, rest, count), each);
      }
    }
    double left = Math.sqrt(Factor.dot(rest, rest, count));
    return left > DEPENDENT * Math.sqrt(Factor.dot(vector, vector, count))
        ? Optional.of(Dense.scaled(1 / left, rest))
        : Optional.empty();
  }
}
