package org.waybench.type.slideway.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The solved films of a whole slider, in the units of {@link SectionFilm}.
 *
 * @param slider what was solved
 * @param eccentricity at the pivot
 * @param films one for each of the slider's distinct sections
 * @param error the estimated relative error of the load; zero where none was estimated
 */
record SliderFilm(Slider slider, double eccentricity, List<SectionFilm> films, double error) {
  /** Below this, an untilted slider's load is taken from its stiffness, to keep its digits. */
  private static final double LINEAR_ECCENTRICITY = 1e-5;

  /** The share of the thinnest film in {@link #loadForError}. */
  private static final double LEAST_SHIFT = 1e-3;

  /** The same for a ruptured film, where each further digit costs far more. */
  private static final double LEAST_RUPTURED_SHIFT = 0.1;

  double load() {
    return slider.tilt() == 0 && Math.abs(eccentricity) < LINEAR_ECCENTRICITY
        ? eccentricity * stiffness()
        : sum(SectionFilm::load);
  }

  double stiffness() {
    return sum(SectionFilm::stiffness);
  }

  double friction() {
    return sum(SectionFilm::friction);
  }

  double flow() {
    return sum(SectionFilm::flow);
  }

  double maxPressure() {
    double max = 0;
    for (SectionFilm film : films) {
      max = Math.max(max, film.maxPressure());
    }
    return max;
  }

  double cavitatedShare() {
    return sum(SectionFilm::cavitatedShare) / slider.sections();
  }

  double minFilm() {
    return slider.minFilm(eccentricity);
  }

  /**
   * How far a coarser solution lies from this one. Two loads can agree by chance, so a share of the
   * difference in stiffness counts too.
   */
  double differenceFrom(SliderFilm coarse) {
    double load = Math.abs(load());
    double stiffness = Math.abs(stiffness());
    double inLoad = Math.abs(coarse.load() - load()) / loadForError();
    double inStiffness =
        Math.abs(coarse.stiffness() - stiffness()) / Math.max(Math.max(stiffness, load), 1e-300);
    return Math.max(inLoad, inStiffness / 4);
  }

  boolean isRuptured() {
    return slider.tilt() != 0 && cavitatedShare() > 0;
  }

  /**
   * The load that errors are measured against. Tilt can make the load the small difference of large
   * forces, so it counts as no less than the stiffness times a share of the thinnest film.
   */
  double loadForError() {
    double shift = slider.tilt() == 0 ? 0 : isRuptured() ? LEAST_RUPTURED_SHIFT : LEAST_SHIFT;
    return Math.max(Math.max(Math.abs(load()), shift * minFilm() * Math.abs(stiffness())), 1e-300);
  }

  private double sum(ToDoubleFunction<SectionFilm> value) {
    double sum = 0;
    for (SectionFilm film : films) {
      sum += value.applyAsDouble(film);
    }
    return sum * slider.sections() / films.size();
  }
}
