package org.waybench.mechanics.statics;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Loading;

/**
 * Turns the reactions that a method finds into the loadings of the bearings.
 *
 * @param scale the sum of the magnitudes of all forces, in N, against which rounding is judged
 * @param length the lever arm that does the same for moments, in m
 */
record Loadings(double speed, double scale, double length) {
  private static final double ROUNDING = 1e-11;

  /** From the force and moment that a bearing puts on the carriage, in the bearing's frame. */
  Loading of(Vector3D force, Vector3D moment, double friction, List<Loading.State> contacts) {
    return new Loading(
        speed,
        clean(force.getZ(), scale),
        clean(-force.getY(), scale),
        clean(-moment.getX(), scale * length),
        clean(-moment.getY(), scale * length),
        clean(-moment.getZ(), scale * length),
        friction,
        contacts);
  }

  private static double clean(double value, double size) {
    return Math.abs(value) <= ROUNDING * size ? 0 : value;
  }
}
