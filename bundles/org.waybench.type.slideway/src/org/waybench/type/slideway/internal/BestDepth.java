package org.waybench.type.slideway.internal;

import java.util.OptionalDouble;
import org.waybench.numerics.Peak;

/** The profile depth κ that serves best, with all else held. */
final class BestDepth {
  /** The search spans this factor either way from the thinnest film. */
  private static final double SPAN = Math.log(200);

  private static final double TOLERANCE = 2e-3;
  private static final int MAX_ROUNDS = 8;

  private BestDepth() {}

  /**
   * The depth that carries most at an eccentricity; none if tilt makes the load rise without end.
   */
  static OptionalDouble atEccentricity(FilmModel model, Slider slider, double eccentricity) {
    double film = slider.minFilm(eccentricity);
    double centre = Math.log(1.5 * film);
    double least = Math.max(centre - SPAN, Math.log(Math.abs(slider.tilt()) / 1e3));
    double most = Math.max(centre, least) + SPAN;
    Peak peak =
        Peak.of(
            logDepth -> {
              Slider trial = slider.withDepth(Math.exp(logDepth));
              return trial.minFilm(eccentricity) > film / 2
                  ? model.rough(trial, eccentricity).load()
                  : -1e30 * (1 + most - logDepth);
            },
            least,
            Math.clamp(Math.log(1.5 * film + Math.max(slider.tilt(), 0)), least, most),
            most,
            TOLERANCE);
    boolean inside = peak.position() > least + 0.1 && peak.position() < most - 0.1;
    return inside && peak.value() > 0
        ? OptionalDouble.of(Math.exp(peak.position()))
        : OptionalDouble.empty();
  }

  /**
   * The depth that carries a load at the least eccentricity. That is also the best depth at that
   * eccentricity, so the two searches alternate, and converge quadratically.
   *
   * @param eccentricity where to start, with the film open
   */
  static OptionalDouble atLoad(FilmModel model, Slider slider, double load, double eccentricity) {
    Slider best = slider;
    double position = eccentricity;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      OptionalDouble depth = atEccentricity(model, best, position);
      if (depth.isEmpty()) {
        return depth;
      }
      best = best.withDepth(depth.getAsDouble());
      if (!Equilibrium.hasRoom(best)) {
        break;
      }
      Equilibrium settled = Equilibrium.rough(model, best, load);
      double moved = Math.abs(settled.eccentricity() - position);
      if (moved < TOLERANCE * settled.film().minFilm()) {
        return settled.carried() ? depth : OptionalDouble.empty();
      }
      position = settled.eccentricity();
    }
    return OptionalDouble.empty();
  }
}
