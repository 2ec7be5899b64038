package org.waybench.type.ball.internal;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.Rating;

/**
 * A block's design.
 *
 * @param rating with NaN for each figure that is not known
 * @param balls if their geometry is known
 * @param preload in N; likewise sealDrag
 * @param assumptions the findings for what was left open and had to be assumed
 */
record Guide(
    Rating rating,
    Optional<Balls> balls,
    double preload,
    double sealDrag,
    List<Finding> assumptions) {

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
