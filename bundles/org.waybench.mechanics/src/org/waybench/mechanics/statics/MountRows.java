package org.waybench.mechanics.statics;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.Waviness;

/**
 * How a bearing moves on its guideway with the structure's coordinates, in the bearing's own frame.
 *
 * @param across the rows for y, z, roll, pitch and yaw
 * @param along the row for x, along which friction acts
 * @param error how far the guideway lies from the bearing's seat
 * @param tilt how far the guideway is turned against the bearing's seat
 * @param up the carriage's z
 */
record MountRows(
    Axis.Mounted mount,
    double[][] across,
    double[] along,
    Vector3D error,
    Vector3D tilt,
    Vector3D up) {
  static MountRows of(Structure structure, Axis.Mounted mount) {
    Vector3D y = mount.outward(0, 1, 0);
    Vector3D z = mount.outward(0, 0, 1);
    double[][] across = {
      structure.mountRow(mount, y),
      structure.mountRow(mount, z),
      structure.mountRotationRow(mount, Vector3D.PLUS_I),
      structure.mountRotationRow(mount, y),
      structure.mountRotationRow(mount, z)
    };
    return new MountRows(
        mount,
        across,
        structure.mountRow(mount, Vector3D.PLUS_I),
        mount.inward(mount.misfit()),
        Vector3D.ZERO,
        mount.inward(Vector3D.PLUS_K));
  }

  /** With the guideway's waviness at a position in m. A rising guideway has a negative pitch. */
  MountRows at(double position) {
    Waviness.Deviation wave = mount.waviness().at(position);
    return new MountRows(
        mount,
        across,
        along,
        mount.inward(mount.misfit().add(new Vector3D(0, wave.y(), wave.z()))),
        mount.inward(new Vector3D(0, -wave.slopeZ(), wave.slopeY())),
        up);
  }
}
