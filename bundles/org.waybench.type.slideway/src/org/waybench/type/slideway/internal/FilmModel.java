package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.numerics.Refinement;

/** The two ways to solve a slider at a given eccentricity. The film must be open. */
enum FilmModel {
  /** No flow round the circumference. */
  STRIP {
    @Override
    SliderFilm rough(Slider slider, double eccentricity) {
      return strips(slider, eccentricity, true);
    }

    @Override
    SliderFilm solve(Slider slider, double eccentricity) {
      return strips(slider, eccentricity, false);
    }
  },

  /** The two-dimensional Reynolds equation. */
  REYNOLDS {
    @Override
    SliderFilm rough(Slider slider, double eccentricity) {
      return atLevel(slider, eccentricity, 0);
    }

    @Override
    SliderFilm solve(Slider slider, double eccentricity) {
      SliderFilm film = rough(slider, eccentricity);
      if (!film.isRuptured()) {
        film = byOrder(film);
      }
      if (film.isRuptured() || slider.tilt() != 0 && film.error() > TOLERANCE) {
        return SectionRefinement.of(film, TOLERANCE);
      }
      return film;
    }
  };

  /** The relative error in load that the two-dimensional solution is refined to. */
  static final double TOLERANCE = 1e-4;

  private static final int MAX_NODES = 2000;

  /** Lower, since the search for a cavity factorises the film about ten times. */
  private static final int MAX_CAVITATING_NODES = 900;

  /** A first solution, for searches and curves: usually within 1e-3, and not checked. */
  abstract SliderFilm rough(Slider slider, double eccentricity);

  /** The solution to report. */
  abstract SliderFilm solve(Slider slider, double eccentricity);

  /** The two-dimensional solution at one level of resolution. */
  static SliderFilm atLevel(Slider slider, double eccentricity, int level) {
    List<SectionFilm> films = new ArrayList<>();
    for (Section section : slider.distinctSections(eccentricity)) {
      films.add(new ReynoldsFilm(section, new SectionGrid(section), level));
    }
    return new SliderFilm(slider, eccentricity, films, 0);
  }

  /** Raises the order until two solutions agree, which is fastest while the film is full. */
  private static SliderFilm byOrder(SliderFilm first) {
    Slider slider = first.slider();
    double eccentricity = first.eccentricity();
    Refinement<SliderFilm> refined =
        Refinement.until(
            TOLERANCE,
            level -> level == 0 ? first : atLevel(slider, eccentricity, level),
            (coarse, fine) -> fine.differenceFrom(coarse),
            level -> isAffordable(slider, eccentricity, level));
    return new SliderFilm(slider, eccentricity, refined.solution().films(), refined.error());
  }

  private static boolean isAffordable(Slider slider, double eccentricity, int level) {
    for (Section section : slider.distinctSections(eccentricity)) {
      int limit = section.diverges() ? MAX_CAVITATING_NODES : MAX_NODES;
      if (new SectionGrid(section).nodes(level) > limit) {
        return false;
      }
    }
    return true;
  }

  private static SliderFilm strips(Slider slider, double eccentricity, boolean rough) {
    List<SectionFilm> films = new ArrayList<>();
    for (Section section : slider.distinctSections(eccentricity)) {
      films.add(new StripFilm(section, rough));
    }
    return new SliderFilm(slider, eccentricity, films, 0);
  }
}
