package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.numerics.Roots;

/**
 * Computed cross-checks: closed forms, and a separate solution by quadrature and extrapolated
 * grids, from {@code releng/crosschecks/pad_film.py}.
 */
class CrossCheckTest {
  /** From "pad_film.py long". */
  @ParameterizedTest
  @CsvSource({
    "speed=0, 5967.22074, 2.39960495e-07, 4.81409372e-06",
    "minFilm=100um, 5424.26527, 1.02626837e-05, 3.17386544e-05",
    "speed=0.14m/s, 9327.76351, 2.3887977e-06, -1.59415371e-06",
    "speed=0.1m/s recessWidth=60mm tilt=2mrad, 8684.35943, 1.9903325e-06, 9.68944185e-05",
    "speed=0.05m/s tilt=0, 5295.591, 5.47375121e-07, -4.52624879e-07",
    "tilt=1e-6mrad, 5295.591, 4.73752842e-08, 4.7375668e-08"
  })
  void longPadAgreesWithQuadrature(String changes, double load, double thin, double thick) {
    Results results = Pads.solve(Pads.PAPER + changes);
    assertNear(load, results.si("load"), 1e-7);
    assertNear(thin, results.si("flowThinSide"), 1e-7);
    assertNear(thick, results.si("flowThickSide"), 1e-7);
  }

  /** From "pad_film.py long" and "pad_film.py full". */
  @ParameterizedTest
  @CsvSource({
    "recessLength=, 14058.7089, 1.76461554e-06, 696775385, 1e-6",
    "recessLength=100mm, 10352.1, 1.88263e-06, 5.5271e+08, 2e-4"
  })
  void capillaryAgreesWithTheSeparateSolution(
      String changes, double load, double flow, double stiffness, double tolerance) {
    Results results = Pads.solve(Pads.TABLE + Pads.CAPILLARY + changes);
    assertNear(load, results.si("load"), tolerance);
    assertNear(flow, results.si("flow"), tolerance);
    assertNear(stiffness, results.si("stiffness"), tolerance);
  }

  /** From "pad_film.py full". */
  @Test
  void squarePadAgreesWithExtrapolatedGrids() {
    Results results =
        Pads.solve(Pads.TABLE + "length=100mm recessLength=50mm tilt=0 recessPressure=10bar");
    assertNear(5362.02, results.si("load"), 2e-4);
    assertNear(4.44192e-07, results.si("flow"), 2e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "0.008, 0.01, 1e-3",
    "0.09, 0.14, 0",
    "0.02, 0.145, 2e-4",
    "0.096, 0.03, 2e-3",
    "0.05, 0.1, 5e-3"
  })
  void gridIsConverged(double recessWidth, double recessLength, double tilt) {
    Gap gap = new Gap(new Pad(0.1, 0.15, recessWidth, recessLength, 1, 0), 1e-5, tilt, 0.03);
    Totals fine = new FiniteFilm(gap, FiniteFilm.FINE).full(1e6, 0.1);
    Totals finest = new FiniteFilm(gap, 8).full(1e6, 0.1);
    assertNear(finest.load(), fine.load(), 2e-3);
    assertNear(finest.flow(), fine.flow(), 2e-3);
  }

  /** Little oil reaches the thick edge of a narrow pad, yet it sets the first critical speed. */
  @Test
  void flowOverTheEndOfANarrowPadIsConverged() {
    Gap gap = new Gap(new Pad(0.1, 0.03, 0.01, 0.01, 1, 0), 1e-5, 1e-3, 0.03);
    assertNear(
        new FiniteFilm(gap, 8).perPressure().thickSide(),
        new FiniteFilm(gap, FiniteFilm.FINE).perPressure().thickSide(),
        2e-3);
  }

