package org.waybench.mechanics.structure;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * How an elastic table deforms, as coordinates in m that add to its rigid motion. No combination of
 * them is a rigid motion. Points and directions are in the carriage's frame. It is immutable.
 */
public interface TableDeformation {
  /** The rigid motions that lead the mass matrix: along x, y and z, then about them. */
  int RIGID_MOTIONS = 6;

  /** The number of coordinates. It is the same at every position. */
  int size();

  /** In N/m; symmetric and positive definite. */
  double[][] stiffness();

  /**
   * The mass of the table with all bodies on it. The first six coordinates are the rigid motions of
   * the origin, in m and rad. The table's own follow.
   */
  double[][] mass();

  /** The table's own mass, if its description holds one. It is part of {@link #mass}. */
  default Optional<Axis.Body> ownBody() {
    return Optional.empty();
  }

  /**
   * The row for the displacement of the tool point, the drive or the point of a force. The point of
   * a weight is a {@link org.waybench.mechanics.CentreOfMass}.
   */
  double[] row(Vector3D at, Vector3D direction);

  /** The row for the rotation at such a point. */
  double[] rotationRow(Vector3D at, Vector3D about);

  /** The row for the displacement of a bearing's centre. */
  default double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return row(mount.at(), direction);
  }

  /** The row for a bearing's rotation. */
  default double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return rotationRow(mount.at(), about);
  }

  /**
   * The table with the carriage at a position in m. It differs only if a point that is fixed to the
   * bed moves over the table.
   */
  default TableDeformation at(double position) {
    return this;
  }
}
