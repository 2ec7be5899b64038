package org.waybench.drive.screw;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Drive;

/**
 * A ball screw in its place under a carriage.
 *
 * @param bracketStiffness in series with the screw, in N/m; infinite if rigid
 */
public record ScrewDrive(Vector3D at, BallScrew screw, NutTravel travel, double bracketStiffness)
    implements Drive {
  @Override
  public double stiffness(double position) {
    return stiffness(position, 0);
  }

  @Override
  public double stiffness(double position, double force) {
    return 1
        / (screw.shaft().compliance(travel.distance(position))
            + 1 / screw.nut().stiffness(force)
            + 1 / bracketStiffness);
  }
}
