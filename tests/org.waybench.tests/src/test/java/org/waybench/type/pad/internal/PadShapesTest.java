package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Support;
import org.waybench.engine.support.Tilting;
import org.waybench.mechanics.RailProfile;

/** Round pads, and pads with two or four recesses. */
class PadShapesTest {
  private static final String ROUND = "outerDiameter=100mm recessDiameter=57mm viscosity=40mPas ";
  private static final String DIVIDED =
      "width=100mm length=150mm recessWidth=60mm recessLength=110mm dividerWidth=10mm viscosity=40mPas ";
  private static final String FOUR = DIVIDED + "recesses=4 ";
  private static final String TWO = DIVIDED + "recesses=2 ";
  private static final String CAPILLARY = "supplyPressure=25bar restrictorResistance=1.5e12Pas/m3 ";
  private static final String PROGRESSIVE =
      "supplyPressure=50bar initialFlow=0.01l/min flowRatio=2 ";
  private static final String WEDGE = "minFilm=20um tilt=0.2mrad speed=0.5m/s ";

  @Test
  void aRoundPadHasItsClosedForm() {
    Results pad = Pads.solve(ROUND + "viscosity=80mPas load=60kN supplyFlow=4e-6m3/s");
    assertNear(12.72e6, pad.si("recessPressure"), 5e-4);
    assertNear(30e-6, pad.si("minFilm"), 5e-4);
    assertNear(3 * 60e3 / pad.si("minFilm"), pad.si("stiffness"), 1e-6);
  }

  /**
   * With a constant flow the whole disc squeezes, less the part that the recess would have carried:
   * c = 3πη (R⁴ − r⁴) / 2h³. A capillary leaves the share 1 − p/ps of what the recess adds.
   */
  @Test
  void aRoundPadDampsAsItsClosedForm() {
    double factor = 1.5 * Math.PI * 0.04 / Math.pow(30e-6, 3);
    double whole = factor * (Math.pow(0.05, 4) - Math.pow(0.0285, 4));
    double recess = factor * Math.pow(0.05 * 0.05 - 0.0285 * 0.0285, 2) / Math.log(50 / 28.5);
    String pad = ROUND + "minFilm=30um ";
    assertNear(whole, Pads.solve(pad + Pads.METERED).si("damping"), 1e-12);
    assertNear(whole - recess, Pads.solve(pad + "recessPressure=10bar").si("damping"), 1e-12);
    Results fed = Pads.solve(pad + CAPILLARY);
    assertNear(whole - recess * fed.si("pressureRatio"), fed.si("damping"), 1e-12);
    assertNear(
        fed.si("damping"), Pads.solve(pad + CAPILLARY + "tilt=1e-9mrad").si("damping"), 1e-7);
  }

  /** From releng/crosschecks/pad_shapes.py. */
  @ParameterizedTest
  @CsvSource({
    "2, false, 14119, 1.4898e-06, 1.3827e+06, 1.3827e+06, 0, 6.31e+08, 2.406e+05, 52133, 4.8686e+07",
    "2, true, 16339, 1.262e-06, 1.763e+06, 1.344e+06, 63.019, 7.4651e+08, 4.0735e+05, 1.746e+05, 5.0098e+07",
    "4, false, 14116, 1.4864e-06, 1.3852e+06, 1.3852e+06, 0, 6.2945e+08, 2.4225e+05, 5.9652e+05, 4.8782e+07",
    "4, true, 16354, 1.2576e-06, 1.7682e+06, 1.3454e+06, 63.572, 7.4629e+08, 4.1168e+05, 7.8474e+05, 5.0265e+07",
    "1, false, 6067.9, 8.0894e-07, 1.2866e+06, 1.2866e+06, 0, 2.9452e+08, 23020, 23020, 2.0821e+07",
    "1, true, 6893.9, 7.2911e-07, 1.4063e+06, 1.4063e+06, 8.7632, 3.48e+08, 71876, 43816, 2.1129e+07"
  })
  void agreesWithFiniteDifferences(ArgumentsAccessor row) {
    int recesses = row.getInteger(0);
    String feed = CAPILLARY + (recesses == 4 ? "restrictorResistance=3e12Pas/m3 " : "");
    String shape = recesses == 1 ? ROUND : DIVIDED + "recesses=" + recesses + " ";
    Results pad = Pads.solve(shape + feed + (row.getBoolean(1) ? WEDGE : "minFilm=30um"));
    String[] names = {
      "load",
      "flow",
      "recessPressure",
      recesses == 1 ? "recessPressure" : "leastRecessPressure",
      "tiltMoment",
      "stiffness",
      "tiltStiffness",
      "crossTiltStiffness",
      "damping"
    };
    for (int i = 0; i < names.length; i++) {
      double expected = row.getDouble(i + 2);
      if (recesses > 1 || !names[i].equals("crossTiltStiffness")) {
        assertEquals(expected, pad.si(names[i]), 2e-3 * expected, names[i]);
      }
    }
    double sides = recesses == 1 ? 0 : pad.si("sideLeakage");
    assertNear(pad.si("flow"), pad.si("flowThinSide") + pad.si("flowThickSide") + sides, 1e-9);
  }

