package org.waybench.type.slideway.internal;

import java.util.OptionalDouble;
import org.waybench.core.results.Results;

/** Turns a running slideway and a demand into results and findings. */
final class Analysis {
  /** The search for the best depth starts here if the load is not carried: a share of the room. */
  private static final double USUAL_POSITION = 0.9;

  private Analysis() {}

  /**
   * Solves a slideway.
   *
   * @param advice whether to add the best profile depth and the allowed load, which cost several
   *     times as much as all the rest
   */
  static Results of(Running running, Demand demand, boolean advice) {
    Results.Builder results = Results.builder();
    Slideway way = running.way();
    Operation operation = Operation.of(running, demand);
    switch (operation) {
      case Operation.Floating point -> describe(running, point, results);
      case Operation.Failed failed -> {
        results.add(failed.reason());
        switch (demand) {
          case Demand.Load load -> results.put(Outputs.LOAD, load.force());
          case Demand.Eccentricity given -> results.put(Outputs.ECCENTRICITY, given.ratio());
        }
      }
    }
    results.put(Outputs.RELATIVE_CLEARANCE, way.relativeClearance());
    results.put(Outputs.PROFILE_PARAMETER, way.profileParameter());
    results.addAll(DesignRules.ofGeometry(way));
    if (advice && hasFilm(operation)) {
      allowedLoad(running).ifPresent(load -> results.put(Outputs.ALLOWED_LOAD, load));
      bestDepth(running, demand, operation)
          .ifPresent(
              depth -> results.put(Outputs.BEST_PROFILE_DEPTH, depth * way.radialClearance()));
    }
    return results.build();
  }

  /** Whether the slider could float, under this load or a smaller one. */
  static boolean hasFilm(Operation operation) {
    return !(operation instanceof Operation.Failed failed)
        || failed.reason().code().equals("overload");
  }

  private static void describe(Running running, Operation.Floating point, Results.Builder results) {
    SliderFilm film = point.film();
    double minFilm = running.minFilm(point.eccentricity());
    double peak = film.maxPressure() * running.pressureScale();
    double friction = running.friction(film);
    double flow = running.flow(film);
    double rise = running.temperatureRise(friction, flow);
    results.put(Outputs.LOAD, point.load());
    results.put(Outputs.ECCENTRICITY, point.eccentricity());
    results.put(Outputs.MIN_FILM, minFilm);
    running.way().roughness().ifPresent(ra -> results.put(Outputs.FILM_RATIO, minFilm / ra));
    results.put(Outputs.MAX_PRESSURE, peak);
    results.put(
        Outputs.STIFFNESS,
        film.stiffness() * running.loadScale() / running.way().radialClearance());
    results.put(Outputs.FRICTION_FORCE, friction);
    if (point.load() != 0) {
      results.put(Outputs.FRICTION_COEFFICIENT, friction / Math.abs(point.load()));
    }
    results.put(Outputs.POWER_LOSS, friction * running.speed());
    results.put(Outputs.OIL_FLOW, flow);
    results.put(Outputs.TEMPERATURE_RISE, rise);
    if (running.model() == FilmModel.REYNOLDS) {
      results.put(Outputs.LOAD_ERROR, film.error());
    }
    DesignRules.film(running.way(), minFilm).ifPresent(results::add);
    results.addAll(ModelLimits.ofOperation(running, point));
    results.addAll(ModelLimits.ofAssumptions(running, minFilm, peak, rise));
  }

  private static OptionalDouble allowedLoad(Running running) {
    Slideway way = running.way();
    Slider slider = way.slider();
    double film = DesignRules.LEAST_FILM_RATIO * way.roughness().orElse(0) / way.radialClearance();
    double eccentricity = slider.highestEccentricity() - film;
    if (film < Operation.CLOSED_FILM || slider.minFilm(eccentricity) < 0.999 * film) {
      return OptionalDouble.empty();
    }
    SliderFilm limit = running.model().solve(slider, eccentricity);
    return limit.load() > 0 && limit.stiffness() > 0
        ? OptionalDouble.of(limit.load() * running.loadScale())
        : OptionalDouble.empty();
  }

  private static OptionalDouble bestDepth(Running running, Demand demand, Operation operation) {
    Slider slider = running.way().slider();
    double low = slider.lowestEccentricity();
    double position =
        operation
            .floating()
            .map(Operation.Floating::eccentricity)
            .orElse(low + USUAL_POSITION * (slider.highestEccentricity() - low));
    return demand instanceof Demand.Load load
        ? BestDepth.atLoad(running.model(), slider, load.force() / running.loadScale(), position)
        : BestDepth.atEccentricity(running.model(), slider, position);
  }
}