  @Test
  void aVanishingTiltGivesTheParallelFilm() {
    for (String sides : List.of("", "recessLength=100mm")) {
      Results parallel = Pads.solve(Pads.TABLE + Pads.CAPILLARY + sides + " tilt=0");
      Results nearly = Pads.solve(Pads.TABLE + Pads.CAPILLARY + sides + " tilt=1e-12mrad");
      for (String name :
          List.of(
              "load",
              "flow",
              "flowThickSide",
              "frictionForce",
              "stiffness",
              "firstCriticalSpeed")) {
        assertNear(parallel.si(name), nearly.si(name), 1e-6);
      }
      assertTrue(parallel.find("secondCriticalSpeed").isEmpty());
    }
  }

  /** The maxima of β(1 − β) and of β(1 − β)/(2 − β). */
  @Test
  void stiffestRestrictorsGiveTheClassicalPressureRatios() {
    String capillary = Pads.TABLE + Pads.CAPILLARY + "tilt=0 ";
    double resistance = Pads.solve(capillary).si("bestRestrictorResistance");
    assertNear(
        0.5,
        Pads.solve(capillary + "restrictorResistance=" + resistance + "Pas/m3").si("pressureRatio"),
        1e-4);
    String orifice = Pads.TABLE + Pads.ORIFICE + "tilt=0 ";
    Results best =
        Pads.solve(
            orifice + "orificeDiameter=" + Pads.solve(orifice).si("bestOrificeDiameter") + "m");
    assertNear(2 - Math.sqrt(2), best.si("pressureRatio"), 1e-4);
    double jet = Math.sqrt(2 * (3e6 - best.si("recessPressure")) / 870);
    assertNear(
        0.6 * Math.PI / 4 * Math.pow(best.si("bestOrificeDiameter"), 2) * jet,
        best.si("flow"),
        1e-4);
  }

  @Test
  void frictionAndHeatOfAParallelPad() {
    Results moving = Pads.solve(Pads.TABLE + Pads.CAPILLARY + "tilt=0 speed=-0.2m/s");
    assertNear(0.03 * 0.2 * 0.05 * 0.15 / 25e-6, moving.si("frictionForce"), 1e-12);
    Results still = Pads.solve(Pads.TABLE + Pads.CAPILLARY + "tilt=0 speed=0");
    assertNear(3e6 / (870 * 1900), still.si("temperatureRise"), 1e-12);
  }

  /** Midpoint sums of the pressure, and of the shear on the bed from the velocity profile. */
  @ParameterizedTest
  @CsvSource({"0.1", "-0.3"})
  void loadAndShearAreTheIntegralsOfTheProfiles(double speed) {
    Gap gap = new Gap(new Pad(0.1, 1, 0.008, 1, Double.POSITIVE_INFINITY, 0), 2e-5, 1e-3, 0.03);
    Operation point = Operation.of(new LongFilm(gap), new Feed.Direct(1e5), speed);
    double step = 0.1 / 5000;
    double load = 0;
    double shear = 0;
    double peak = 0;
    for (double x = step / 2; x < 0.1; x += step) {
      double pressure = point.state().pressure().applyAsDouble(x, 0);
      assertTrue(pressure > -1e-6);
      peak = Math.max(peak, pressure);
      load += pressure * step;
      if (Math.abs(x - 0.05) > 0.004) {
        shear += 0.03 * (point.velocity(x, 1e-7) + speed) / (1e-7 * gap.at(x)) * step;
      }
    }
    assertEquals(speed < 0, point.state().cavitated());
    assertNear(load, point.load(), 1e-5);
    assertNear(peak, point.state().peak().getAsDouble(), 1e-5);
    assertNear(Math.abs(shear), point.friction(), 1e-3);
  }

