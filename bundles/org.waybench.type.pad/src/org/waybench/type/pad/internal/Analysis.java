package org.waybench.type.pad.internal;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.Oil;

/** Turns an operating point into results. */
final class Analysis {
  private Analysis() {}

  /** The results on a given film, with advice on the restrictor if that is wanted. */
  static Results of(
      Running running, DoubleFunction<PadFilm> films, Operation point, boolean advise) {
    if (point.isStarved()) {
      return failed(0, point.gap().minFilm(), Limits.starved(point));
    }
    Optional<Finding> fault = ControllerLimits.fault(point.feed(), point.recessPressure());
    if (fault.isPresent()) {
      return failed(Double.NaN, Double.NaN, fault.get());
    }
    if (Rupture.isUnsolved(point)) {
      return failed(Double.NaN, Double.NaN, Rupture.unsolved(point));
    }
    Spring spring = Spring.of(films, point);
    Results.Builder results = values(point, running.oil(), spring.stiffness(running.feed()));
    results.addAll(ShapeResults.of(point, running.level()));
    if (advise
        && running.feed() instanceof Feed.Restricted feed
        && !(feed instanceof Feed.Controller)) {
      Optional<Feed.Restricted> best =
          point.state().cavitated() ? Optional.empty() : spring.stiffest(feed);
      best.ifPresentOrElse(
          restrictor -> advise(results, restrictor, spring),
          () ->
              results.add(
                  Finding.info(
                      "no-best-restrictor",
                      "",
                      "The wedge governs this film's stiffness, so no restrictor is advised. Size it at rest.")));
    }
    return results.build();
  }

  /** For a pad that does not float: what is known, and the reason for the rest. */
  static Results failed(double load, double film, Finding reason) {
    return Results.builder()
        .put(Outputs.LOAD, load)
        .put(Outputs.MIN_FILM, film)
        .put(Outputs.STIFFNESS, Double.NaN)
        .put(Outputs.RECESS_PRESSURE, Double.NaN)
        .put(Outputs.FLOW, Double.NaN)
        .add(reason)
        .build();
  }

  /** The values and findings of a floating pad. */
  static Results.Builder values(Operation point, Oil oil, double stiffness) {
    Totals totals = point.state().totals();
    Results.Builder results =
        Results.builder()
            .put(Outputs.LOAD, point.load())
            .put(Outputs.MIN_FILM, point.film().thinnest())
            .put(Outputs.STIFFNESS, stiffness)
            .put(Outputs.RECESS_PRESSURE, point.recessPressure());
    if (!point.state().cavitated()) {
      results.put(Outputs.DAMPING, PadDamping.of(point));
    }
    if (point.feed() instanceof Feed.Restricted) {
      results.put(Outputs.PRESSURE_RATIO, point.recessPressure() / point.feed().supply());
    }
    double peak = point.state().peak().getAsDouble();
    results
        .put(Outputs.MAX_PRESSURE, peak)
        .put(Outputs.SHAPE_FACTOR, point.shapeFactor())
        .put(Outputs.FLOW, point.flow())
        .put(Outputs.FLOW_THIN_SIDE, totals.thinSide())
        .put(Outputs.FLOW_THICK_SIDE, totals.thickSide());
    if (point.gap().pad().leaksSideways() && !point.gap().pad().round()) {
      results.put(Outputs.SIDE_LEAKAGE, totals.sides());
    }
    results.put(Outputs.FIRST_CRITICAL_SPEED, point.firstCriticalSpeed());
    if (Double.isFinite(point.secondCriticalSpeed())) {
      results.put(Outputs.SECOND_CRITICAL_SPEED, point.secondCriticalSpeed());
    }
    return results
        .put(Outputs.REGIME, point.regime())
        .put(Outputs.FRICTION_FORCE, point.friction())
        .put(Outputs.POWER_LOSS, point.frictionPower())
        .put(Outputs.PUMPING_POWER, point.pumpingPower())
        .put(Outputs.TEMPERATURE_RISE, point.temperatureRise(oil))
        .put(Outputs.REYNOLDS_NUMBER, point.reynoldsNumber(oil))
        .addAll(ControllerLimits.of(point.feed(), point.recessPressure()))
        .addAll(Limits.of(point, oil, stiffness, peak));
  }

  private static void advise(Results.Builder results, Feed.Restricted best, Spring spring) {
    switch (best) {
      case Feed.Capillary capillary -> {
        results.put(Outputs.BEST_RESISTANCE, capillary.resistance());
        if (!Double.isNaN(capillary.length())) {
          results.put(Outputs.BEST_LENGTH, capillary.length());
        }
      }
      case Feed.Orifice orifice -> results.put(Outputs.BEST_ORIFICE, orifice.bore());
      case Feed.Controller controller ->
          throw new IllegalArgumentException("A controller has no stiffest size.");
    }
    results.put(Outputs.BEST_STIFFNESS, spring.stiffness(best));
  }
}
