package org.waybench.type.pad.internal;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.numerics.Peak;
import org.waybench.numerics.Roots;

/** Finds the film that carries a load. */
final class Equilibrium {
  /** What a search ends in. */
  sealed interface Outcome {}

  /** The pad floats on this minimum film. */
  record Floating(double film) implements Outcome {}

  /** No film carries the load, for this reason. */
  record Failed(Finding reason) implements Outcome {}

  /** A rough solution's film is expected within this factor of the fine one's. */
  private static final double NEAR = 1.03;

  private Equilibrium() {}

  /** The thickest film that carries the load, which is the stable one if there are two. */
  static Outcome of(Running running, DoubleFunction<PadFilm> films, double load) {
    DoubleUnaryOperator carried = film -> running.on(films.apply(film)).load();
    if (running.tilt() == 0 && running.feed() instanceof Feed.Direct) {
      return fail(
          "no-stiffness",
          "recessPressure",
          "At a fixed recess pressure a parallel pad carries %s on any film, so a load sets no film. Feed it through a restrictor, or give minFilm."
              .formatted(Kind.FORCE.text(carried.applyAsDouble(Pad.LEAST_FILM))));
    }
    if (running.tilt() > 0 && running.pad().leaksSideways()) {
      Running rough = running.rough();
      if (search(rough, film -> rough.at(film).load(), load) instanceof Floating guess) {
        double thin = guess.film() / NEAR;
        double thick = guess.film() * NEAR;
        double film = root(carried, load, thin, thick);
        if (film > thin && film < thick) {
          return new Floating(film);
        }
      }
    }
    return search(running, carried, load);
  }

  private static Outcome search(Running running, DoubleUnaryOperator carried, double load) {
    double thickest = Math.max(running.pad().thickestFilm(), 2 * Pad.LEAST_FILM);
    double most = carried.applyAsDouble(thickest);
    if (most > load) {
      return fail(
          "lift-off",
          running.feed().parameter(),
          "The pad lifts off: on a film of %s it still carries %s, more than the load of %s. Reduce the feed, or restrict it more."
              .formatted(Kind.FILM.text(thickest), Kind.FORCE.text(most), Kind.FORCE.text(load)));
    }
    double best = thickest;
    for (double thick = thickest; thick > Pad.LEAST_FILM; thick /= 2) {
      double thin = Math.max(thick / 2, Pad.LEAST_FILM);
      double force = carried.applyAsDouble(thin);
      if (force >= load) {
        return new Floating(root(carried, load, thin, thick));
      }
      if (force > most) {
        most = force;
        best = thin;
      }
    }
    // In reverse travel the load has a peak, which the steps may have passed over.
    double above = Math.min(2 * best, thickest);
    if (running.speed() < 0) {
      Peak peak = Peak.of(carried, Math.max(best / 2, Pad.LEAST_FILM), best, above, 1e-3 * best);
      if (peak.value() >= load) {
        return new Floating(root(carried, load, peak.position(), above));
      }
      most = peak.value();
    }
    return fail(
        "overload",
        "load",
        "The pad touches the bed: its film carries at most %s, and the load is %s. Enlarge the pad or its recess, or raise %s."
            .formatted(Kind.FORCE.text(most), Kind.FORCE.text(load), running.feed().parameter()));
  }

  private static double root(DoubleUnaryOperator carried, double load, double thin, double thick) {
    return Roots.falling(film -> carried.applyAsDouble(film) - load, thin, thick);
  }

  private static Outcome fail(String code, String parameter, String message) {
    return new Failed(Finding.error(code, parameter, message));
  }
}
