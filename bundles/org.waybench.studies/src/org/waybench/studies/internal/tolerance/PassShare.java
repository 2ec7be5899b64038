package org.waybench.studies.internal.tolerance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * The share of the samples that pass, with its exact (Clopper-Pearson) 95 % confidence interval.
 */
record PassShare(long passing, int count) {
  private static final double TAIL = 0.025;

  double share() {
    return (double) passing / count;
  }

  double low() {
    return passing == 0 ? 0 : quantile(passing, count - passing + 1, TAIL);
  }

  double high() {
    return passing == count ? 1 : quantile(passing + 1, count - passing, 1 - TAIL);
  }

  /** Such as "1990 of 2000 samples pass: 99.08 % to 99.76 % of the parts, with 95 % confidence." */
  String text() {
    return "%d of %d samples pass: %s to %s of the parts, with 95 %% confidence."
        .formatted(
            passing,
            count,
            percent(low(), RoundingMode.FLOOR),
            percent(high(), RoundingMode.CEILING));
  }

  /** Rounded outwards, so that a share just short of all never reads as 100 %. */
  private String percent(double share, RoundingMode mode) {
    int decimals = Math.max(1, Integer.toString(count).length() - 2);
    return BigDecimal.valueOf(100 * share)
            .setScale(decimals, mode)
            .stripTrailingZeros()
            .toPlainString()
        + " %";
  }

  private static double quantile(double alpha, double beta, double p) {
    return new BetaDistribution(alpha, beta, 1e-12).inverseCumulativeProbability(p);
  }
}
