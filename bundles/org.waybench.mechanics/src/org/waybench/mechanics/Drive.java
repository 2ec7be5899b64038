package org.waybench.mechanics;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** What moves the carriage. It takes all force along x and none across it, and is immutable. */
public interface Drive {
  /** Where it holds the carriage, in the carriage's frame. */
  Vector3D at();

  /** Along x in N/m, with the carriage at this position in m. Infinite for a rigid drive. */
  double stiffness(double position);

  /** The same, while the drive carries a force in N. */
  default double stiffness(double position, double force) {
    return stiffness(position);
  }

  /** A drive that is equally stiff along the whole stroke, or rigid. */
  record Uniform(Vector3D at, double stiffness) implements Drive {
    @Override
    public double stiffness(double position) {
      return stiffness;
    }
  }
}
