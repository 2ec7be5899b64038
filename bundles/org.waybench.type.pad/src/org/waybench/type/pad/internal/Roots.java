package org.waybench.type.pad.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding to nearly full precision, so that results can be differenced. */
final class Roots {
  private static final double TOLERANCE = 1e-12;
  private static final int EVALUATIONS = 500;

  private Roots() {}

  /** Where a function falls through zero; the nearer bound if it does not between the two. */
  static double falling(DoubleUnaryOperator function, double from, double to) {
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
}
