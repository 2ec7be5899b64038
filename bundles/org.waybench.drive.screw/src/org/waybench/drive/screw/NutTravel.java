package org.waybench.drive.screw;

import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;

/**
 * Where the nut stands on the shaft.
 *
 * @param atZero its distance from the thrust bearing in m, with the carriage at position 0
 * @param sign 1 if that distance grows with the position, or else -1
 * @param stroke the positions that the carriage reaches
 */
public record NutTravel(double atZero, int sign, Axis.Stroke stroke) {
  /** A distance in m that is only rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * Places the stroke on the shaft.
   *
   * @param given the distance at position 0. If it is NaN, the stroke lies where the shaft is
   *     softest: at the far end or, between two fixed ends, in the middle.
   * @throws InputException if the nut would leave the free length
   */
  public static NutTravel of(Shaft shaft, double given, int sign, Axis.Stroke stroke) {
    double free = shaft.freeLength();
    double spare = free - stroke.length();
    if (spare < -ROUNDING) {
      throw new InputException(
          "freeLength",
          "freeLength: the stroke of %s is longer than the screw's free length of %s. Lengthen the screw or shorten the stroke."
              .formatted(Kind.LENGTH.text(stroke.length()), Kind.LENGTH.text(free)));
    }
    double first = Math.min(sign * stroke.from(), sign * stroke.to());
    double nearest = shaft.ends() == Ends.FIXED_FIXED ? spare / 2 : spare;
    if (Double.isNaN(given)) {
      return new NutTravel(nearest - first, sign, stroke);
    }
    if (given + first < -ROUNDING || given + first > spare + ROUNDING) {
      throw new InputException(
          "nutDistance",
          "nutDistance: with %s the nut leaves the free length. For this stroke, give %s to %s."
              .formatted(
                  Kind.LENGTH.text(given),
                  Kind.LENGTH.text(0 - first),
                  Kind.LENGTH.text(spare - first)));
    }
    return new NutTravel(given, sign, stroke);
  }

  /** From the thrust bearing to the nut in m, with the carriage at a position. */
  public double distance(double position) {
    return atZero + sign * position;
  }

  /** Whether the stroke lies in the middle of the free length. */
  public boolean isCentred(Shaft shaft) {
    double ends = distance(stroke.from()) + distance(stroke.to());
    return Math.abs(ends - shaft.freeLength()) < ROUNDING;
  }

  /** The carriage's position within the stroke at which the shaft is softest. */
  double softest(Shaft shaft) {
    if (!shaft.isKnown()) {
      return stroke.from();
    }
    double distance = shaft.freeLength() / (shaft.ends() == Ends.FIXED_FIXED ? 2 : 1);
    return Math.clamp(sign * (distance - atZero), stroke.from(), stroke.to());
  }
}
