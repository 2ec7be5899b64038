package org.waybench.type.slideway.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.waybench.core.results.Results;

/** Turns a slideway and a stroke into results and findings. */
final class StrokeAnalysis {
  private StrokeAnalysis() {}

  /** The last turn of the search, or nothing if the numbers are beyond solving. */
  static Optional<Orbit> orbit(Running running, Stroke stroke) {
    return attempt(() -> StrokeSearch.periodic(running, stroke));
  }

  private static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ArithmeticException | IllegalArgumentException | MathIllegalStateException e) {
      return Optional.empty();
    }
  }

  static Results of(Running running, Stroke stroke) {
    Results.Builder results =
        orbit(running, stroke)
            .flatMap(orbit -> attempt(() -> describe(running, stroke, orbit)))
            .orElseGet(() -> Results.builder().add(Operation.unsolvable().reason()));
    Slideway way = running.way();
    results.put(Outputs.RELATIVE_CLEARANCE, way.relativeClearance());
    results.put(Outputs.PROFILE_PARAMETER, way.profileParameter());
    return results.addAll(DesignRules.ofGeometry(way)).build();
  }

  private static Results.Builder describe(Running running, Stroke stroke, Orbit orbit) {
    Results.Builder results = Results.builder().put(Outputs.LOAD, orbit.largestLoad());
    if (!orbit.isSettled()) {
      return results.add(StrokeLimits.unsettled(orbit));
    }
    Orbit.State thinnest = orbit.thinnest();
    double minFilm = thinnest.film() * running.way().radialClearance();
    results.put(Outputs.ECCENTRICITY, thinnest.eccentricity());
    results.put(Outputs.MIN_FILM, minFilm);
    results.put(Outputs.MIN_FILM_ANGLE, stroke.angle(thinnest.time()));
    results.put(Outputs.MIN_FILM_TIME, thinnest.time());
    results.put(Outputs.MIN_FILM_TRAVEL, thinnest.travel());
    running.way().roughness().ifPresent(ra -> mixed(running.way(), orbit, ra, results));
    Orbit.State fastest = orbit.fastest();
    results.put(Outputs.MAX_SPEED, Math.abs(fastest.speed()));
    results.addAll(StrokeLimits.of(running, stroke, orbit));
    if (orbit.isClosed()) {
      return results;
    }
    double peak = orbit.highest(Orbit.State::pressure).pressure();
    results.put(Outputs.MAX_PRESSURE, peak);
    DesignRules.film(running.way(), minFilm).ifPresent(results::add);
    Running top = new Running(running.way(), running.model(), running.oil(), fastest.speed());
    SliderFilm steady = top.model().rough(top.way().slider(), Math.abs(fastest.eccentricity()));
    double rise = top.speed() == 0 ? 0 : top.temperatureRise(steady);
    return results.addAll(ModelLimits.ofAssumptions(top, minFilm, peak, rise));
  }

  private static void mixed(Slideway way, Orbit orbit, double ra, Results.Builder results) {
    double limit = DesignRules.LEAST_FILM_RATIO * ra / way.radialClearance();
    results.put(Outputs.FILM_RATIO, orbit.thinnest().film() * way.radialClearance() / ra);
    results.put(
        Outputs.MIXED_SHARE,
        orbit.below(limit, Orbit.State::time) / orbit.total(Orbit.State::time));
    double path = orbit.total(Orbit.State::travel);
    if (path > 0) {
      results.put(Outputs.MIXED_TRAVEL_SHARE, orbit.below(limit, Orbit.State::travel) / path);
    }
  }
}
