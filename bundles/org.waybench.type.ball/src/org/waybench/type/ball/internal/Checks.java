package org.waybench.type.ball.internal;

import java.util.Optional;
import org.apache.commons.math3.util.Precision;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.Rating;

/** The rating results and the limits, alike for a single block and for one under a carriage. */
final class Checks {
  /** The pressure at which hardened ball races customarily count as dented, in Pa. */
  private static final double DENTING_PRESSURE = 4.2e9;

  private static final double LEAST_SAFETY = 2;
  private static final double HEAVIEST_SHARE_OF_C = 0.5;

  /** The most that makers give for friction over load: IKO CAT-1578E, on four-point guides. */
  private static final double MAKERS_HIGHEST_FRICTION = 0.006;

  /** The middle of that maker's 0.004 to 0.006. */
  private static final double MAKERS_USUAL_FRICTION = 0.005;

  private Checks() {}

  /** The life under an equivalent load in N, at a speed in m/s. */
  static void life(Results.Builder results, Guide guide, double load, double speed) {
    results.put(Outputs.EQUIVALENT_LOAD, load);
    if (load == 0 && (guide.hasLife() || guide.hasSafety())) {
      String message = "With neither load nor preload, life and static safety have no limit.";
      results.add(Finding.info("unloaded", "load", message));
    }
    if (!guide.hasLife()) {
      String message = "The life needs the dynamic load rating: give dynamicRating or a part.";
      results.add(Finding.info("needs-dynamic-rating", "dynamicRating", message));
      return;
    }
    Rating rating = guide.rating();
    results.put(Outputs.LIFE_DISTANCE, rating.life(load));
    results.put(Outputs.RATING_BASIS, rating.basis());
    if (speed == 0) {
      return;
    }
    results.put(Outputs.LIFE_TIME, rating.life(load) / Math.abs(speed));
    double share = load / (rating.ratingFactor() * rating.dynamicRating());
    if (share > HEAVIEST_SHARE_OF_C) {
      String message =
          "The equivalent load is %s of C. Above 50 %% the rating life is not dependable. Use a larger guide or more blocks."
              .formatted(Kind.SHARE.text(share));
      results.add(Finding.warning("heavy-load", "load", message));
    }
    double least = leastLoadFactor(Math.abs(speed));
    if (rating.loadFactor() < least) {
      String message =
          "At this speed THK advises a load factor of at least %s, which would leave %s of the life. Raise loadFactor unless the loads include shock and vibration."
              .formatted(
                  Kind.NUMBER.text(least),
                  Kind.SHARE.text(Math.pow(rating.loadFactor() / least, Rating.BALL_EXPONENT)));
      results.add(Finding.info("low-load-factor", "loadFactor", message));
    }
  }

  /** The warning if a load in N releases the preload. */
  static Optional<Finding> liftOff(Guide guide, double load) {
    if (!(guide.preload() > 0 && Math.abs(load) >= guide.liftOffLoad())) {
      return Optional.empty();
    }
    String message =
        "Load %s releases the preload, which holds up to %s. To keep all four contacts, raise the preload above %s."
            .formatted(
                Kind.FORCE.text(Math.abs(load)),
                Kind.FORCE.text(guide.liftOffLoad()),
                Kind.FORCE.text(Math.abs(load) / Split.LIFT_OFF));
    return Optional.of(Finding.warning("lift-off", "preload", message));
  }

  /** Compares the balls' friction, without the seals, with the makers'. Both forces are in N. */
  static void friction(Results.Builder results, Balls balls, double force, double equivalentLoad) {
    if (!(equivalentLoad > 0 && force > MAKERS_HIGHEST_FRICTION * equivalentLoad)) {
      return;
    }
    double coefficient = force / equivalentLoad;
    String message =
        ("With a sliding friction of %s, the balls of a block resist with %s, or %s of the"
                + " equivalent load. That is %s times the makers' 0.005 (IKO: 0.004 to 0.006), so"
                + " friction and heat are probably too high. For a preloaded block, friction=0.02"
                + " is a fit to the makers' figures.")
            .formatted(
                Kind.NUMBER.text(balls.friction()),
                Kind.FORCE.text(force),
                Kind.NUMBER.text(Precision.round(coefficient, 4)),
                Kind.NUMBER.text(Precision.round(coefficient / MAKERS_USUAL_FRICTION, 1)));
    results.add(Finding.info("high-friction", "friction", message));
  }

