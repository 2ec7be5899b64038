package org.waybench.mechanics.statics;

import static org.waybench.mechanics.Structure.RIGID_MOTIONS;
import static org.waybench.mechanics.Structure.Y;
import static org.waybench.mechanics.Structure.Z;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;

/**
 * The slide between a floating bearing and the carriage, along the carriage's y and without
 * friction. The bearing settles at the least of its potential along the slide, and that least value
 * is again convex in the other motions.
 */
final class CrossSlide {
  /** A force or a stiffness below this share of those that it comes from is rounding. */
  private static final double ROUNDING = 1e-14;

  /** The first step of the search, and the accuracy of its end, in m. */
  private static final double FIRST_STEP = 1e-6;

  private static final double ACCURACY = 1e-20;

  /** In m. An oil film that pushes along the slide never ends, but has no force left here. */
  private static final double REACH = 0.02;

  private static final int MAX_EVALUATIONS = 10_000;

  /** The unit motion of the slide, in the bearing's frame. */
  private final double[] along = new double[RIGID_MOTIONS];

  private CrossSlide(Vector3D direction) {
    along[Y] = direction.getY();
    along[Z] = direction.getZ();
  }

  /** Empty for a mount that does not float. */
  static Optional<CrossSlide> of(Axis.Mounted mount) {
    return mount.floating()
        ? Optional.of(new CrossSlide(mount.inward(Vector3D.PLUS_J)))
        : Optional.empty();
  }

  /**
   * Changes the bearing's motion until its reaction has no part along the slide.
   *
   * @param press sets the reaction to the motion, and gives the sum of the contact forces
   * @return that sum where the bearing has settled
   */
  double settle(double[] motion, double[] reaction, DoubleSupplier press) {
    removeFrom(motion);
    double sum = press.getAsDouble();
    double push = Dense.dot(along, reaction);
    if (Math.abs(push) > ROUNDING * sum) {
      double y = motion[Y];
      double z = motion[Z];
      double sign = Math.signum(push);
      UnivariateFunction pushAfter =
          travel -> {
            motion[Y] = y + sign * travel * along[Y];
            motion[Z] = z + sign * travel * along[Z];
            press.getAsDouble();
            return sign * Dense.dot(along, reaction);
          };
      pushAfter.value(travel(pushAfter));
      sum = press.getAsDouble();
    }
    removeFrom(reaction);
    return sum;
  }

  /** Takes the part along the slide out of a motion or a reaction. */
  void removeFrom(double[] vector) {
    Dense.add(vector, -Dense.dot(along, vector), along);
  }

  /** Condenses the slide d out of the lower triangle of a stiffness: k − k d dᵀ k / (dᵀ k d). */
  void release(double[][] stiffness) {
    double[] coupling = coupling(stiffness);
    double own = Dense.dot(along, coupling);
    if (own <= ROUNDING * (stiffness[Y][Y] + stiffness[Z][Z])) {
      return;
    }
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      for (int j = 0; j <= i; j++) {
        double left = stiffness[i][j] - coupling[i] * coupling[j] / own;
        stiffness[i][j] = Math.abs(left) > ROUNDING * Math.abs(stiffness[i][j]) ? left : 0;
      }
    }
  }

  /**
   * Condenses the slide out of the lower triangle of a damping. The slide moves as the stiffness
   * makes it move, or as the damping does where no stiffness acts along it.
   */
  void releaseDamping(double[][] damping, double[][] stiffness) {
    double[] follows = coupling(stiffness);
    double own = Dense.dot(along, follows);
    if (own <= ROUNDING * (stiffness[Y][Y] + stiffness[Z][Z])) {
      release(damping);
      return;
    }
    double[] slip = Dense.scaled(1 / own, follows);
    double[] force = coupling(damping);
    double direct = Dense.dot(along, force);
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      for (int j = 0; j <= i; j++) {
        damping[i][j] += direct * slip[i] * slip[j] - slip[i] * force[j] - force[i] * slip[j];
      }
    }
  }

  /** k d, from the lower triangle of k. */
  private double[] coupling(double[][] matrix) {
    double[] coupling = new double[RIGID_MOTIONS];
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      for (int j = 0; j < RIGID_MOTIONS; j++) {
        coupling[i] += matrix[Math.max(i, j)][Math.min(i, j)] * along[j];
      }
    }
    return coupling;
  }

  /** Where a push ends that is positive at first, and never grows with the travel. */
  private static double travel(UnivariateFunction push) {
    double near = 0;
    for (double far = FIRST_STEP; far < REACH; far *= 2) {
      if (push.value(far) <= 0) {
        return new BrentSolver(ROUNDING, ACCURACY, 0).solve(MAX_EVALUATIONS, push, near, far);
      }
      near = far;
    }
    return REACH;
  }
}
