package org.waybench.engine.internal.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.machine.Pose;

/**
 * A rigid motion with small angles. It is linear, so motions add and may be exaggerated.
 *
 * @param shift the displacement of the point {@code at}
 */
record SmallMotion(Vector3D at, Vector3D shift, Vector3D rotation) {
  static final SmallMotion NONE = new SmallMotion(Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO);

  /** The displacement of a point. */
  Vector3D of(Vector3D point) {
    return shift.add(rotation.crossProduct(point.subtract(at)));
  }

  SmallMotion plus(SmallMotion other) {
    return new SmallMotion(at, shift.add(other.of(at)), rotation.add(other.rotation));
  }

  /** A motion that is given in a frame, in the outer frame. */
  SmallMotion outward(Pose frame) {
    return new SmallMotion(frame.outwardPoint(at), frame.outward(shift), frame.outward(rotation));
  }
}
