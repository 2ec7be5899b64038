package org.waybench.type.slideway.internal;

import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/** How a slideway meets a demand: on a film, or not at all. */
sealed interface Operation {
  /** Below this, in radial clearances, a film counts as closed. */
  double CLOSED_FILM = 1e-6;

  /**
   * The slider rides on the film.
   *
   * @param load in N
   */
  record Floating(SliderFilm film, double eccentricity, double load) implements Operation {}

  /** There is no working film, for this reason. */
  record Failed(Finding reason) implements Operation {}

  /** The operating point, if there is one. */
  default Optional<Floating> floating() {
    return this instanceof Floating point ? Optional.of(point) : Optional.empty();
  }

  static Operation of(Running running, Demand demand) {
    if (!Equilibrium.hasRoom(running.way().slider())) {
      return jammed(running.way());
    }
    if (running.speed() == 0) {
      return new Failed(
          Finding.error(
              "no-speed",
              "speed",
              "At zero speed the tapers build no pressure, and the slider rests on its bushing."
                  + " Give the sliding speed."));
    }
    if (!(running.loadScale() > 0 && Double.isFinite(running.loadScale()))) {
      return unsolvable();
    }
    try {
      return switch (demand) {
        case Demand.Load load -> underLoad(running, load.force());
        case Demand.Eccentricity eccentricity -> at(running, eccentricity.ratio());
      };
    } catch (ArithmeticException e) {
      return unsolvable();
    }
  }

  private static Operation at(Running running, double eccentricity) {
    Slider slider = running.way().slider();
    if (slider.minFilm(eccentricity) < CLOSED_FILM) {
      boolean tilted = slider.tilt() != 0;
      String message =
          ("The film is closed at eccentricity %s: the slider is clear of its bushing only between"
                  + " %s and %s. Choose an eccentricity well inside that range%s.")
              .formatted(
                  Kind.NUMBER.text(eccentricity),
                  Kind.NUMBER.text(slider.lowestEccentricity()),
                  Kind.NUMBER.text(slider.highestEccentricity()),
                  tilted ? ", or reduce the tilt" : "");
      return new Failed(Finding.error("film-closed", tilted ? "tilt" : "eccentricity", message));
    }
    SliderFilm film = running.model().solve(slider, eccentricity);
    return new Floating(film, eccentricity, film.load() * running.loadScale());
  }

  private static Operation underLoad(Running running, double load) {
    Slider slider = running.way().slider();
    Equilibrium settled = Equilibrium.of(running.model(), slider, load / running.loadScale());
    if (settled.carried()) {
      return new Floating(settled.film(), settled.eccentricity(), load);
    }
    double most = settled.film().load() * running.loadScale();
    if (slider.tilt() != 0 && (most <= 0 || most >= load)) {
      String message =
          ("At a tilt of %s the film has no stable position under %s, and presses the slider"
                  + " against its bushing. Reduce the tilt or deepen the profile.")
              .formatted(Kind.TILT.text(running.way().tilt()), Kind.FORCE.text(load));
      return new Failed(Finding.error("film-closed", "tilt", message));
    }
    String message =
        ("Load %s is more than the film can carry, which is %s at a film of only %s. Lengthen the"
                + " tapers, add sections, reduce the %s or use a thicker oil.")
            .formatted(
                Kind.FORCE.text(load),
                Kind.FORCE.text(most),
                Kind.FILM.text(running.minFilm(settled.eccentricity())),
                slider.tilt() == 0 ? "clearance" : "tilt");
    return new Failed(Finding.error("overload", "load", message));
  }

  private static Operation jammed(Slideway way) {
    Slider slider = way.slider();
    double overlap = slider.lowestEccentricity() - slider.highestEccentricity();
    String message =
        ("A tilt of %s jams the slider: it touches its bushing on both sides, with %s too little"
                + " room. Reduce the tilt, shorten the slider or widen the clearance.")
            .formatted(
                Kind.TILT.text(way.tilt()),
                Kind.FILM.text(Math.max(overlap, 0) * way.radialClearance()));
    return new Failed(Finding.error("film-closed", "tilt", message));
  }

  /** The inputs are beyond what doubles can hold. */
  static Failed unsolvable() {
    return new Failed(
        Finding.error(
            "unsolvable",
            "",
            "The values lie too many powers of ten apart for the film to be solved. Check them"
                + " and their units."));
  }
}
