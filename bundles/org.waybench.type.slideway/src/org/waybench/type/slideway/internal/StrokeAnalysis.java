package org.waybench.type.slideway.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;

/** Turns a slideway and a stroke into results and findings. */
final class StrokeAnalysis {
  /** The instants at which the peak pressure is first sought. */
  private static final int PRESSURE_SAMPLES = 24;

  /** The share of its way by which a tabulated motion may miss its start without a note. */
  private static final double OPEN_SHARE = 0.01;

  private StrokeAnalysis() {}

  /** The last turn of the search, or nothing if the numbers are beyond solving. */
  static Optional<Orbit> orbit(Running running, Stroke stroke) {
    try {
      return Optional.of(
          new StrokeIntegrator(running, stroke, StrokeIntegrator.TOLERANCE).periodic());
    } catch (ArithmeticException | IllegalArgumentException | MathIllegalStateException e) {
      return Optional.empty();
    }
  }

  static Results of(Running running, Stroke stroke) {
    Results.Builder results = Results.builder();
    Optional<Orbit> orbit = orbit(running, stroke);
    if (orbit.isEmpty()) {
      results.add(Operation.unsolvable().reason());
    } else {
      describe(running, stroke, orbit.get(), results);
    }
    Slideway way = running.way();
    results.put(Outputs.RELATIVE_CLEARANCE, way.relativeClearance());
    results.put(Outputs.PROFILE_PARAMETER, way.profileParameter());
    return results.addAll(DesignRules.ofGeometry(way)).build();
  }

  private static void describe(
      Running running, Stroke stroke, Orbit orbit, Results.Builder results) {
    results.put(Outputs.LOAD, Math.abs(orbit.highest(state -> Math.abs(state.load())).load()));
    if (orbit.isClosed() || !orbit.periodic()) {
      results.add(unsettled(running, stroke, orbit));
      return;
    }
    Orbit.State thinnest = orbit.thinnest();
    double minFilm = running.minFilm(thinnest.eccentricity());
    results.put(Outputs.ECCENTRICITY, thinnest.eccentricity());
    results.put(Outputs.MIN_FILM, minFilm);
    results.put(Outputs.MIN_FILM_ANGLE, stroke.angle(thinnest.time()));
    results.put(Outputs.MIN_FILM_TIME, thinnest.time());
    results.put(Outputs.MIN_FILM_TRAVEL, thinnest.travel());
    running.way().roughness().ifPresent(ra -> mixed(running.way(), orbit, ra, results));
    double peak = maxPressure(running, orbit);
    results.put(Outputs.MAX_PRESSURE, peak);
    DesignRules.film(running.way(), minFilm).ifPresent(results::add);
    openMotion(orbit).ifPresent(results::add);

    Orbit.State fastest = orbit.highest(state -> Math.abs(state.speed()));
    results.put(Outputs.MAX_SPEED, Math.abs(fastest.speed()));
    Running top = new Running(running.way(), running.model(), running.oil(), fastest.speed());
    SliderFilm steady = top.model().rough(top.way().slider(), Math.abs(fastest.eccentricity()));
    double rise = top.speed() == 0 ? 0 : top.temperatureRise(steady);
    results.addAll(ModelLimits.ofAssumptions(top, minFilm, peak, rise));
    stripExcess(running, thinnest).ifPresent(results::add);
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

  private static Finding unsettled(Running running, Stroke stroke, Orbit orbit) {
    Orbit.State thinnest = orbit.thinnest();
    String film = Kind.FILM.text(running.minFilm(thinnest.eccentricity()));
    String cause =
        orbit.isClosed()
            ? ("the slider sinks until its film closes (below %s), at %s of the turn. Lengthen the"
                    + " tapers or lands, add sections, reduce the clearance or use a thicker oil.")
                .formatted(film, Kind.ANGLE.text(stroke.angle(thinnest.time())))
            : "the slider's path still changes from turn to turn. Check the motion and the load.";
    return Finding.error("no-periodic-state", "", "No periodic state is reached: " + cause);
  }

  private static Optional<Finding> openMotion(Orbit orbit) {
    double net = orbit.states().getLast().travel();
    if (Math.abs(net) <= OPEN_SHARE * orbit.total(Orbit.State::travel)) {
      return Optional.empty();
    }
    String message =
        ("The motion ends %s from where it began, and is repeated as it stands. If the slider"
                + " returns, add the return to the table.")
            .formatted(Kind.LENGTH.text(Math.abs(net)));
    return Optional.of(Finding.info("open-stroke", "motionTable", message));
  }

  private static Optional<Finding> stripExcess(Running running, Orbit.State state) {
    if (running.model() != FilmModel.STRIP || state.load() == 0 && state.position() == 0) {
      return Optional.empty();
    }
    Slider slider = running.way().slider();
    double eccentricity = Math.abs(state.eccentricity());
    SectionPair strip = new SectionPair(slider, FilmModel.STRIP, eccentricity, 0);
    SectionPair real = new SectionPair(slider, FilmModel.REYNOLDS, eccentricity, 0);
    double excess = strip.load(0, 1) / real.load(0, 1) - 1;
    if (excess <= ModelLimits.STRIP_EXCESS) {
      return Optional.empty();
    }
    String message =
        ("Method strip ignores the flow round the slider. At the thinnest film it overestimates the"
                + " squeeze load by %s %%. Use method reynolds.")
            .formatted(Numbers.format(100 * excess, 2));
    return Optional.of(Finding.warning("strip-overestimates", "method", message));
  }
}
