package org.waybench.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding to nearly full precision, so that results can be differenced. */
public final class Roots {
  private static final double TOLERANCE = 1e-12;
  private static final int EVALUATIONS = 500;

  private Roots() {}

  /** Where a function falls through zero; the nearer bound if it does not between the two. */
  public static double falling(DoubleUnaryOperator function, double from, double to) {
    // The solver asks again for the ends, which can each cost a 2-D solution.
    double first = function.applyAsDouble(from);
    if (first <= 0) {
      return from;
    }
    double last = function.applyAsDouble(to);
    if (last >= 0) {
      return to;
    }
    return new BrentSolver(TOLERANCE, TOLERANCE * TOLERANCE * (to - from), 0)
        .solve(
            EVALUATIONS,
            x -> x == from ? first : x == to ? last : function.applyAsDouble(x),
            from,
            to);
  }

  /** The root between two places at which the function differs in sign. */
  public static double between(DoubleUnaryOperator function, double from, double to) {
    return new BrentSolver(1e-14, 1e-24, 0)
        .solve(2000, function::applyAsDouble, Math.min(from, to), Math.max(from, to));
  }

  /** A root of a function that never falls, sought outwards from zero with this first step. */
  public static double ofRising(DoubleUnaryOperator function, double step) {
    double sign = Math.signum(function.applyAsDouble(0));
    if (sign == 0) {
      return 0;
    }
    double near = 0;
    double far = -sign * step;
    while (sign * function.applyAsDouble(far) > 0 && Double.isFinite(far)) {
      near = far;
      far *= 4;
    }
    return between(function, near, far);
  }
}
