package org.waybench.engine.support;

/**
 * A rail maker's rule for joining the radial and the lateral load of a block.
 *
 * @since 1.1
 */
public enum LoadRule {
  SUM(1),
  /** The larger load plus 0.6 of the smaller. */
  LARGER_PLUS_SHARE(0.6);

  private final double smallerShare;

  LoadRule(double smallerShare) {
    this.smallerShare = smallerShare;
  }

  /**
   * The equivalent load in N, with the loading's moments. It is NaN if one of them has no rating.
   *
   * @param radial the downward load that the radial force counts as; likewise lateral
   */
  public double combined(double radial, double lateral, Loading loading, Rating rating) {
    double down =
        radial
            + asForce(loading.roll(), rating.rollRating(), rating)
            + asForce(loading.pitch(), rating.pitchRating(), rating);
    double across = lateral + asForce(loading.yaw(), rating.yawRating(), rating);
    return Math.max(down, across) + smallerShare * Math.min(down, across);
  }

  private static double asForce(double moment, double momentRating, Rating rating) {
    return moment == 0 ? 0 : rating.staticRating() * Math.abs(moment) / momentRating;
  }
}
