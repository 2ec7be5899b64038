package org.waybench.mechanics.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Finds the highest peak of a receptance. The curve changes quickly only near a pole, so it is
 * sampled across the width of each resonance. Brent's method then climbs the highest samples.
 */
final class PeakSearch {
  /** Steps from a resonance, in units of its damping ratio. */
  private static final double[] STEPS = {-2, -1, -0.4, 0, 0.4, 1, 2};

  /** Samples lie so close that one below this share of the highest is not at the highest peak. */
  private static final double CANDIDATE = 0.8;

  /** A peak must exceed the static value by more than this share, which is rounding. */
  private static final double ROUNDING = 1e-12;

  /** A mode that reaches less than this share of the static compliance makes no peak. */
  private static final double FAINT = 1e-3;

  private static final double ACCURACY = 1e-9;
  private static final int MAX_EVALUATIONS = 500;

  private PeakSearch() {}

  /**
   * Searches all frequencies.
   *
   * @param magnitude of the receptance, against the angular frequency
   * @param row the direction, for the undamped modes
   */
  static LeastStiffness least(DoubleUnaryOperator magnitude, List<Pole> poles, double[] row) {
    double atRest = magnitude.applyAsDouble(0);
    double[] omegas = samples(poles, row, atRest);
    double[] values = Arrays.stream(omegas).map(magnitude).toArray();
    double highest = Arrays.stream(values).max().orElseThrow();
    UnivariatePointValuePair best = new UnivariatePointValuePair(0, atRest);
    for (int i = 0; i + 1 < values.length; i++) {
      int before = Math.max(0, i - 1);
      if (values[i] >= Math.max(CANDIDATE * highest, Math.max(values[before], values[i + 1]))) {
        UnivariatePointValuePair peak = climb(magnitude, omegas[before], omegas[i], omegas[i + 1]);
        best = peak.getValue() > (1 + ROUNDING) * best.getValue() ? peak : best;
      }
    }
    return new LeastStiffness(1 / best.getValue(), best.getPoint() / (2 * Math.PI));
  }

  private static double[] samples(List<Pole> poles, double[] row, double atRest) {
    DoubleStream.Builder omegas = DoubleStream.builder().add(0);
    for (Pole pole : poles) {
      if (pole.ratio() > 0 && pole.compliance(row) > FAINT * atRest * Math.min(1, pole.ratio())) {
        for (double step : STEPS) {
          omegas.add(pole.omega() * Math.exp(step * Math.min(1, pole.ratio())));
        }
      }
    }
    double[] sorted = omegas.build().sorted().toArray();
    // Equal modes give samples that differ only by rounding, and these would enclose no peak.
    int count = 1;
    for (double omega : sorted) {
      if (omega > (1 + ROUNDING * 100) * sorted[count - 1]) {
        sorted[count++] = omega;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** It works on the offset from the start, so that its accuracy follows the width of the peak. */
  private static UnivariatePointValuePair climb(
      DoubleUnaryOperator magnitude, double from, double start, double to) {
    double accuracy = start == 0 ? Math.sqrt(ACCURACY) : 100 * ACCURACY;
    UnivariatePointValuePair peak =
        new BrentOptimizer(ACCURACY, accuracy * (to - from))
            .optimize(
                new MaxEval(MAX_EVALUATIONS),
                new UnivariateObjectiveFunction(offset -> magnitude.applyAsDouble(start + offset)),
                GoalType.MAXIMIZE,
                new SearchInterval(from - start, to - start, start == 0 ? to / 2 : 0));
    return new UnivariatePointValuePair(start + peak.getPoint(), peak.getValue());
  }
}
