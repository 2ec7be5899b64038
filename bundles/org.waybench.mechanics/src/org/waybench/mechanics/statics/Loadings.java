package org.waybench.mechanics.statics;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Loading;
import org.waybench.mechanics.Axis;

/**
 * Turns the reactions that a method finds into the loadings of the bearings.
 *
 * @param scale the sum of the magnitudes of all forces, in N, against which rounding is judged
 * @param length the lever arm that does the same for moments, in m
 */
record Loadings(double speed, double scale, double length) {
  private static final double ROUNDING = 1e-11;

  /** The loading from the force and moment that a bearing puts on the carriage. */
  Loading of(
      Axis.Mounted mount,
      Vector3D force,
      Vector3D moment,
      double friction,
      List<Loading.State> contacts) {
    Vector3D onBearing = mount.inward(force.negate());
    Vector3D turning = mount.inward(moment.negate());
    return new Loading(
        speed,
        clean(-onBearing.getZ(), scale),
        clean(onBearing.getY(), scale),
        clean(turning.getX(), scale * length),
        clean(turning.getY(), scale * length),
        clean(turning.getZ(), scale * length),
        friction,
        contacts);
  }

  /** The force along x that the drive needs against the loads and the friction. */
  static double driveForce(List<Axis.Load> loads, double speed, double friction) {
    double along = 0;
    for (Axis.Load load : loads) {
      along += load.force().getX();
    }
    return Math.signum(speed) * friction - along;
  }

  private static double clean(double value, double size) {
    return Math.abs(value) <= ROUNDING * size ? 0 : value;
  }
}
