package org.waybench.engine.support;

/**
 * A block's load ratings against a pull-off and a lateral load, as shares of its rating against a
 * downward load.
 *
 * @since 1.1
 */
public record DirectionFactors(double pullOff, double lateral) {
  /** A block that is rated alike in every direction. */
  public static final DirectionFactors EQUAL = new DirectionFactors(1, 1);

  /** The downward load that counts as much as a radial one, which is negative if it pulls. */
  public double radialLoad(double radial) {
    return radial < 0 ? -radial / pullOff : radial;
  }

  /** The downward load that counts as much as a lateral one. */
  public double lateralLoad(double load) {
    return Math.abs(load) / lateral;
  }
}
