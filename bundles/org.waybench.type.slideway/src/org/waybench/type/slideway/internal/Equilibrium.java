package org.waybench.type.slideway.internal;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Where a slider settles under a load.
 *
 * @param film the film there; if the load is not carried, the film that comes nearest
 * @param eccentricity that of the film, corrected along its stiffness for what load is left over
 * @param carried whether any stable position balances the load
 */
record Equilibrium(SliderFilm film, double eccentricity, boolean carried) {
  /** The search ends at this film, in radial clearances: far below any roughness. */
  static final double LEAST_FILM = 1e-4;

  /** Serves for a clear overload, where a ruptured film is nearly closed and slow to refine. */
  private static final double OVERLOAD_TOLERANCE = 2e-3;

  private static final int MAX_STEPS = 40;

  /** Whether the slider has room to move between its two contacts. */
  static boolean hasRoom(Slider slider) {
    return slider.highestEccentricity() - slider.lowestEccentricity() > 4 * LEAST_FILM;
  }

  /** Finds the position for a load, by rough strips first and then by the model itself. */
  static Equilibrium of(FilmModel model, Slider slider, double load) {
    Search search = new Search(slider, load);
    Equilibrium guess = search.run(e -> FilmModel.STRIP.rough(slider, e), search.middle, 1e-2);
    if (model == FilmModel.STRIP) {
      return search.run(e -> model.solve(slider, e), guess.eccentricity, 1e-9);
    }
    guess = search.run(e -> model.rough(slider, e), guess.eccentricity, 1e-2);
    if (!guess.carried && guess.film.isRuptured()) {
      SliderFilm most = SectionRefinement.of(guess.film, OVERLOAD_TOLERANCE);
      if (load > 2 * Math.abs(most.load())) {
        return new Equilibrium(most, most.eccentricity(), false);
      }
    }
    return search.run(e -> model.solve(slider, e), guess.eccentricity, FilmModel.TOLERANCE);
  }

  /** The same on rough solutions alone. */
  static Equilibrium rough(FilmModel model, Slider slider, double load) {
    Search search = new Search(slider, load);
    Equilibrium guess = search.run(e -> FilmModel.STRIP.rough(slider, e), search.middle, 1e-2);
    return search.run(e -> model.rough(slider, e), guess.eccentricity, 1e-3);
  }

  /**
   * Newton's method in a bracket, on arsinh(load) against artanh(position between the contacts),
   * which is nearly a straight line. The solvers of Commons Math would need a bracket to start
   * with, and the film at its ends is the dearest to solve.
   */
  private static final class Search {
    private final double load;
    private final double middle;
    private final double halfRange;
    private final double limit;
    private final double loadScale;

    Search(Slider slider, double load) {
      this.load = load;
      middle = (slider.highestEccentricity() + slider.lowestEccentricity()) / 2;
      halfRange = slider.highestEccentricity() - middle;
      limit = FastMath.atanh(1 - LEAST_FILM / halfRange);
      double centred = Math.abs(FilmModel.STRIP.rough(slider, middle).stiffness()) * halfRange;
      loadScale = centred > 0 ? centred / 2 : load;
    }

    Equilibrium run(DoubleFunction<SliderFilm> solve, double start, double tolerance) {
      double low = Double.NEGATIVE_INFINITY;
      double high = Double.POSITIVE_INFINITY;
      double s = Math.clamp(FastMath.atanh((start - middle) / halfRange), -limit, limit);
      for (int step = 0; ; step++) {
        SliderFilm film = solve.apply(middle + halfRange * Math.tanh(s));
        double missing = load - film.load();
        double stiffness = film.stiffness();
        if (balances(film, Math.max(tolerance, film.error()))) {
          return new Equilibrium(film, film.eccentricity() + missing / stiffness, true);
        }
        // Where the film has no stiffness it is past its peak load, so the way back is inwards.
        if (stiffness > 0 ? missing > 0 : s < 0) {
          low = s;
        } else {
          high = s;
        }
        double from = Math.max(low, -limit);
        double to = Math.min(high, limit);
        if (step == MAX_STEPS || to - from < tolerance * Math.min(1, Math.abs(s))) {
          return new Equilibrium(film, film.eccentricity(), balances(film, 10 * tolerance));
        }
        double next = Math.clamp(newton(s, film), -limit, limit);
        s = stiffness > 0 && next > low && next < high ? next : (from + to) / 2;
      }
    }

    /** Whether the film is stable, and so near the load that its stiffness covers the rest. */
    private boolean balances(SliderFilm film, double tolerance) {
      double missing = Math.abs(load - film.load());
      // Tilt can make a small load the difference of large forces.
      double scale = film.slider().tilt() == 0 ? load : Math.max(load, 1e-3 * loadScale);
      return missing <= tolerance * scale && missing < film.stiffness() * film.minFilm() / 4;
    }

    private double newton(double s, SliderFilm film) {
      double cosh = Math.cosh(s);
      double carried = film.load();
      double slope = film.stiffness() * halfRange / (cosh * cosh) / Math.hypot(loadScale, carried);
      return s + (FastMath.asinh(load / loadScale) - FastMath.asinh(carried / loadScale)) / slope;
    }
  }
}
