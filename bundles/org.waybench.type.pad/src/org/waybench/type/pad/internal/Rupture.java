package org.waybench.type.pad.internal;

import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.numerics.Pressure;

/** A round or divided pad is solved with a full film only. This tells when its film ruptures. */
final class Rupture {
  /** The share of the highest pressure that the grid may leave below zero in a full film. */
  private static final double NOISE = 1e-4;

  private Rupture() {}

  /** Whether the pressure of a full film falls below ambient. */
  static boolean occurs(Pressure field) {
    double least = 0;
    double greatest = 0;
    for (int i = 0; i < field.film().axisX().size(); i++) {
      for (int j = 0; j < field.film().axisY().size(); j++) {
        least = Math.min(least, field.at(i, j));
        greatest = Math.max(greatest, field.at(i, j));
      }
    }
    return least < -NOISE * greatest;
  }

  /** Whether the film has ruptured under a pad for which that is not solved. */
  static boolean isUnsolved(Operation point) {
    return point.state().cavitated() && !point.gap().pad().isPlainRectangle();
  }

  static Finding unsolved(Operation point) {
    return Finding.error(
        "rupture-not-solved",
        "speed",
        "In reverse at %s the film widens along the motion and ruptures. That is solved only for a rectangular pad with one recess. Reduce the tilt or the speed, or feed more oil."
            .formatted(Kind.SPEED.text(Math.abs(point.speed()))));
  }
}