  /** The pad is so long that its side lands take 0.1 % of the load. */
  @ParameterizedTest
  @CsvSource({"-0.3", "-2"})
  void aLongCavitatingPadGivesTheClosedForm(double speed) {
    String pad = Pads.PAPER + "length=20m speed=" + speed + "m/s ";
    Results exact = Pads.solve(pad);
    Results numerical = Pads.solve(pad + "recessLength=19.98m");
    assertTrue(exact.has("cavitation") && numerical.has("cavitation"));
    for (String name : List.of("load", "flow", "flowThinSide", "flowThickSide")) {
      assertNear(exact.si(name), numerical.si(name), 3e-3);
    }
    assertNear(exact.si("stiffness"), numerical.si("stiffness"), 0.01);
    Feed feed = new Feed.Direct(1e5);
    Gap open = new Gap(new Pad(0.1, 20, 0.008, 19.98, 1, 0), 2e-5, 1e-3, 0.03);
    Gap closed = new Gap(new Pad(0.1, 20, 0.008, 20, 1, 0), 2e-5, 1e-3, 0.03);
    DoubleBinaryOperator cells = new FiniteFilm(open, FiniteFilm.FINE).fed(feed, speed).pressure();
    DoubleBinaryOperator line = new LongFilm(closed).fed(feed, speed).pressure();
    for (double x : Plot.steps(0, 0.1, 21)) {
      assertEquals(line.applyAsDouble(x, 0), cells.applyAsDouble(x, 0), 1e3);
    }
  }

  /** From "pad_film.py cavitating". */
  @ParameterizedTest
  @CsvSource({
    "recessLength=100mm recessPressure=10bar speed=-1.5m/s, 8283.91, 3.23252e-06, -2.76991e-06, -8.70955e+07",
    "recessLength=100mm recessPressure=10bar speed=-10m/s, 6197.46, 1.16648e-05, -1.875e-05, -5.87847e+07",
    "length=100mm recessWidth=20mm recessLength=20mm minFilm=20um tilt=1mrad recessPressure=5bar speed=-1m/s, 644.255, 4.03802e-06, -1e-06, -1.2299e+07",
    "length=60mm recessWidth=60mm recessLength=40mm minFilm=10um tilt=1mrad recessPressure=20bar speed=-0.5m/s, 7607.85, 3.56454e-05, -1.5e-07, -7.49183e+07",
    "recessLength=100mm supplyPressure=30bar restrictorResistance=3e11Pas/m3 speed=-1m/s, 15490.7, 4.15712e-06, -1.57917e-06, 4.12348e+08",
    "recessLength=100mm supplyPressure=30bar restrictorResistance=1e11Pas/m3 speed=-3m/s, 19317.2, 7.01048e-06, -5.4746e-06, 9.09728e+07"
  })
  void aCavitatingPadAgreesWithElrodsMethod(
      String changes, double load, double flow, double thin, double stiffness) {
    Results results = Pads.solve(Pads.TABLE + changes);

    assertTrue(results.has("cavitation"));
    assertNear(load, results.si("load"), 2e-3);
    assertNear(flow, results.si("flow"), 2e-3);
    assertNear(thin, results.si("flowThinSide"), 2e-3);
    assertNear(stiffness, results.si("stiffness"), 0.01);
  }

  /** The full film and the ruptured one are solved by different methods. */
  @Test
  void nothingJumpsWhereTheFilmFirstRuptures() {
    Gap gap = new Gap(new Pad(0.1, 0.15, 0.05, 0.1, 1, 0), 25e-6, 2e-4, 0.03);
    PadFilm film = new FiniteFilm(gap, FiniteFilm.ROUGH);
    Feed feed = new Feed.Capillary(3e6, 1e12, Double.NaN, Double.NaN);
    double onset = Roots.falling(back -> film.fed(feed, -back).cavitated() ? -1 : 1, 0, 2);
    FilmState full = film.fed(feed, -onset * (1 - 1e-9));
    FilmState ruptured = film.fed(feed, -onset * (1 + 1e-9));
    assertTrue(ruptured.cavitated() && !full.cavitated());
    assertNear(full.totals().load(), ruptured.totals().load(), 1e-7);
    assertNear(full.recessPressure(), ruptured.recessPressure(), 1e-7);
  }
}
