package org.waybench.mechanics.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;

/** Turns the structure's coordinates and stiffness into those at the tool point. */
final class ToolPoint {
  /** The tool's motions: along x, y and z, then about them. */
  private static final int MOTIONS = 6;

  private static final int YAW = 5;

  /** A displacement below this, in m, is rounding. */
  private static final double ROUNDING = 1e-14;

  private final double length;
  private final double[][] rows = new double[MOTIONS][];

  ToolPoint(Structure structure, Vector3D at) {
    length = structure.length();
    List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
    for (int i = 0; i < 3; i++) {
      rows[i] = structure.row(at, axes.get(i));
      rows[i + 3] = structure.rotationRow(at, axes.get(i));
    }
  }

  /**
   * The coordinates, with the drive's stretch as the last, for each unit motion of the tool, and
   * then for each elastic coordinate with the tool held.
   */
  private double[][] basis() {
    int travel = rows[0].length;
    double[][] change = new double[travel + 1][travel + 1];
    for (int i = 0; i < MOTIONS; i++) {
      change[i] = Arrays.copyOf(rows[i], travel + 1);
    }
    change[0][travel] = 1;
    for (int i = MOTIONS; i <= travel; i++) {
      change[i][i - 1] = 1;
    }
    return new LUDecomposition(new Array2DRowRealMatrix(change, false), 0)
        .getSolver()
        .getInverse()
        .transpose()
        .getData();
  }

  /**
   * From where the point is drawn.
   *
   * @param stretch how far the drive has given way along x, in m
   */
  Vector3D displacement(double[] position, double stretch) {
    return new Vector3D(
        Dense.dot(rows[0], position) + stretch,
        Dense.dot(rows[1], position),
        Dense.dot(rows[2], position));
  }

  /** The row for the displacement along a direction. */
  double[] row(Vector3D direction) {
    double[] row = Dense.scaled(direction.getX(), rows[0]);
    return Dense.add(Dense.add(row, direction.getY(), rows[1]), direction.getZ(), rows[2]);
  }

  /** Roll, pitch and yaw. */
  Vector3D rotation(double[] position) {
    return new Vector3D(
        cleanAngle(Dense.dot(rows[3], position)),
        cleanAngle(Dense.dot(rows[4], position)),
        cleanAngle(Dense.dot(rows[YAW], position)));
  }

  /** The yaw that a small generalised force adds. */
  double yawUnder(Compliance compliance, double[] force) {
    return cleanAngle(compliance.between(rows[YAW], force));
  }

  /**
   * Force per displacement along x, y and z, with the carriage free to turn. With a rigid drive the
   * first is NaN, because the bearings alone would make the axis look too stiff.
   */
  Vector3D stiffness(Compliance compliance, double driveStiffness) {
    return new Vector3D(
        Double.isFinite(driveStiffness)
            ? 1 / (compliance.along(rows[0]) + 1 / driveStiffness)
            : Double.NaN,
        1 / compliance.along(rows[1]),
        1 / compliance.along(rows[2]));
  }

  /** The 6 × 6 stiffness. A rigid drive is left out. */
  double[][] stiffnessMatrix(double[][] stiffness, Compliance compliance, double driveStiffness) {
    boolean invertible = stiffness.length >= MOTIONS && compliance.freeMotions().isEmpty();
    return (invertible ? inverted(compliance, driveStiffness) : Optional.<double[][]>empty())
        .orElseGet(() -> condensed(stiffness, driveStiffness));
  }

  /** The inverse of the tool's compliance, which costs little on a large structure. */
  private Optional<double[][]> inverted(Compliance compliance, double driveStiffness) {
    int first = Double.isFinite(driveStiffness) ? 0 : 1;
    double[][] halves = new double[MOTIONS - first][];
    Arrays.setAll(halves, i -> compliance.factorTimes(rows[first + i]));
    double[][] flexibility = new double[halves.length][];
    Arrays.setAll(flexibility, i -> Dense.times(halves, halves[i]));
    flexibility[0][0] += 1 / driveStiffness;
    Cholesky factors = new Cholesky(halves.length);
    if (!factors.factor(flexibility, 0)) {
      return Optional.empty();
    }
    double[][] matrix = new double[MOTIONS][MOTIONS];
    for (int i = 0; i < halves.length; i++) {
      double[] column = new double[halves.length];
      column[i] = 1;
      factors.solve(column, column);
      for (int j = 0; j <= i; j++) {
        matrix[first + i][first + j] = column[j];
        matrix[first + j][first + i] = column[j];
      }
    }
    return Optional.of(cleaned(matrix, diagonal(matrix)));
  }

  /** Static condensation, which also allows free motions. */
  private double[][] condensed(double[][] stiffness, double driveStiffness) {
    int travel = stiffness.length;
    double[][] withDrive = Arrays.copyOf(stiffness, travel + 1);
    withDrive[travel] = new double[travel + 1];
    withDrive[travel][travel] = Double.isFinite(driveStiffness) ? driveStiffness : 0;
    double[][] matrix = Dense.project(withDrive, basis());
    double[] before = diagonal(matrix);
    for (int last = travel; last >= MOTIONS; last--) {
      if (matrix[last][last] > 0) {
        Dense.addSquare(matrix, -1 / matrix[last][last], Arrays.copyOf(matrix[last], last));
      }
    }
    return cleaned(matrix, before);
  }

  private static double[] diagonal(double[][] matrix) {
    double[] diagonal = new double[MOTIONS];
    Arrays.setAll(diagonal, i -> matrix[i][i]);
    return diagonal;
  }

  /** The tool's part of a matrix, with zero for what is rounding beside the given diagonal. */
  private static double[][] cleaned(double[][] matrix, double[] diagonal) {
    double[][] cleaned = new double[MOTIONS][MOTIONS];
    for (int i = 0; i < MOTIONS; i++) {
      for (int j = 0; j < MOTIONS; j++) {
        double rounding = Compliance.FREE * Math.sqrt(Math.abs(diagonal[i] * diagonal[j]));
        cleaned[i][j] = Math.abs(matrix[i][j]) <= rounding ? 0 : matrix[i][j];
      }
    }
    return cleaned;
  }

  static double clean(double displacement) {
    return Math.abs(displacement) < ROUNDING ? 0 : displacement;
  }

  private double cleanAngle(double angle) {
    return Math.abs(angle) * length < ROUNDING ? 0 : angle;
  }
}
