package org.waybench.type.slideway.internal;

import org.apache.commons.math3.util.FastMath;

/**
 * A plane pad of infinite width, at unit speed and viscosity. No formula divides by the slope, so a
 * parallel film is exact.
 *
 * @param length zero or more
 * @param inlet the film where the oil enters
 * @param outlet the film where it leaves
 */
record Wedge(double length, double inlet, double outlet) {
  private static final double SERIES_LIMIT = 0.05;

  /** ∫ dx / h. */
  double shear() {
    double z = convergence();
    return 2 * length / (inlet + outlet) * (1 + z * atanhRemainder(z));
  }

  /** ∫ dx / h². */
  double pumping() {
    return length / (inlet * outlet);
  }

  /** ∫ dx / h³. */
  double resistance() {
    return pumping() * (inlet + outlet) / (2 * inlet * outlet);
  }

  /** The rise in pressure along the pad, where h* is the film at which the gradient is zero. */
  double pressureRise(double peakFilm) {
    return 6 * (pumping() - peakFilm * resistance());
  }

  /** The load per unit width: Holmdahl's F0, plus the share of the pressures at the two ends. */
  double load(double inletPressure, double outletPressure) {
    double sum = inlet + outlet;
    return 12 * length * length / (sum * sum) * atanhRemainder(convergence())
        + length * (inletPressure * inlet + outletPressure * outlet) / sum;
  }

  /** The drag per unit width on the plain surface. */
  double friction(double peakFilm) {
    return 4 * shear() - 3 * peakFilm * pumping();
  }

  /** The first part of the pad, up to a share of its length. */
  Wedge upTo(double share) {
    return new Wedge(share * length, inlet, inlet + share * (outlet - inlet));
  }

  private double convergence() {
    return (inlet - outlet) / (inlet + outlet);
  }

  /** (artanh z − z) / z², by its series where the difference would lose digits. */
  private static double atanhRemainder(double z) {
    double z2 = z * z;
    if (Math.abs(z) >= SERIES_LIMIT) {
      return (FastMath.log((1 + z) / (1 - z)) / 2 - z) / z2;
    }
    double sum = 0;
    for (int k = 13; k >= 3; k -= 2) {
      sum = sum * z2 + 1.0 / k;
    }
    return z * sum;
  }
}
