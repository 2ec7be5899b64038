package org.waybench.type.way.internal;

import org.waybench.numerics.Roots;

/**
 * A mass pulled through a spring, against friction that falls once it moves.
 *
 * @param stiffness of the drive, in N/m
 * @param damping along the travel, in N s/m
 */
record StickSlip(double mass, double stiffness, double damping) {
  /** From this damping ratio on, the swing back is below 1e-9 of the first. */
  private static final double DEAD_BEAT = 0.99;

  /** The speed in m/s below which the motion may be jerky, for a fall of friction in N. */
  double speed(double fall, double stribeckSpeed) {
    return Math.max(stickingSpeed(fall), unstableSpeed(fall, stribeckSpeed));
  }

  /**
   * Below this, the swing that follows a sudden fall at breakaway brings the mass to rest again.
   */
  double stickingSpeed(double fall) {
    double impedance = Math.sqrt(stiffness * mass);
    double ratio = damping / (2 * impedance);
    if (ratio >= DEAD_BEAT) {
      return 0;
    }
    double damped = Math.sqrt(1 - ratio * ratio);
    double decay = ratio / damped;
    // The swing that just touches rest, followed back in time to the rest before it.
    double angle =
        Roots.between(
            at -> Math.cos(at) - decay * Math.sin(at) - Math.exp(-decay * at),
            Math.PI,
            2 * Math.PI);
    return fall * damped / (-Math.exp(decay * angle) * Math.sin(angle) * impedance);
  }

  /** Below this, the Stribeck curve falls more steeply than the damping rises. */
  double unstableSpeed(double fall, double stribeckSpeed) {
    return stribeckSpeed * Math.log(Math.max(1, fall / (stribeckSpeed * damping)));
  }
}