  /** Each recess drains over one land alone, so each has the closed form of a slot. */
  @Test
  void twoRecessesWithoutSideLeakageHaveTheirClosedForm() {
    Results pad = Pads.solve(TWO + "recessLength= minFilm=30um supplyFlow=1e-6m3/s");
    double pressure = 1e-6 * 12 * 0.04 * 0.02 / (0.15 * Math.pow(30e-6, 3));
    assertNear(pressure, pad.si("recessPressure"), 1e-4);
    assertNear(pressure * 0.08 * 0.15, pad.si("load"), 1e-4);
    assertNear(2e-6, pad.si("flow"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {ROUND, TWO})
  void stopsItsFlowsAtTheCriticalSpeeds(String shape) {
    String text = shape + CAPILLARY + WEDGE;
    Results pad = Pads.solve(text);
    Results first = Pads.solve(text + "speed=" + pad.si("firstCriticalSpeed") + "m/s");
    assertEquals(0, first.si("flowThickSide"), 1e-6 * first.si("flow"));
    Results second = Pads.solve(text + "speed=" + 0.999 * pad.si("secondCriticalSpeed") + "m/s");
    assertTrue(second.si("flow") > 0 && second.si("flow") < 0.01 * pad.si("flow"));
  }

  @ParameterizedTest
  @ValueSource(strings = {ROUND, FOUR})
  void refusesARupturedFilm(String shape) {
    Results pad = Pads.solve(shape + CAPILLARY + WEDGE + "speed=-2m/s");
    assertTrue(pad.has("rupture-not-solved"));
    assertTrue(Double.isNaN(pad.si("stiffness")));
    assertFalse(Pads.solve(shape + CAPILLARY + WEDGE + "speed=-0.05m/s").has("rupture-not-solved"));
  }

  @ParameterizedTest
  @CsvSource({
    ROUND + "recesses=4, recesses",
    ROUND + "recessDiameter=100mm, recessDiameter",
    ROUND + "outerDiameter=, outerDiameter",
    DIVIDED + "recesses=3, recesses",
    FOUR + "recessLength=, recessLength",
    FOUR + "dividerWidth=60mm, dividerWidth"
  })
  void refusesAShapeThatItCannotSolve(String shape, String parameter) {
    assertEquals(
        parameter,
        assertThrows(
                InputException.class,
                () -> new PadSolver().solve(Pads.inputs(CAPILLARY + WEDGE + shape)))
            .parameter());
  }

  /** The pose is that of WEDGE: 30 µm at the centre, and the thin edge at −x. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ROUND + CAPILLARY,
        ROUND + PROGRESSIVE,
        TWO + Pads.ORIFICE,
        FOUR + CAPILLARY,
        FOUR + Pads.METERED,
        FOUR + PROGRESSIVE
      })
  void givesTheSameUnderACarriage(String text) {
    Results alone = Pads.solve(text + WEDGE);
    Support support =
        new PadSolver().support(Pads.inputs(text + WEDGE + "designFilm=30um")).orElseThrow();
    Contact.Law law = support.contacts(0.5).getFirst().law();
    Tilting tilting = support.tilting().orElseThrow();
    double[] pose = {0, -2e-4, 0};
    double[] forces = tilting.forces(0.5, pose);
    assertNear(alone.si("load"), law.force(0) + forces[0], 2e-3);
    assertNear(alone.si("tiltMoment"), -forces[1], 5e-3);
    assertNear(alone.si("damping"), law.damping(0) + tilting.damping(0.5, pose)[0][0], 5e-3);
    assertNear(alone.si("tiltStiffness"), tilting.slopes(0.5, pose)[1][1], 1e-2);
    assertNear(-forces[1], tilting.forces(-0.5, new double[] {0, 2e-4, 0})[1], 1e-9);
    assertEquals(0, tilting.forces(0.5, new double[3])[0], 1e-7 * law.force(0));
    Results level = Pads.solve(text + "minFilm=30um");
    assertNear(
        level.si(text.startsWith(ROUND) ? "tiltStiffness" : "crossTiltStiffness"),
        tilting.slopes(0, new double[3])[2][2],
        1e-2);
  }

  @ParameterizedTest
  @ValueSource(strings = {ROUND, TWO + "recessLength= "})
  void plotsItsMomentAgainstTheTilt(String shape) {
    assertTrue(
        new PadSolver()
            .plots(Pads.inputs(shape + CAPILLARY + WEDGE)).stream()
                .anyMatch(plot -> plot.title().equals("Moment against tilt")));
  }

  /** A disc keeps 2 J1(kR) / kR of a wave's height, and 8 J2(kR) / (kR)² of its slope. */
  @Test
  void aDiscAveragesAWave() {
    double[] places = IntStream.rangeClosed(0, 2000).mapToDouble(i -> i * 1e-4).toArray();
    double[] offsets = Arrays.stream(places).map(x -> Math.sin(40 * x)).toArray();
    RailProfile.Line line = new RailProfile(places, offsets).fitUnderDisc(0.07, 0.1);
    assertNear(BesselJ.value(1, 2) * Math.sin(2.8), line.mean(), 1e-5);
    assertNear(2 * BesselJ.value(2, 2) * 40 * Math.cos(2.8), line.slope(), 1e-5);
  }
}
