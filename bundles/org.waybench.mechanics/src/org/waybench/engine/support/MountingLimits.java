package org.waybench.engine.support;

/**
 * The mounting errors that a maker permits for a block in its preload class. A limit that the maker
 * does not print is NaN.
 *
 * @param parallelism the change in the spacing of two rails, in m
 * @param heightAcross the height difference of two rails, divided by their spacing
 * @param heightAlong the height difference of two blocks on one rail, divided by their spacing
 * @param source sentences for a finding: where the limits are printed, or why there are none
 * @since 1.1
 */
public record MountingLimits(
    double parallelism, double heightAcross, double heightAlong, String source) {

  /** No limit is known, for a reason that is given as a sentence. */
  public static MountingLimits unknown(String reason) {
    return new MountingLimits(Double.NaN, Double.NaN, Double.NaN, reason);
  }
}
