package org.waybench.type.ball.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.RatingBasis;
import org.waybench.engine.support.RollingSupport;
import org.waybench.engine.support.Rollup;

/** What a block under a carriage owes to its catalogue figures, with or without a geometry. */
abstract class GuideSupport implements RollingSupport {
  /** A moment that leaves more safety than this is only rounding. */
  private static final double UNLIMITED_SAFETY = 1e6;

  final Guide guide;
  private final List<Finding> assumedBasis;

  GuideSupport(Guide guide) {
    this.guide = guide;
    assumedBasis =
        guide.assumptions().stream()
            .filter(each -> each.code().equals(RatingBasis.ASSUMED))
            .toList();
  }

  @Override
  public double drag(double speed) {
    return guide.sealDrag();
  }

  @Override
  public double withPreload(double load) {
    return guide.withPreload(load);
  }

  @Override
  public Optional<Finding> liftOff(double load) {
    return Checks.liftOff(guide, load);
  }

  @Override
  public LoadedLength loadedLength() {
    return guide.loadedLength();
  }

  @Override
  public Optional<Rating> rating() {
    return guide.completeRating();
  }

  @Override
  public Map<Output, Rollup> rollups() {
    Map<Output, Rollup> rollups = new HashMap<>();
    List.of(Outputs.LIFTED_SHARE, Outputs.CONTACT_LOAD_1, Outputs.SEMI_MAJOR_AXIS)
        .forEach(output -> rollups.put(output, Rollup.GREATEST));
    Rating rating = guide.rating();
    // Only with all three ratings does a missing moment safety show that there is no moment.
    if (!Double.isNaN(rating.rollRating() + rating.pitchRating() + rating.yawRating())) {
      rollups.put(Outputs.MOMENT_SAFETY, Rollup.LEAST_SAFETY);
    }
    return rollups;
  }

  /** The moment safety needs no finding here, as the static safety includes the moments. */
  @Override
  public Results ratedResults(Loading loading) {
    OptionalDouble safety = momentSafety(loading);
    return new Results(
        safety.isPresent()
            ? List.of(new Value(Outputs.MOMENT_SAFETY, safety.getAsDouble(), ""))
            : List.of(),
        assumedBasis);
  }

  /** A rating that is not known, or a moment that is only rounding, gives no figure. */
  OptionalDouble momentSafety(Loading loading) {
    Rating rating = guide.rating();
    double least = lower(UNLIMITED_SAFETY, rating.rollRating() / Math.abs(loading.roll()));
    least = lower(least, rating.pitchRating() / Math.abs(loading.pitch()));
    least = lower(least, rating.yawRating() / Math.abs(loading.yaw()));
    return least < UNLIMITED_SAFETY
        ? OptionalDouble.of(least * rating.ratingFactor())
        : OptionalDouble.empty();
  }

  private static double lower(double known, double maybeUnknown) {
    return maybeUnknown < known ? maybeUnknown : known;
  }
}