  /** The load case's stroke against the loaded length, if both are known. */
  static void stroke(Results.Builder results, Guide guide) {
    LoadedLength loaded = guide.loadedLength();
    double ratio = guide.stroke() / loaded.length();
    if (Double.isNaN(ratio)) {
      return;
    }
    results.put(Outputs.STROKE_RATIO, ratio);
    if (loaded.isShort(guide.stroke())) {
      String observed = "The stroke is %s.".formatted(Kind.LENGTH.text(guide.stroke()));
      results.add(loaded.shortStroke(Severity.WARNING, "stroke", observed));
    }
  }

  /** The static safety under a static equivalent load in N. */
  static void safety(Results.Builder results, Guide guide, double load) {
    if (guide.hasSafety()) {
      safety(results, Outputs.STATIC_SAFETY, "static-safety", guide.rating().staticSafety(load));
    } else {
      String message = "The static safety needs the static rating: give staticRating or a part.";
      results.add(Finding.info("needs-static-rating", "staticRating", message));
    }
  }

  static void safety(Results.Builder results, Output output, String code, double safety) {
    results.put(output, safety);
    if (safety < LEAST_SAFETY) {
      String message =
          "%s %s is below %s. Use a larger guide, more blocks or less preload."
              .formatted(
                  output.label(),
                  Kind.NUMBER.text(safety),
                  safety < 1 ? "1: the races will dent" : "2, which leaves little for shock");
      results.add(
          new Finding(safety < 1 ? Severity.ERROR : Severity.WARNING, code, message, "load"));
    }
  }

  /** The most heavily loaded contact, under its load in N. */
  static void contact(Results.Builder results, Guide guide, Balls balls, double load) {
    double pressure = balls.maxPressure(load);
    double semiAxis = balls.semiMajorAxis(load);
    results.put(Outputs.CONTACT_LOAD_1, load);
    results.put(Outputs.SEMI_MAJOR_AXIS, semiAxis).put(Outputs.MAX_PRESSURE, pressure);
    if (pressure > DENTING_PRESSURE) {
      String message =
          "Peak pressure %s is above %s, where hardened steel dents. Use larger or more balls, or a closer conformity."
              .formatted(Kind.PRESSURE.text(pressure), Kind.PRESSURE.text(DENTING_PRESSURE));
      // Where the maker gives C0, that decides whether the design fails.
      Severity severity = guide.hasSafety() ? Severity.WARNING : Severity.ERROR;
      results.add(new Finding(severity, "contact-pressure", message, "load"));
    }
    double room = Math.min(Math.sin(balls.angle()), Math.cos(balls.angle())) * balls.diameter() / 2;
    if (!fits(balls, load)) {
      String message =
          "The contact ellipse would be %s long, on a ball of %s. The contact model does not hold. Reduce the load or open the conformity."
              .formatted(Kind.LENGTH.text(2 * semiAxis), Kind.LENGTH.text(balls.diameter()));
      results.add(Finding.error("ellipse-too-long", "load", message));
    } else if (semiAxis > room) {
      String message =
          "The ellipse's semi-axis %s exceeds the %s that the groove can offer, so the true pressure is higher. Reduce the load or open the conformity."
              .formatted(Kind.LENGTH.text(semiAxis), Kind.LENGTH.text(room));
      results.add(Finding.warning("ellipse-truncated", "load", message));
    }
  }

  /** Whether the ellipse under this contact load in N is shorter than the ball is wide. */
  static boolean fits(Balls balls, double load) {
    return load <= balls.loadAtSpan(Patch.LONGEST);
  }

  /** The lower ends of the bands in the THK General Catalog. */
  private static double leastLoadFactor(double speed) {
    if (speed <= 1) {
      return speed <= 0.25 ? 1 : 1.2;
    }
    return speed <= 2 ? 1.5 : 2;
  }
}
