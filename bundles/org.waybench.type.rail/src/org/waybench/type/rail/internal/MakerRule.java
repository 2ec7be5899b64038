package org.waybench.type.rail.internal;

import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.LoadRule;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;

/**
 * A catalogue's own rule for the load that counts in the life.
 *
 * @param lateralWeightDown the printed factor on a lateral load that acts together with a downward
 *     one, or NaN; likewise lateralWeightPullOff
 */
record MakerRule(
    Preload preloadRule, LoadRule loadRule, double lateralWeightDown, double lateralWeightPullOff) {
  /** How the preload enters the load. */
  enum Preload {
    LEFT_OUT,
    ADDED,
    /** Rexroth's formula. */
    UP_TO_LIFT_OFF
  }

  /** The ratio of the lift-off load to the preload in Rexroth's formula, for rollers too. */
  private static final double LIFT_OFF = 2.8;

  boolean countsPreload() {
    return preloadRule != Preload.LEFT_OUT;
  }

  /** The equivalent load in N. */
  double load(Loading loading, Rating rating, DirectionFactors factors, double preload) {
    double load =
        loadRule.combined(
            factors.radialLoad(loading.radial()), lateralLoad(loading, factors), loading, rating);
    if (preloadRule == Preload.ADDED) {
      return load + preload;
    }
    if (!countsPreload() || load >= LIFT_OFF * preload) {
      return load;
    }
    double ratio = 1 + load / (LIFT_OFF * preload);
    return preload * ratio * Math.sqrt(ratio);
  }

  /** The downward load that the lateral load counts as, in N. */
  private double lateralLoad(Loading loading, DirectionFactors factors) {
    double radial = loading.radial();
    double weight = radial < 0 ? lateralWeightPullOff : lateralWeightDown;
    return radial == 0 || Double.isNaN(weight)
        ? factors.lateralLoad(loading.lateral())
        : factors.radialLoad(Math.copySign(weight * loading.lateral(), radial));
  }
}
