package org.waybench.mechanics.structure;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * The carriage's five coordinates across the travel: y, z, and roll, pitch and yaw times a length,
 * about the middle of the bearings. The drive holds its own point along x, so a force along x acts
 * by its moment about the drive.
 */
public record Frame(Vector3D centre, double length, Vector3D drive) {
  public static final int SIZE = 5;
  public static final int ROLL = 2;
  public static final int PITCH = 3;
  public static final int YAW = 4;

  public static Frame of(Axis axis) {
    Vector3D sum =
        axis.mounts().stream().map(Axis.Mounted::at).reduce(Vector3D.ZERO, Vector3D::add);
    Vector3D centre = sum.scalarMultiply(1.0 / axis.mounts().size());
    double length =
        axis.mounts().stream()
            .mapToDouble(
                mount ->
                    Math.max(mount.at().distance(centre), mount.support().footprint().length() / 2))
            .max()
            .orElseThrow();
    return new Frame(centre, length > 0 ? length : 1, axis.drive());
  }

  /**
   * The generalised force of a force at a point. For a unit force it is also what turns the
   * coordinates into the point's displacement along that force.
   */
  public double[] force(Vector3D at, Vector3D force) {
    double x = at.getX() - centre.getX();
    double y = at.getY() - centre.getY();
    double z = at.getZ() - centre.getZ();
    return new double[] {
      force.getY(),
      force.getZ(),
      (y * force.getZ() - z * force.getY()) / length,
      ((at.getZ() - drive.getZ()) * force.getX() - x * force.getZ()) / length,
      (x * force.getY() - (at.getY() - drive.getY()) * force.getX()) / length
    };
  }

  /** The generalised force of a couple. */
  public double[] moment(Vector3D moment) {
    return new double[] {
      0, 0, moment.getX() / length, moment.getY() / length, moment.getZ() / length
    };
  }

  /** The generalised force of all the loads. */
  public double[] sum(List<Axis.Load> loads) {
    double[] sum = new double[SIZE];
    for (Axis.Load load : loads) {
      add(sum, 1, force(load.at(), load.force()));
      add(sum, 1, moment(load.moment()));
    }
    return sum;
  }

  /** The size of the loads before any cancel, against which a residual is judged. */
  public double size(List<Axis.Load> loads) {
    return loads.stream()
        .mapToDouble(load -> load.force().getNorm() + load.moment().getNorm() / length)
        .sum();
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Adds a multiple of a vector to the sum, and returns the sum. */
  public static double[] add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
    return sum;
  }

  /** Adds factor · a aᵀ to the matrix. */
  public static void addSquare(double[][] matrix, double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        matrix[i][j] += factor * (a[i] * a[j]);
      }
    }
  }
}
