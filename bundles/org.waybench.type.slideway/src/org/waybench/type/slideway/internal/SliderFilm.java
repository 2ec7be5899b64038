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

  /** A load that a smaller shift in ε would cancel counts as this shift's load in the error. */
  private static final double LEAST_SHIFT = 1e-3;

  /**
   * The edge of a cavity lies inside elements, so a level gains little and differences understate.
   */
  private static final double RUPTURE_FACTOR = 3;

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
    double least = slider.tilt() == 0 ? 0 : LEAST_SHIFT * minFilm() * stiffness;
    double inLoad = Math.abs(coarse.load() - load()) / Math.max(Math.max(load, least), 1e-300);
    double inStiffness =
        Math.abs(coarse.stiffness() - stiffness()) / Math.max(Math.max(stiffness, load), 1e-300);
    boolean ruptured = slider.tilt() != 0 && cavitatedShare() > 0;
    return Math.max(inLoad, inStiffness / 4) * (ruptured ? RUPTURE_FACTOR : 1);
  }

  private double sum(ToDoubleFunction<SectionFilm> value) {
    double sum = 0;
    for (SectionFilm film : films) {
      sum += value.applyAsDouble(film);
    }
    return sum * slider.sections() / films.size();
  }
}
