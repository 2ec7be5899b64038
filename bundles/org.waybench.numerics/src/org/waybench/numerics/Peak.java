package org.waybench.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * A local maximum of a function of one variable.
 *
 * @param position where it lies
 * @param value the function there
 */
public record Peak(double position, double value) {
  /**
   * Finds a maximum between two bounds by Brent's method. It is never below the value at the start.
   *
   * @param tolerance on the position, above zero
   */
  public static Peak of(
      DoubleUnaryOperator function, double from, double start, double to, double tolerance) {
    UnivariatePointValuePair best =
        new BrentOptimizer(1e-14, tolerance)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(function::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(from, to, start));
    return new Peak(best.getPoint(), best.getValue());
  }
}
