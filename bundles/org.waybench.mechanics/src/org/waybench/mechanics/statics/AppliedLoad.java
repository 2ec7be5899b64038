package org.waybench.mechanics.statics;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/**
 * The sum of the loads that act in a state, without bearings and drive.
 *
 * @param generalised the generalised force
 * @param magnitude the sum of the loads' magnitudes in N, against which a residual is judged
 * @param alongX the force along the travel, in N
 */
record AppliedLoad(double[] generalised, double magnitude, double alongX) {
  static AppliedLoad of(Structure structure, List<Axis.Load> loads, double position) {
    return new AppliedLoad(new double[structure.size()], 0, 0).plus(structure, loads, position);
  }

  /** This load and further ones, with the carriage at a position in m. */
  AppliedLoad plus(Structure structure, List<Axis.Load> loads, double position) {
    double[] sum = generalised.clone();
    double magnitude = this.magnitude;
    double alongX = this.alongX;
    for (Axis.Load load : loads) {
      Vector3D at = load.point().onCarriage(position);
      Dense.add(sum, 1, structure.row(at, load.force()));
      double moment = load.moment().getNorm();
      if (moment != 0) {
        Dense.add(sum, 1, structure.rotationRow(at, load.moment()));
      }
      magnitude += load.force().getNorm() + moment / structure.length();
      alongX += load.force().getX();
    }
    return new AppliedLoad(sum, magnitude, alongX);
  }

  /** The force along x that the drive needs against these loads and the friction. */
  double driveForce(double speed, double friction) {
    return Math.signum(speed) * friction - alongX;
  }
}
