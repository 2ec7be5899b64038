package org.waybench.studies.internal.optimization;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.StudyContext;

/**
 * What an optimization makes as great or as small as it can.
 *
 * @param factor the index of the varied parameter that is the objective, or -1 for a result
 */
record Objective(StudyContext context, Output output, int factor, boolean maximize) {
  /** Above the cost of any design that passes. */
  private static final double FAILING = 1e4;

  /** Stands for a fault that has no size, and is above the cost of any that has one. */
  private static final double FAULT = 50;

  private static final double TINY = 1e-30;

  Sample sample(List<Object> point) {
    Solution solution = context.solve(point);
    double si = factor < 0 ? worst(solution) : (Double) point.get(factor);
    return context.sample(point, solution, List.of(new Value(output, si, "")));
  }

  /** The result in its worst load case. It is minimized by its size. */
  double worst(Solution solution) {
    DoubleStream values = context.everywhere(solution, output);
    return (maximize ? values.min() : values.map(Math::abs).max()).orElse(Double.NaN);
  }

  boolean isFeasible(Sample sample) {
    return sample.passes() && !Double.isNaN(sample.si(0));
  }

  /** Whether the first value is better than the second. */
  boolean beats(double one, double other) {
    return maximize ? one > other : one < other;
  }

  /**
   * Orders the feasible designs by the objective, and after them the others by how much they miss.
   */
  public double cost(Sample sample) {
    if (isFeasible(sample)) {
      double less = maximize ? -sample.si(0) : sample.si(0);
      return Math.copySign(Math.min(FastMath.log1p(Math.abs(less) / TINY), FAILING / 2), less);
    }
    double missed =
        Arrays.stream(sample.margins())
            .map(
                margin ->
                    Double.isNaN(margin)
                        ? FAULT
                        : Math.min(FAULT, FastMath.log1p(Math.max(0, -margin))))
            .sum();
    long faults =
        sample.causes().stream().filter(cause -> cause.error() && !cause.requirement()).count();
    return FAILING * (sample.verdict() == Verdict.INVALID ? 2 : 1) + missed + FAULT * faults;
  }
}
