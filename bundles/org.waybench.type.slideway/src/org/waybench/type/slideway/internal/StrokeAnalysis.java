package org.waybench.type.slideway.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.waybench.core.results.Results;

/** Turns a slideway and a stroke into results and findings. */
final class StrokeAnalysis {
  /** The instants at which the peak pressure is first sought. */
  private static final int PRESSURE_SAMPLES = 24;

  private StrokeAnalysis() {}

  /** The last turn of the search, or nothing if the numbers are beyond solving. */
  static Optional<Orbit> orbit(Running running, Stroke stroke) {
    return attempt(
        () -> new StrokeIntegrator(running, stroke, StrokeIntegrator.TOLERANCE).periodic());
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
    double peak = maxPressure(running, orbit);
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

  /** Samples the turn, and then climbs from the highest sample. In Pa. */
  private static double maxPressure(Running running, Orbit orbit) {
    List<Orbit.State> states = orbit.states();
    Map<Integer, Double> known = new HashMap<>();
    IntToDoubleFunction at =
        index -> known.computeIfAbsent(index, key -> pressure(running, states.get(key)));
    int stride = states.size() / PRESSURE_SAMPLES;
    IntStream seeds =
        IntStream.concat(
            IntStream.range(0, PRESSURE_SAMPLES).map(k -> k * stride),
            Stream.of(
                    orbit.thinnest(), orbit.highest(state -> Math.abs(state.load()) / state.film()))
                .mapToInt(states::indexOf));
    Comparator<Integer> byPressure = Comparator.comparingDouble(at::applyAsDouble);
    int best = seeds.boxed().max(byPressure).orElseThrow();
    for (int reach = stride / 2; reach > 0; reach /= 2) {
      List<Integer> near =
          List.of(
              best,
              Math.floorMod(best - reach, states.size()),
              Math.floorMod(best + reach, states.size()));
      best = Collections.max(near, byPressure);
    }
    return at.applyAsDouble(best);
  }

  private static double pressure(Running running, Orbit.State state) {
    Slideway way = running.way();
    return running.squeezeScale()
        * new SectionPair(way.slider(), running.model(), state.eccentricity(), 0)
            .maxPressure(state.speed() / way.taperLength(), state.sinking());
  }
}
