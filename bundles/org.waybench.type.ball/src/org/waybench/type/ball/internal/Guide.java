package org.waybench.type.ball.internal;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.Rating;

/**
 * A block's design.
 *
 * @param rating with NaN for each figure that is not known
 * @param balls if their geometry is known
 * @param preload in N; likewise sealDrag
 * @param stroke of the load case, in m; NaN if it gives none
 * @param assumptions the findings for what was left open and had to be assumed
 */
record Guide(
    Rating rating,
    Optional<Balls> balls,
    double preload,
    double sealDrag,
    double stroke,
    List<Finding> assumptions) {

  /** The worked example, from which a block without a geometry is scaled: 12 balls of 6.35 mm. */
  private static final double EXAMPLE_LENGTH = 0.0762;

  private static final double EXAMPLE_RATING = 38e3;
  private static final double EXAMPLE_BASIS = 100e3;

  /** Without the balls it is an estimate: among blocks of one shape, C grows with size squared. */
  LoadedLength loadedLength() {
    if (balls.isPresent()) {
      return new LoadedLength(balls.get().perRow() * balls.get().pitch(), false);
    }
    double comparable = rating.dynamicRating() * Math.cbrt(rating.basis() / EXAMPLE_BASIS);
    return new LoadedLength(EXAMPLE_LENGTH * Math.sqrt(comparable / EXAMPLE_RATING), true);
  }

  /** The equivalent load in N. A load that is not known stays so. */
  double withPreload(double load) {
    return Double.isNaN(load) ? load : split(load).heavy();
  }

  boolean hasLife() {
    return !Double.isNaN(rating.dynamicRating());
  }

  boolean hasSafety() {
    return !Double.isNaN(rating.staticRating());
  }

  /** The rating, if it has both C and C0. */
  Optional<Rating> completeRating() {
    return hasLife() && hasSafety() ? Optional.of(rating) : Optional.empty();
  }

  double liftOffLoad() {
    return Split.LIFT_OFF * preload;
  }

  Split split(double load) {
    return Split.of(preload, load);
  }
}
