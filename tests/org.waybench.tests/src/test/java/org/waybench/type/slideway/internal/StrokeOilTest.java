package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;

/** The stroke conserves oil: balances in closed form, and whole turns solved by another scheme. */
class StrokeOilTest {
  private static final Slider SLIDER = new Slider(0.3, 0.3, 0, 5.0 / 3, false, 1);
  private static final StrokeGrid GRID = StrokeGrid.of(SLIDER, 0.1, 1, Fineness.of(1));

  private static Results turn(double stroke, int rpm, int load, int ram, int land, int grooves) {
    String all =
        "diameter=100mm|clearance=300um|profileDepth=45um|taperLength=30mm|sections=2|viscosity=50cP"
            + "|crankRadius=%smm|rodLength=%smm|crankSpeed=%srpm|landLength=%smm|grooves=%s"
                .formatted(stroke / 2, 2 * stroke, rpm, land, grooves)
            + "|loadTable=angle [deg], load [N], ramForce [N]; 0, %1$s, %2$s; 360, %1$s, %2$s"
                .formatted(load, ram);
    return Designs.type().solve(Fixtures.inputs(Designs.type().id(), all.split("\\|")));
  }

  /**
   * The expected films, in µm, are from releng/crosschecks/slideway_stroke.c at level 2. Short
   * strokes under a side load converge most slowly, in both solutions.
   */
  @ParameterizedTest
  @CsvSource({
    "45, 700, 2000, 0, 9, 0, 2.8181",
    "60, 500, 2000, 0, 9, 0, 4.1171",
    "90, 350, 2000, 0, 9, 0, 10.6384",
    "120, 250, 2000, 0, 9, 0, 11.3244",
    "240, 125, 2000, 0, 9, 0, 8.5685",
    "160, 200, 8000, 0, 9, 0, 1.6442",
    "120, 250, 1000, 0, 0, 0, 8.6426",
    "30, 1000, 0, 20000, 9, 0, 26.2864",
    "120, 250, 0, 20000, 9, 2, 12.2097",
    "240, 125, 500, 20000, 9, 0, 12.0401"
  })
  void aTurnAgreesWithAnIndependentSolution(
      double stroke, int rpm, int load, int ram, int land, int grooves, double film) {
    Results results = turn(stroke, rpm, load, ram, land, grooves);
    assertEquals(1, results.si("minFilm") / (film * 1e-6), stroke <= 60 && ram == 0 ? 0.035 : 0.02);
  }

  /** In the independent solution this film thins with each turn, and never settles. */
  @Test
  void aStrokeOfOneTaperStarvesUnderAConstantSideLoad() {
    Results results = turn(30, 1000, 2000, 0, 9, 0);
    assertTrue(results.has("no-periodic-state"));
    assertFalse(results.find("minFilm").isPresent());
  }

  /** A ruptured taper passes on just the layer that the land lets in, which is 1 thick. */
  @Test
  void aTaperThatRunsBackwardsHoldsOnlyWhatItsLandLetsIn() {
    OilFilm film = new OilFilm(SLIDER, FilmModel.REYNOLDS, GRID);
    film.flood(0);
    assertEquals(1.3 + 0.15, oil(film, 0), 1e-12);
    slide(film, -4);
    assertEquals(1.3, oil(film, 0), 1e-3);
  }

  /** The oil moves half as far as the slider. It enters 1 + κ thick, and leaves 1 thick. */
  @Test
  void aCavityRefillsNoFasterThanOilIsDraggedIn() {
    OilFilm film = new OilFilm(SLIDER, FilmModel.REYNOLDS, GRID);
    film.flood(0);
    slide(film, -4);
    double before = oil(film, 0);
    slide(film, 0.1);
    double gain = oil(film, 0) - before;
    // The little pressure that builds at the deep end sends some of it back.
    assertTrue(gain > 0.9 * 0.3 * 0.05 && gain <= 0.3 * 0.05 + 1e-9, "gain " + gain);
  }

  /** Strips lose oil while they are squeezed, and get none back when the slider returns. */
  @Test
  void oilThatIsSqueezedOutStaysOut() {
    OilFilm film = new OilFilm(SLIDER, FilmModel.STRIP, GRID);
    film.flood(0);
    step(film, 1, 0, 0.5, 0.25);
    double squeezed = oil(film, 0.5);
    assertEquals(1.45 - 1.3 * 0.5 / Math.PI, squeezed, 2e-3);
    step(film, 1, 0, 0, 0.25);
    assertEquals(0, film.load(), 1e-9);
    assertEquals(squeezed, oil(film, 0), 1e-12);
  }

  /**
   * A short plain bearing of length l carries η R l³ ε′ / c² ∫ cos² θ / (1 − ε cos θ)³ dθ on the
   * half that closes. That is π/2 times l³ ε′ / 2 in the film's units when the slider is centred.
   */
  @Test
  void squeezeFollowsTheShortBearing() {
    Slider plain = new Slider(1e-9, 0.3, 0, 1000, false, 1);
    OilFilm film =
        new OilFilm(plain, FilmModel.REYNOLDS, StrokeGrid.of(plain, 1, 1, Fineness.of(4)));
    film.flood(0);
    step(film, 1e-3, 0, 1e-3, 0);
    assertEquals(1, film.load() / (Math.PI / 4 * Math.pow(1.3, 3)), 5e-3);
  }

  /** Slides by a way in taper lengths, in the middle of the bushing. */
  private static void slide(OilFilm film, double way) {
    for (int k = 0; k < 200; k++) {
      step(film, Math.abs(way) / 200, Math.signum(way), 0, 0);
    }
  }

  private static void step(OilFilm film, double time, double sliding, double end, double mean) {
    OilFilm.Step step = new OilFilm.Step(end, mean, 0.5);
    film.begin(time, sliding);
    for (film.solve(step); !film.holds(0); film.solve(step)) {
      film.sort(0);
    }
    film.finish(end, 0);
  }

  /** The oil along the section, as a mean round the circumference. */
  private static double oil(OilFilm film, double eccentricity) {
    Section section = SLIDER.distinctSections(eccentricity).getFirst();
    double[] fills = film.fills();
    double[] x = GRID.along();
    double[] angle = GRID.around();
    double sum = 0;
    for (int k = 0; k < fills.length; k++) {
      int i = k / GRID.lines();
      int j = k % GRID.lines();
      double gap = section.film(StrokeGrid.middle(x, i), Math.cos(StrokeGrid.middle(angle, j)));
      sum += fills[k] * gap * (x[i + 1] - x[i]) * (angle[j + 1] - angle[j]);
    }
    return sum / Math.PI;
  }
}
