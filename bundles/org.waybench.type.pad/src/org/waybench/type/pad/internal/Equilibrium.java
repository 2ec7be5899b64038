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

  /** A rough solution's film is usually within this factor of the fine one's. */
  private static final double NEAR = 1.01;

  /** A share of the load that a two-dimensional solution loses to rounding. */
  private static final double ROUNDING = 1e-11;

  /** The share of the load to which a rough solution is worth balancing. */
  private static final double GUESSED = 1e-4;

  /** A search that misses the load by this share has ended on a jump, and not on a root. */
  private static final double JUMP = 2e-3;

  private Equilibrium() {}

  /** The thickest film that carries the load, which is the stable one if there are two. */
  static Outcome of(Running running, DoubleFunction<Operation> points, double load) {
    Outcome outcome = find(running, points, load);
    if (running.feed() instanceof Feed.Controller
        && outcome instanceof Floating floating
        && Math.abs(points.apply(floating.film()).load() / load - 1) > JUMP) {
      return fail(
          "unstable-feed",
          "speed",
          "The pad is unstable at this speed: near a film of %s its force jumps past the load, as the bed drags away the controller's oil. Feed more oil at low pressure, or reduce the reverse speed or the tilt."
              .formatted(Kind.FILM.text(floating.film())));
    }
    return outcome;
  }

  private static Outcome find(Running running, DoubleFunction<Operation> points, double load) {
    DoubleUnaryOperator carried = film -> points.apply(film).load();
    if (running.tilt() == 0 && running.feed() instanceof Feed.Direct) {
      return fail(
          "no-stiffness",
          "recessPressure",
          "At a fixed recess pressure a parallel pad carries %s on any film, so a load sets no film. Feed it through a restrictor, or give minFilm."
              .formatted(Kind.FORCE.text(carried.applyAsDouble(Pad.LEAST_FILM))));
    }
    double thickest = Math.max(running.pad().thickestFilm(), 2 * Pad.LEAST_FILM);
    boolean costly = running.isCostly();
    DoubleFunction<Operation> rough = costly ? running.points(running.rough().films()) : points;
    DoubleUnaryOperator roughly = film -> rough.apply(film).load();
    if (roughly.applyAsDouble(thickest) > load / 2 && carried.applyAsDouble(thickest) > load) {
      double most = carried.applyAsDouble(thickest);
      return fail(
          "lift-off",
          running.feed().parameter(),
          "The pad lifts off: on a film of %s it still carries %s, more than the load of %s. Reduce the feed, or restrict it more."
              .formatted(Kind.FILM.text(thickest), Kind.FORCE.text(most), Kind.FORCE.text(load)));
    }
    double guess = search(roughly, load, thickest, running.speed(), costly ? GUESSED : ROUNDING);
    double force = carried.applyAsDouble(guess);
    if (force >= load) {
      return new Floating(thicker(carried, load, guess, thickest));
    }
    // The guess is a little too thick, or the film that carries most. Go on while the load rises.
    for (double factor = NEAR; guess > Pad.LEAST_FILM; factor *= factor) {
      double thin = Math.max(guess / Math.min(factor, 2), Pad.LEAST_FILM);
      double next = carried.applyAsDouble(thin);
      if (next >= load) {
        return new Floating(root(carried, load, thin, guess, ROUNDING));
      }
      if (next <= force) {
        break;
      }
      guess = thin;
      force = next;
    }
    return failure(running, points.apply(guess), load);
  }

  /** Why the film that carries most does not carry the load. */
  private static Outcome failure(Running running, Operation best, double load) {
    if (best.load() == 0) {
      return new Failed(Limits.starved(best));
    }
    return Rupture.isUnsolved(best)
        ? new Failed(Rupture.unsolved(best))
        : overload(running, best.load(), load);
  }

  /** The root above a film that carries more than the load. */
  private static double thicker(
      DoubleUnaryOperator carried, double load, double from, double thickest) {
    double thin = from;
    for (double factor = NEAR; ; factor *= factor) {
      double thick = Math.min(thin * Math.min(factor, 2), thickest);
      if (thick == thickest || carried.applyAsDouble(thick) <= load) {
        return root(carried, load, thin, thick, ROUNDING);
      }
      thin = thick;
    }
  }

  /** The thickest film that carries the load, or else the one that carries most. */
  private static double search(
      DoubleUnaryOperator carried, double load, double thickest, double speed, double tolerance) {
    Peak best = new Peak(thickest, carried.applyAsDouble(thickest));
    for (double thick = thickest; thick > Pad.LEAST_FILM; thick /= 2) {
      double thin = Math.max(thick / 2, Pad.LEAST_FILM);
      double force = carried.applyAsDouble(thin);
      if (force >= load) {
        return root(carried, load, thin, thick, tolerance);
      }
      if (force >= best.value()) {
        best = new Peak(thin, force);
      } else if (speed < 0 && best.position() == thick) {
        // In reverse travel the load has a peak, which the steps have just passed over.
        double above = Math.min(2 * thick, thickest);
        best = Peak.of(carried, thin, thick, above, 1e-3 * thick);
        if (best.value() >= load) {
          return root(carried, load, best.position(), above, tolerance);
        }
      }
    }
    return best.position();
  }

  private static Outcome overload(Running running, double most, double load) {
    return fail(
        "overload",
        "load",
        "The pad touches the bed: its film carries at most %s, and the load is %s. Enlarge the pad or its recess, or raise %s."
            .formatted(Kind.FORCE.text(most), Kind.FORCE.text(load), running.feed().parameter()));
  }

  private static double root(
      DoubleUnaryOperator carried, double load, double thin, double thick, double tolerance) {
    DoubleUnaryOperator excess =
        film -> {
          double share = carried.applyAsDouble(film) / load - 1;
          return Math.abs(share) < tolerance ? 0 : share;
        };
    return Roots.falling(excess, thin, thick);
  }

  private static Outcome fail(String code, String parameter, String message) {
    return new Failed(Finding.error(code, parameter, message));
  }
}
