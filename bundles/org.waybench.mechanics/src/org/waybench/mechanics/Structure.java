package org.waybench.mechanics;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The carriage and its bed, as coordinates q with their own stiffness and mass. It is immutable.
 *
 * <p>All coordinates are in m. The first five move the carriage as a rigid body: y, z, and roll,
 * pitch and yaw times {@link #length}. Any further ones deform the table, and then the bed. No
 * coordinate stretches the drive, so a force along x acts together with the drive's reaction.
 *
 * <p>A row r gives a displacement or a rotation as r · q. By virtual work it is also the
 * generalised force of a unit force or couple there. Points and directions are in the carriage's
 * frame, and a row is linear in its direction.
 */
public interface Structure {
  int Y = 0;
  int Z = 1;
  int ROLL = 2;
  int PITCH = 3;
  int YAW = 4;

  /** The number of coordinates that move the carriage as a rigid body. */
  int RIGID_MOTIONS = 5;

  /** The number of coordinates. */
  int size();

  /** How many of the coordinates deform the table. Those after them deform the bed. */
  default int tableCoordinates() {
    return 0;
  }

  /**
   * The structure with the carriage at a position in m. It has as many coordinates, and is this
   * very object if the position changes nothing.
   */
  default Structure at(double position) {
    return this;
  }

  /** A typical lever arm in m, which makes rotations comparable with displacements. */
  double length();

  /** The row for the displacement of a point of the carriage. */
  double[] row(Vector3D at, Vector3D direction);

  /** The row for the carriage's rotation at a point. */
  double[] rotationRow(Vector3D at, Vector3D about);

  /**
   * The row for the displacement of a bearing's centre relative to its guideway. The default holds
   * for a rigid bed.
   */
  default double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return row(mount.at(), direction);
  }

  /** The row for a bearing's rotation relative to its guideway. */
  default double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return rotationRow(mount.at(), about);
  }

  /**
   * The structure's own stiffness in N/m, without bearings and drive. It must be symmetric and have
   * no negative eigenvalue, so that the potential stays convex.
   */
  double[][] stiffness();

  /**
   * The mass matrix in kg. It has one more row and column than there are coordinates: the last is
   * the stretch of the drive, which moves the whole carriage along x.
   */
  double[][] mass();

  /** The bed's own mass as rigid bodies, in the bed's frame. It loads the axes that carry it. */
  default List<Axis.Body> bedBodies() {
    return List.of();
  }

  /** The generalised force of the field α × (r − centre) on the bed's mass, in the bed's frame. */
  default double[] bedTurningInertia(Vector3D angular, Vector3D centre) {
    return new double[size()];
  }

  /** The generalised force of the bed's own weight. */
  default double[] bedWeight(Vector3D gravity) {
    return new double[size()];
  }
}
