package org.waybench.mechanics.statics;

import static org.waybench.mechanics.Structure.RIGID_MOTIONS;
import static org.waybench.mechanics.Structure.ROLL;

import java.util.Arrays;
import java.util.List;
import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Dense;

/**
 * The carriage's rigid motion relative to its guideways: the one that fits the bearings' motions
 * best. A carriage that sinks with a soft bed does not slip. If all is rigid, the slip is q.
 *
 * @param rows one for each rigid motion
 */
record Slip(double[][] rows) {
  /** The lever arm of a bearing's rotation in the fit, as a share of the structure's length. */
  private static final double ARM = 0.1;

  static Slip of(List<MountRows> mounts, int size, double length) {
    double[][] rows = new double[RIGID_MOTIONS][size];
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      rows[i][i] = 1;
    }
    if (size == RIGID_MOTIONS) {
      return new Slip(rows);
    }
    double[][] normal = new double[size][RIGID_MOTIONS];
    for (MountRows mount : mounts) {
      for (int i = 0; i < RIGID_MOTIONS; i++) {
        double[] row = mount.across()[i];
        double weight = i < ROLL ? 1 : ARM * length * ARM * length;
        double[] rigid = Arrays.copyOf(row, RIGID_MOTIONS);
        for (int j = 0; j < size; j++) {
          Dense.add(normal[j], weight * row[j], rigid);
        }
      }
    }
    // One bearing's five motions already fix the five rigid ones, so this is definite.
    Cholesky factors = new Cholesky(RIGID_MOTIONS);
    factors.factor(normal, 0);
    double[] fit = new double[RIGID_MOTIONS];
    for (int j = RIGID_MOTIONS; j < size; j++) {
      factors.solve(normal[j], fit);
      for (int i = 0; i < RIGID_MOTIONS; i++) {
        rows[i][j] = fit[i];
      }
    }
    return new Slip(rows);
  }

  /** The slip at a position, as coordinates that deform nothing. */
  double[] at(double[] position) {
    return Arrays.copyOf(Dense.times(rows, position), position.length);
  }

  /** The part of a position that comes from the bending of table and bed. */
  double[] removedFrom(double[] position) {
    return Dense.add(position.clone(), -1, at(position));
  }

  /** Its magnitude, in m. */
  double distance(double[] position) {
    return Dense.norm(position.length == RIGID_MOTIONS ? position : Dense.times(rows, position));
  }
}
