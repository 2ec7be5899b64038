package org.waybench.mechanics.structure.plate;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;

/**
 * How something rigid moves with the table's coordinates.
 *
 * @param rows for the displacements of the centre along x, y and z, then the rotations about them
 */
record Motion(Vector3D centre, double[][] rows) {
  static final int COMPONENTS = 6;
  static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** The weighted sum of the centres and of the rows. The weights add up to one. */
  static Motion blend(List<Motion> motions, double[] weights) {
    Vector3D centre = Vector3D.ZERO;
    double[][] rows = new double[COMPONENTS][motions.getFirst().rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      centre = centre.add(weights[i], motions.get(i).centre);
      for (int component = 0; component < COMPONENTS; component++) {
        Dense.add(rows[component], weights[i], motions.get(i).rows[component]);
      }
    }
    return new Motion(centre, rows);
  }

  /** For a point on a rigid lever from the centre. */
  double[] row(Vector3D at, Vector3D direction) {
    return add(rotationRow(at.subtract(centre).crossProduct(direction)), 0, direction);
  }

  double[] rotationRow(Vector3D about) {
    return add(new double[rows[0].length], AXES.size(), about);
  }

  Motion relativeTo(Motion frame) {
    double[][] relative = Dense.copy(rows);
    for (int axis = 0; axis < AXES.size(); axis++) {
      Dense.add(relative[axis], -1, frame.row(centre, AXES.get(axis)));
      Dense.add(relative[AXES.size() + axis], -1, frame.rows[AXES.size() + axis]);
    }
    return new Motion(centre, relative);
  }

  private double[] add(double[] sum, int first, Vector3D factors) {
    Dense.add(sum, factors.getX(), rows[first]);
    Dense.add(sum, factors.getY(), rows[first + 1]);
    return Dense.add(sum, factors.getZ(), rows[first + 2]);
  }
}
