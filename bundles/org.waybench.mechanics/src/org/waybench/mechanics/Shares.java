package org.waybench.mechanics;

/**
 * The parts of a displacement of the tool that come from each member of the axis. They sum to 1. A
 * share is negative if that member moves the tool against the displacement.
 */
public record Shares(double bearings, double table, double bed, double drive) {
  /** A share below this is rounding. */
  private static final double ROUNDING = 1e-9;

  /** The bearings have what the others leave, which includes their play. */
  public static Shares ofOthers(double table, double bed, double drive) {
    return new Shares(clean(1 - table - bed - drive), clean(table), clean(bed), clean(drive));
  }

  /** In the order of the components. */
  public double[] toArray() {
    return new double[] {bearings, table, bed, drive};
  }

  private static double clean(double share) {
    return Math.abs(share) < ROUNDING ? 0 : share;
  }
}
