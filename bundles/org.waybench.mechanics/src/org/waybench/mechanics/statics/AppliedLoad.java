package org.waybench.mechanics.statics;

import java.util.List;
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
  static AppliedLoad of(Structure structure, List<Axis.Load> loads) {
    double[] sum = new double[structure.size()];
    double magnitude = 0;
    double alongX = 0;
    for (Axis.Load load : loads) {
      Dense.add(sum, 1, structure.row(load.at(), load.force()));
      double moment = load.moment().getNorm();
      if (moment != 0) {
        Dense.add(sum, 1, structure.rotationRow(load.at(), load.moment()));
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
