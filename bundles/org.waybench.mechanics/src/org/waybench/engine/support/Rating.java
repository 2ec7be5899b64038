package org.waybench.engine.support;

/**
 * A rolling guide's figures as a catalogue gives them. One that is not known is NaN.
 *
 * @param dynamicRating C, in N
 * @param staticRating C0, in N
 * @param basis the distance at which C is rated, in m
 * @param rollRating the static moment rating about x, in N m; likewise pitch and yaw
 * @param loadFactor fw, by which loads are multiplied for the life
 * @param ratingFactor by which C and C0 are multiplied, as for blocks that touch
 * @param lifeFactor by which the life is multiplied for a reliability above 90 %
 * @param friction the friction force per unit of load
 */
public record Rating(
    double dynamicRating,
    double staticRating,
    double basis,
    double rollRating,
    double pitchRating,
    double yawRating,
    double loadFactor,
    double ratingFactor,
    double lifeFactor,
    double friction) {

  /**
   * The life exponent of point contact.
   *
   * @since 1.1
   */
  public static final double BALL_EXPONENT = 3;

  /**
   * The life exponent of line contact.
   *
   * @since 1.1
   */
  public static final double ROLLER_EXPONENT = 10.0 / 3;

  /**
   * The life factor for a reliability as a share. A Weibull distribution of slope 1.5 gives the
   * catalogues' table from 90 to 99 %.
   *
   * @since 1.1
   */
  public static double lifeFactorAt(double reliability) {
    return Math.pow(Math.log(reliability) / Math.log(0.9), 2.0 / 3);
  }

  /** The rating life of a ball guide in m, under a constant equivalent load in N. */
  public double life(double load) {
    return life(load, BALL_EXPONENT);
  }

  /**
   * The rating life in m, under a constant equivalent load in N.
   *
   * @param exponent see {@link Support#lifeExponent}
   * @since 1.1
   */
  public double life(double load, double exponent) {
    return lifeFactor
        * basis
        * Math.pow(ratingFactor * dynamicRating / (loadFactor * load), exponent);
  }

  /** The static safety under an equivalent load in N. */
  public double staticSafety(double load) {
    return ratingFactor * staticRating / load;
  }
}
