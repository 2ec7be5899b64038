package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.SpectralAbscissa;

/**
 * How the friction load changes with a load on the carriage.
 *
 * @param basis orthonormal generalised forces that span every friction load; on a rigid body, the
 *     pitch and the yaw moment
 * @param matrix the derivative G in that basis
 */
record FrictionFeedback(double[][] basis, double[][] matrix) {
  /** The displacement for a difference quotient, in m. */
  static final double PROBE = 1e-11;

  /** A share of a row, that is only rounding. */
  private static final double ROUNDING = 1e-9;

  /** Friction puts a force along x, a pitch moment and a yaw moment on each bearing. */
  static double[][] basis(Structure structure, List<Axis.Mounted> mounts) {
    List<double[]> basis = new ArrayList<>();
    for (Axis.Mounted mount : mounts) {
      extend(basis, structure.mountRotationRow(mount, Vector3D.PLUS_J));
      extend(basis, structure.mountRotationRow(mount, Vector3D.PLUS_K));
      extend(basis, structure.mountRow(mount, Vector3D.PLUS_I));
    }
    return basis.toArray(double[][]::new);
  }

  /**
   * Finds the derivative by differences.
   *
   * @param stiffness the factors at the position
   * @param friction the friction load at the position
   * @param probe contacts that may be moved
   */
  static FrictionFeedback at(
      double[][] basis, double[] position, Cholesky stiffness, double[] friction, Contacts probe) {
    double[][] matrix = new double[basis.length][basis.length];
    double[] motion = new double[position.length];
    UnaryOperator<double[]> slope =
        position.length == Structure.RIGID_MOTIONS
            ? direction -> slope(position, direction, friction, probe)
            : probe.frictionSlope(position);
    for (int cause = 0; cause < basis.length; cause++) {
      stiffness.solve(basis[cause], motion);
      double[] change = slope.apply(motion);
      for (int effect = 0; effect < basis.length; effect++) {
        matrix[effect][cause] = Dense.dot(basis[effect], change);
      }
    }
    return new FrictionFeedback(basis, matrix);
  }

  /** The change of the friction load along a direction, by one step of all coordinates. */
  private static double[] slope(
      double[] position, double[] direction, double[] friction, Contacts probe) {
    double step = PROBE / Dense.norm(direction);
    probe.moveTo(Dense.add(position.clone(), step, direction));
    return Dense.scaled(1 / step, Dense.add(probe.frictionLoad(), -1, friction));
  }

  /** The largest real part of an eigenvalue, and not less than zero. From 1 the carriage jams. */
  double gain() {
    if (matrix.length == 2) {
      double half = Dense.trace(matrix) / 2;
      double determinant = matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
      return Math.max(0, half + Math.sqrt(Math.max(0, half * half - determinant)));
    }
    return Math.max(0, SpectralAbscissa.of(matrix));
  }

  /** Newton's change of the assumed friction load: (I − G)⁻¹ times the mismatch. */
  double[] newtonStep(double[] mismatch) {
    double[][] system = new double[basis.length][];
    for (int i = 0; i < system.length; i++) {
      system[i] = Dense.scaled(-1, matrix[i]);
      system[i][i] += 1;
    }
    double[] parts =
        new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(Dense.times(basis, mismatch), false))
            .toArray();
    double[] step = new double[mismatch.length];
    for (int i = 0; i < parts.length; i++) {
      Dense.add(step, parts[i], basis[i]);
    }
    return step;
  }

  /** Gram-Schmidt. The second pass removes what rounding has left of the first. */
  private static void extend(List<double[]> basis, double[] row) {
    double[] rest = row.clone();
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(unit -> Dense.add(rest, -Dense.dot(unit, rest), unit));
    }
    if (Dense.norm(rest) > ROUNDING * Dense.norm(row)) {
      basis.add(Dense.scaled(1 / Dense.norm(rest), rest));
    }
  }
}
