package org.waybench.type.ball.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How a load normal to the rail divides between the two preloaded diagonals. Each force is the sum
 * 2 Z Q sin α over the balls, in N, and so does not depend on their geometry.
 *
 * @param heavy on the diagonal that the load presses: this is the equivalent load
 * @param light on the diagonal that the load relieves
 */
record Split(double preload, double heavy, double light) {
  /** The load over the preload at which the light diagonal comes free: 2^1.5. */
  static final double LIFT_OFF = 2 * Math.sqrt(2);

  /** Solves heavy − light = |load| with heavy^⅔ + light^⅔ = 2 preload^⅔. */
  static Split of(double preload, double load) {
    double size = Math.abs(load);
    if (size >= LIFT_OFF * preload) {
      return new Split(preload, size, 0);
    }
    double shift =
        new BrentSolver(1e-15, 1e-15)
            .solve(200, x -> force(1 + x) - force(1 - x) - size / preload, 0, 1);
    double light = preload * force(1 - shift);
    return new Split(preload, size + light, light);
  }

  private static double force(double squeeze) {
    return squeeze * Math.sqrt(squeeze);
  }
}
