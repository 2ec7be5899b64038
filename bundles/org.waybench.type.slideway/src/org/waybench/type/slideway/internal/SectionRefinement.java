package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.numerics.GridError;

/**
 * Refines a slider's grids where they add most to the error of its load. The edge of a cavity lies
 * inside elements, and only smaller elements there make the load more exact.
 */
final class SectionRefinement {
  /** The most nodes of one section. This and the next bound the time and the memory. */
  private static final int MAX_NODES = 40_000;

  private static final int MAX_SPLITS = 30;

  private ReynoldsFilm film;
  private GridError error;
  private int splits;

  private SectionRefinement(Section section, SectionFilm start) {
    SectionGrid grid = SectionGrid.ruptured(section);
    Optional<ReynoldsFilm> coarser =
        start instanceof ReynoldsFilm solved ? Optional.of(solved) : Optional.empty();
    film = new ReynoldsFilm(section, grid.along(1), grid.around(1), coarser);
    error = film.loadError();
  }

  /** Refines a solution, the worst section first, until its load is within a relative tolerance. */
  static SliderFilm of(SliderFilm start, double tolerance) {
    Slider slider = start.slider();
    List<SectionRefinement> sections = new ArrayList<>();
    for (Section section : slider.distinctSections(start.eccentricity())) {
      sections.add(new SectionRefinement(section, start.films().get(sections.size())));
    }
    List<SectionRefinement> open = new ArrayList<>(sections);
    while (true) {
      SliderFilm joined = join(start, sections);
      if (joined.error() <= tolerance || open.isEmpty()) {
        return joined;
      }
      SectionRefinement worst = open.get(0);
      for (SectionRefinement section : open) {
        worst = section.error.total() > worst.error.total() ? section : worst;
      }
      if (!worst.split()) {
        open.remove(worst);
        // If this section alone misses the tolerance, refining the others is wasted.
        if (worst.error.total() > tolerance * joined.loadForError()) {
          return joined;
        }
      }
    }
  }

  private static SliderFilm join(SliderFilm start, List<SectionRefinement> sections) {
    List<SectionFilm> films = new ArrayList<>();
    double error = 0;
    for (SectionRefinement section : sections) {
      films.add(section.film);
      error += section.error.total() * start.slider().sections() / sections.size();
    }
    double load = new SliderFilm(start.slider(), start.eccentricity(), films, 0).loadForError();
    return new SliderFilm(start.slider(), start.eccentricity(), films, error / load);
  }

  /** Solves on the next finer grid, unless that costs too much. */
  private boolean split() {
    if (splits++ == MAX_SPLITS || error.refinedNodeCount() > MAX_NODES) {
      return false;
    }
    film = film.refined(error);
    error = film.loadError();
    return true;
  }
}
