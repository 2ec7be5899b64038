package org.waybench.mechanics.motion;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;

/** The five error motions of a linear axis that its guideways cause, in the axis's own frame. */
public enum MotionError {
  STRAIGHTNESS_Y("straightnessY", "Straightness y", Kind.FILM, 1),
  STRAIGHTNESS_Z("straightnessZ", "Straightness z", Kind.FILM, 2),
  ROLL("rollError", "Roll error", Kind.TILT, 0),
  PITCH("pitchError", "Pitch error", Kind.TILT, 1),
  YAW("yawError", "Yaw error", Kind.TILT, 2);

  private final Output output;
  private final int direction;

  MotionError(String name, String label, Kind kind, int direction) {
    output = Output.of(name, label, kind, "At the tool, peak to valley over the stroke.");
    this.direction = direction;
  }

  public Output output() {
    return output;
  }

  /** Along or about which of the axis's directions it is: 0 for x, 1 for y, 2 for z. */
  public int direction() {
    return direction;
  }

  public boolean isAngular() {
    return output.kind() == Kind.TILT;
  }

  /** All five, in the order of their declaration. */
  static double[] of(Vector3D displacement, Vector3D rotation) {
    return new double[] {
      displacement.getY(), displacement.getZ(), rotation.getX(), rotation.getY(), rotation.getZ()
    };
  }
}
