package org.waybench.type.pad.internal;

import org.apache.commons.math3.util.FastMath;

/**
 * A full film on one land, with no side leakage: Salem's equations 6 to 10, rearranged so that
 * nothing is divided by the tilt. x runs from the land's thin end; all is per unit of length.
 *
 * @param thin the film at x = 0
 * @param speed positive towards the thin end
 */
record Land(
    double thin,
    double tilt,
    double width,
    double viscosity,
    double speed,
    double thinPressure,
    double thickPressure) {
  /** Below this, atanh s − s loses more digits than its series leaves out. */
  private static final double SERIES_LIMIT = 0.02;

  double thick() {
    return thin + tilt * width;
  }

  /** Towards the thick end, in m²/s. */
  double flow() {
    double product = thin * thick();
    double pushed = (thinPressure - thickPressure) * product / (6 * viscosity * width);
    return (pushed - speed) * product / (thin + thick());
  }

  double pressure(double x) {
    double h = thin + tilt * x;
    double divisor = h * h * (thin + thick());
    double share = x / width * (thin + h) * thick() * thick() / divisor;
    double wedge = 6 * viscosity * speed * tilt * x * (width - x) / divisor;
    return thinPressure + (thickPressure - thinPressure) * share + wedge;
  }

  /** The integral of the pressure, in N/m. */
  double load() {
    double sum = thin + thick();
    double hydrostatic = width * (thinPressure * thin + thickPressure * thick()) / sum;
    return hydrostatic
        + 12 * viscosity * speed * width * width / (sum * sum) * wedge(tilt * width / sum);
  }

  /** The load per speed of sinking, with the pressures at both ends held, in N s/m². */
  double damping() {
    double sum = thin + thick();
    double s = tilt * width / sum;
    return 24 * viscosity * Math.pow(width / sum, 3) * (s == 0 ? 1.0 / 3 : wedge(s) / s);
  }

  /** The highest pressure: at an end, or where the flow is dragged alone. */
  double peak() {
    double ends = Math.max(thinPressure, thickPressure);
    if (speed <= 0 || tilt == 0) {
      return ends;
    }
    double x = (-2 * flow() / speed - thin) / tilt;
    return Math.max(ends, pressure(Math.clamp(x, 0, width)));
  }

  /** The part between two places, with the same pressures at its ends. */
  Land part(double from, double to) {
    return new Land(
        thin + tilt * from, tilt, to - from, viscosity, speed, thinPressure, thickPressure);
  }

  /** (atanh s − s) / s². */
  private static double wedge(double s) {
    double square = s * s;
    return s < SERIES_LIMIT
        ? s * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square / 9)))
        : (FastMath.atanh(s) - s) / square;
  }
}
