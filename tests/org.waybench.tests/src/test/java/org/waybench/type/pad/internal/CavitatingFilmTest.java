package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;

class CavitatingFilmTest {
  private static final Gap GAP = new Gap(new Pad(0.1, 0.15, 0.05, 0.1, 1, 0), 25e-6, 2e-4, 0.03);
  private static final Feed FEED = new Feed.Capillary(3e6, 1e11, Double.NaN, Double.NaN);

  /** The cells that are no unknowns of the linear system must balance as well. */
  @ParameterizedTest
  @CsvSource({"1.5, 0", "3, 0.4", "8, -0.4"})
  void everyCellConservesOilAndIsEitherFullOrAtAmbientPressure(double drag, double shift) {
    CellGrid grid = new CellGrid(GAP, 1, shift);
    CellState state = new CavitatingFilm(grid, FEED, drag, 0).fromCoarser(1);

    int ruptured = 0;
    for (int cell = 0; cell < grid.places(); cell++) {
      if (grid.land[cell]) {
        double pressure = state.pressures()[cell];
        double lack = state.lacks()[cell];
        assertTrue(pressure >= 0 && lack >= 0 && pressure * lack == 0);
        assertEquals(
            state.surplus(cell), grid.conductance(cell) * pressure - lack, 1e-10 * state.flow());
        ruptured += lack > 0 ? 1 : 0;
      }
    }
    assertTrue(ruptured > 0);
    assertNear((3e6 - state.recessPressure()) / 1e11, state.flow(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"24e-6, 3", "5e-6, 20", "100e-6, 0.1"})
  void theFirstGuessDoesNotChangeTheResult(double film, double drag) {
    CellGrid other = new CellGrid(GAP.withFilm(film), 1, 0.3);
    CellState guess = new CavitatingFilm(other, FEED, drag, 0).fromCoarser(1);
    CellGrid grid = new CellGrid(GAP, 1, 0);

    assertArrayEquals(
        new CavitatingFilm(grid, FEED, 3, 0).fromCoarser(0).pressures(),
        new CavitatingFilm(grid, FEED, 3, 0).from(guess).pressures());
  }

  /** This load is near the most that the pad carries, so a thinner film carries it too. */
  @Test
  void theLoadOfACavitatingFilmGivesThatFilmAndItsStiffness() {
    String pad =
        Pads.TABLE
            + "recessLength=100mm supplyPressure=30bar restrictorResistance=1e11Pas/m3 speed=-3m/s ";
    Results forward = Pads.solve(pad);
    Results back = Pads.solve(pad + "minFilm= load=" + forward.si("load") + "N");

    assertTrue(back.has("cavitation"));
    assertNear(25e-6, back.si("minFilm"), 1e-7);
    assertNear(forward.si("stiffness"), back.si("stiffness"), 1e-6);
  }
}
