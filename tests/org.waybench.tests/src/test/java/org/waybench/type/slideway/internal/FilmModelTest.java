package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.type.slideway.internal.Sliders.plain;
import static org.waybench.type.slideway.internal.Sliders.reynolds;
import static org.waybench.type.slideway.internal.Sliders.strip;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Computed checks: limits, finer solutions, and each method against the other. */
class FilmModelTest {
  @ParameterizedTest
  @CsvSource({
    "0.9,0.2,0,0,0.3,false",
    "0.999,0.2,0,0,0.3,false",
    "0.999,0.001,0.3,0,0.3,false",
    "0.9,1e-6,0,0,0.3,false",
    "0.9,100,0,0,0.3,false",
    "0.9,0.2,0.3,0,5,false",
    "0.9,0.2,0,0,0.01,true",
    "0.86,0.09,0.2,0,0.35,true",
    "0.92,0.06,0.37,0,0.32,true",
    "0.9,0.02,7,0,0.045,true",
    "1e-7,0.3,0.3,0,0.5,true",
    "0.8,0.3,0.3,-0.1,0.3,false",
    "0.7,0.3,0.4,0.25,0.3,false",
    "0.693,0.052,0.944,0.247,0.027,false",
    "0.842,0.61,1.08,0.199,0.036,false",
    "0.458,0.083,0.296,0.6,0.055,false"
  })
  void errorEstimateCoversTheError(
      double e, double depth, double land, double tilt, double length, boolean grooved) {
    Slider slider = Sliders.of(depth, land, tilt, length, grooved);
    SliderFilm film = FilmModel.REYNOLDS.solve(slider, e);
    SliderFilm finer =
        film.isRuptured() ? SectionRefinement.of(film, 1e-5) : FilmModel.atLevel(slider, e, 7);
    double error = Math.abs(film.load() / finer.load() - 1);
    assertTrue(error <= film.error(), error + " is above the estimate " + film.error());
    assertTrue(film.error() <= 1e-4, "" + film.error());
  }

  /**
   * Where table 1 prints 0.7. Pinned output; see also the row with t = 1.5 µm in CrossCheckTest.
   */
  @ParameterizedTest
  @CsvSource({"0.01,0.493812", "0.02,0.514925", "0.05,0.569771", "0.1,0.639524"})
  void shallowProfilesLoseMoreThanTableOneSays(double depth, double ratio) {
    assertEquals(ratio, reynolds(plain(depth, 0.3), 0.95) / strip(plain(depth, 0.3), 0.95), 2e-5);
  }

  @Test
  void closedFormKeepsItsDigits() {
    // To first order in κ, W0 = 2πκ · 3ε / (2 (1 − ε²)^(5/2)).
    assertEquals(1, StripFilm.closedForm(1e-12, 1e-12) / (3 * Math.PI * 1e-24), 1e-10);
    assertEquals(
        1, StripFilm.closedForm(0.6, 1e-12) / (3 * Math.PI * 0.6e-12 / Math.pow(0.8, 5)), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"0,0,1e-4", "0.3,0,1e-4", "0.3,-0.1,1e-4", "1,0.15,2e-4", "0,0.4,5e-4"})
  void methodsAgreeOnShortSections(double land, double tilt, double tolerance) {
    Slider slider = Sliders.of(0.3, land, tilt, 0.001, false);
    SliderFilm strip = FilmModel.STRIP.solve(slider, 0.8);
    SliderFilm full = FilmModel.REYNOLDS.solve(slider, 0.8);
    assertEquals(1, full.load() / strip.load(), tolerance);
    assertEquals(1, full.friction() / strip.friction(), tolerance);
    assertEquals(1, full.flow() / strip.flow(), tolerance);
    assertEquals(1, full.maxPressure() / strip.maxPressure(), 10 * tolerance);
    assertEquals(strip.cavitatedShare(), full.cavitatedShare(), 0.03);
  }

  @ParameterizedTest
  @EnumSource
  void tiltedSectionsEachHaveTheirOwnEccentricity(FilmModel model) {
    Slider one = Sliders.of(0.3, 0.25, 0.04, 0.3, false);
    Slider three = new Slider(0.3, 0.25, 0.04, one.radius(), false, 3);
    double sum = 0;
    for (double e : new double[] {0.75, 0.7, 0.65}) {
      sum += model.solve(one, e).load();
    }
    assertEquals(1, model.solve(three, 0.7).load() / sum, 1e-4);
    assertEquals(0.25 + 0.02, three.minFilm(0.7), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1e-9,0", "0.01,0", "0.5,0", "0.9,0", "0.999,0", "0.9,0.05", "0.6,-0.1", "0.2,0.02"})
  void loadLeadsBackToItsEccentricity(double e, double tilt) {
    Slider slider = Sliders.of(0.3, 0.3, tilt, 0.3, false);
    for (FilmModel model : FilmModel.values()) {
      Equilibrium settled = Equilibrium.of(model, slider, model.solve(slider, e).load());
      assertTrue(settled.carried());
      assertEquals(e, settled.eccentricity(), 1e-4 * Math.min(e, slider.minFilm(e)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void bestDepthBeatsItsNeighbours(FilmModel model) {
    Slider slider = Sliders.of(0.9, 0.3, 0, 0.3, false);
    double atLoad = BestDepth.atLoad(model, slider, 5, 0.5).orElseThrow();
    double atPosition = BestDepth.atEccentricity(model, slider, 0.9).orElseThrow();
    for (double factor : new double[] {0.97, 1.03}) {
      assertTrue(
          Equilibrium.of(model, slider.withDepth(atLoad), 5).eccentricity()
              < Equilibrium.of(model, slider.withDepth(factor * atLoad), 5).eccentricity());
      assertTrue(
          model.solve(slider.withDepth(atPosition), 0.9).load()
              > model.solve(slider.withDepth(factor * atPosition), 0.9).load());
    }
  }
}
