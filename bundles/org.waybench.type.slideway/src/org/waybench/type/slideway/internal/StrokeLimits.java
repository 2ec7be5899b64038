package org.waybench.type.slideway.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.engine.Oil;

/** Says where a stroke leaves what the model can answer for. The thresholds are assumptions. */
final class StrokeLimits {
  /** The share of its way by which a tabulated motion may miss its start without a note. */
  private static final double OPEN_SHARE = 0.01;

  /** A change of the film with the grid beyond which it may be more than 5 % wrong. */
  private static final double SERIOUS_CHANGE = 0.05;

  private StrokeLimits() {}

  /** For an orbit that has not {@link Orbit#isSettled settled}. */
  static Finding unsettled(Orbit orbit) {
    if (orbit.isStarved()) {
      return Finding.error(
          "no-periodic-state",
          "taperLength",
          "No periodic state is reached: the film starves, since the stroke does not bring fresh oil to where it is thinnest. Shorten the tapers or lengthen the stroke.");
    }
    String cause =
        orbit.periodic()
            ? "the slider sinks onto its bushing and stays there. Raise the speed, lengthen the"
                + " tapers, add sections, reduce the clearance or use a thicker oil."
            : "the slider's path still changes from turn to turn. A stroke that is too short lets the film lose its oil. Check the motion and the load.";
    return Finding.error("no-periodic-state", "", "No periodic state is reached: " + cause);
  }

  /** For an orbit that has. */
  static List<Finding> of(Running running, Stroke stroke, Orbit orbit) {
    return Stream.of(
            closed(stroke, orbit),
            openMotion(orbit),
            coarse(orbit),
            inertia(running, stroke),
            stripExcess(running, orbit.thinnest()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> closed(Stroke stroke, Orbit orbit) {
    if (!orbit.isClosed()) {
      return Optional.empty();
    }
    String message =
        ("The film closes: at %s of the turn the slider rests on its bushing. Lengthen the tapers"
                + " or lands, add sections, reduce the clearance or use a thicker oil.")
            .formatted(Kind.ANGLE.text(stroke.angle(orbit.thinnest().time())));
    return Optional.of(Finding.error("film-closed", "", message));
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

  private static Optional<Finding> coarse(Orbit orbit) {
    if (Math.abs(orbit.gridChange()) <= SERIOUS_CHANGE) {
      return Optional.empty();
    }
    String message =
        ("The thinnest film differs by %s %% between two grids, so it is less certain than the"
                + " usual 5 %%. A starved or nearly closed film is the cause: allow that margin.")
            .formatted(Numbers.format(100 * Math.abs(orbit.gridChange()), 2));
    return Optional.of(Finding.warning("coarse-solution", "", message));
  }

  private static Optional<Finding> inertia(Running running, Stroke stroke) {
    double c = running.way().radialClearance();
    Oil oil = running.oil();
    double reynolds = oil.density() * 2 * Math.PI / stroke.period() * c * c / oil.viscosity();
    if (reynolds <= 1) {
      return Optional.empty();
    }
    String message =
        ("The squeeze Reynolds number ρωc²/η is %s, above 1, so the oil's inertia matters; the"
                + " model leaves it out. Reduce the clearance or use a thicker oil.")
            .formatted(Kind.NUMBER.text(reynolds));
    return Optional.of(Finding.warning("fast-stroke", "", message));
  }

  private static Optional<Finding> stripExcess(Running running, Orbit.State state) {
    if (running.model() != FilmModel.STRIP || state.isClosed() || state.position() == 0) {
      return Optional.empty();
    }
    Slider slider = running.way().slider();
    double eccentricity = Math.abs(state.eccentricity());
    double excess =
        damping(slider, FilmModel.STRIP, eccentricity)
                / damping(slider, FilmModel.REYNOLDS, eccentricity)
            - 1;
    if (excess <= ModelLimits.STRIP_EXCESS) {
      return Optional.empty();
    }
    String message =
        ("Method strip ignores the flow round the slider. At the thinnest film it overestimates the"
                + " squeeze load by %s %%. Use method reynolds.")
            .formatted(Numbers.format(100 * excess, 2));
    return Optional.of(Finding.warning("strip-overestimates", "method", message));
  }

  /** The load of a full film on a slider that sinks slowly and does not slide. */
  private static double damping(Slider slider, FilmModel model, double eccentricity) {
    OilFilm film =
        new OilFilm(slider, model, StrokeGrid.of(slider, 1 - eccentricity, 1, Fineness.of(1)));
    film.flood(eccentricity - 1e-6);
    film.begin(1e-6, 0);
    OilFilm.Step step = new OilFilm.Step(eccentricity, eccentricity, 1);
    film.solve(step);
    film.sort(0);
    film.solve(step);
    return film.load();
  }
}
