package org.waybench.engine.support;

import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/**
 * The parameter {@code ratingBasis}: the distance at which a catalogue rates C, in m.
 *
 * @since 1.1
 */
public final class RatingBasis {
  /** The basis that is assumed where none is known, since it gives the shorter life. */
  public static final double SHORT = 50e3;

  /** The code of {@link #assumed}. */
  public static final String ASSUMED = "assumed-rating-basis";

  private static final double LONG = 100e3;
  private static final double SAME = 1e-3;
  private static final String PARAMETER = "ratingBasis";

  private RatingBasis() {}

  /** Says that the short basis is assumed. */
  public static Finding assumed() {
    return Finding.info(
        ASSUMED,
        PARAMETER,
        "C is assumed to be rated at 50 km. If the catalogue rates it at 100 km, the life is twice as long: give ratingBasis.");
  }

  /**
   * The exact basis for one that may be rounded, as in miles.
   *
   * @param listed that of the part, or NaN
   * @throws InputException if it is neither 50 km nor 100 km, or not that of the part
   */
  public static double checked(double basis, double listed) {
    double nearest = basis < (SHORT + LONG) / 2 ? SHORT : LONG;
    if (Math.abs(basis / nearest - 1) > SAME) {
      throw refuse(Kind.DISTANCE.text(basis) + " is not allowed. It must be 50 km or 100 km.");
    }
    if (Math.abs(listed / nearest - 1) > SAME) {
      throw refuse(
          "the part's C is rated at %s, not at %s. Leave ratingBasis empty."
              .formatted(Kind.DISTANCE.text(listed), Kind.DISTANCE.text(nearest)));
    }
    return nearest;
  }

  private static InputException refuse(String cause) {
    return new InputException(PARAMETER, PARAMETER + ": " + cause);
  }
}
