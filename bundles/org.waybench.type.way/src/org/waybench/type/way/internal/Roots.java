package org.waybench.type.way.internal;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of functions of one variable, to nearly full precision. */
final class Roots {
  private Roots() {}

  /** The root between two places at which the function differs in sign. */
  static double between(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-14, 1e-24, 0)
        .solve(2000, function, Math.min(from, to), Math.max(from, to));
  }

  /** A root of a function that never falls, sought outwards from zero with this first step. */
  static double ofRising(UnivariateFunction function, double step) {
    double sign = Math.signum(function.value(0));
    if (sign == 0) {
      return 0;
    }
    double near = 0;
    double far = -sign * step;
    while (sign * function.value(far) > 0 && Double.isFinite(far)) {
      near = far;
      far *= 4;
    }
    return between(function, near, far);
  }
}
