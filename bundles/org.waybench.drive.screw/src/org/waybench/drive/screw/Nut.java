package org.waybench.drive.screw;

/**
 * The ball nut.
 *
 * @param tableStiffness K as the catalogue prints it
 * @param isDouble whether each direction of load has balls of its own
 * @param dmnLimit in the catalogue's units, mm times rpm
 */
public record Nut(
    double pitchDiameter,
    double dynamicRating,
    double staticRating,
    double tableStiffness,
    double preload,
    boolean isDouble,
    double dmnLimit) {
  /** The share of Ca at which K holds for a preloaded nut. It is also the most preload advised. */
  public static final double TABLE_PRELOAD = 0.1;

  /** The share of Ca at which K holds for a nut with play (THK). */
  public static final double TABLE_LOAD = 0.3;

  /** K covers only balls and grooves. The makers count this share of it, for the nut's body. */
  private static final double BODY_FACTOR = 0.8;

  /** An assumption: a nut with play is at least as stiff as under this share of Ca. */
  static final double LEAST_LOAD = 0.01;

  /** The load in N that unloads one side of the nut: 2^(3/2) P, from Hertz's law. */
  public double liftOffLoad() {
    return Math.pow(2, 1.5) * preload;
  }

  /** The highest speed in rad/s that the Dm n limit allows. */
  double speedLimit() {
    double rpm = dmnLimit / (1000 * pitchDiameter);
    return rpm * Math.PI / 30;
  }

  /** Whether the catalogue's stiffness is given, with the rating that it refers to. */
  boolean hasStiffness() {
    return !Double.isNaN(tableStiffness + dynamicRating);
  }

  /** In N/m, under an axial force in N. Infinite if it is not known. */
  public double stiffness(double force) {
    if (!hasStiffness()) {
      return Double.POSITIVE_INFINITY;
    }
    double ofTable =
        preload > 0
            ? preload / (TABLE_PRELOAD * dynamicRating)
            : Math.max(Math.abs(force) / dynamicRating, LEAST_LOAD) / TABLE_LOAD;
    return BODY_FACTOR * tableStiffness * Math.cbrt(ofTable);
  }
}
