package org.waybench.mechanics.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.waybench.mechanics.algebra.Dense;

/**
 * A mode of the damped system. With its shape z, the numbers k = z* K z, c = z* C z and m = z* M z
 * are those of one mass on a spring and a damper, which has the same eigenvalue.
 *
 * @param omega √(k / m) in rad/s
 * @param ratio c / (2 √(k m))
 * @param real with the imaginary part, the amplitudes of the undamped modes; k is 1
 */
record Pole(double omega, double ratio, double[] real, double[] imaginary) {
  /** A damping ratio below this is rounding. */
  private static final double UNDAMPED = 1e-9;

  /** A coupling below this share of two modes' own damping is rounding. */
  private static final double UNCOUPLED = 1e-7;

  /**
   * One for each complex pair of eigenvalues, and one for the slower of the two real eigenvalues
   * that an overdamped mode has. Their frequencies rise.
   *
   * @param state the matrix T of {@link DampedSystem}
   */
  static List<Pole> all(double[][] state, double[][] damping, ModalBasis basis) {
    List<Pole> poles = new ArrayList<>();
    int moving = basis.withMass();
    if (moving == 0 || isProportional(damping)) {
      for (int i = 0; i < moving; i++) {
        double[] shape = new double[basis.size()];
        shape[i] = 1;
        poles.add(of(shape, new double[shape.length], damping, basis.times()));
      }
      return poles;
    }
    // The decomposition has absolute tolerances, so the shortest time is scaled to 1.
    double unit = basis.times()[moving - 1];
    double[][] scaled = new double[state.length][];
    Arrays.setAll(scaled, i -> Dense.scaled(1 / unit, state[i]));
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
    int index = 0;
    while (index < state.length) {
      boolean pair = eigen.getImagEigenvalue(index) != 0;
      double[] real = Arrays.copyOf(eigen.getEigenvector(index).toArray(), basis.size());
      double[] imaginary =
          pair
              ? Arrays.copyOf(eigen.getEigenvector(index + 1).toArray(), basis.size())
              : new double[basis.size()];
      Pole pole = of(real, imaginary, damping, basis.times());
      boolean slower = unit * eigen.getRealEigenvalue(index) * pole.omega() > 1;
      if ((pair || slower) && pole.omega() * unit < 2) {
        poles.add(pole);
      }
      index += pair ? 2 : 1;
    }
    poles.sort(Comparator.comparingDouble(Pole::omega));
    return poles;
  }

  /** Whether the damping couples no undamped modes. Then they are the damped ones too. */
  private static boolean isProportional(double[][] damping) {
    for (int i = 0; i < damping.length; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(damping[i][j])
            > UNCOUPLED * Math.sqrt(Math.abs(damping[i][i] * damping[j][j]))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Pole of(double[] real, double[] imaginary, double[][] damping, double[] times) {
    double k = Dense.dot(real, real) + Dense.dot(imaginary, imaginary);
    double c =
        Dense.dot(real, Dense.times(damping, real))
            + Dense.dot(imaginary, Dense.times(damping, imaginary));
    double m = 0;
    for (int i = 0; i < times.length; i++) {
      m += times[i] * times[i] * (real[i] * real[i] + imaginary[i] * imaginary[i]);
    }
    double ratio = c / (2 * Math.sqrt(k * m));
    return new Pole(
        Math.sqrt(k / m),
        ratio < UNDAMPED ? 0 : ratio,
        Dense.scaled(1 / Math.sqrt(k), real),
        Dense.scaled(1 / Math.sqrt(k), imaginary));
  }

  /** The mode's compliance along a row, which is given for the undamped modes. */
  double compliance(double[] row) {
    return Math.pow(Dense.dot(real, row), 2) + Math.pow(Dense.dot(imaginary, row), 2);
  }
}
