package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;

class PadSolverTest {
  @ParameterizedTest
  @CsvSource({
    "0.05, hydrostatic",
    "0.14, semi-hydrodynamic",
    "0.2, hydrodynamic",
    "-0.01, reverse"
  })
  void namesTheRegime(double speed, String regime) {
    assertEquals(
        regime,
        Pads.solve(Pads.PAPER + "speed=" + speed + "m/s").find("regime").orElseThrow().word());
  }

  @Test
  void checkValveLetsTheRecessPressureRiseWithTheSpeed() {
    Results results = Pads.solve(Pads.PAPER + "speed=0.5m/s");
    assertTrue(results.has("check-valve"));
    assertEquals(0, results.si("flow"));
    assertNear(98066.5 * 0.5 / 0.166118677, results.si("recessPressure"), 1e-8);
    assertNear(results.si("flowThinSide"), -results.si("flowThickSide"), 1e-12);
  }

  @Test
  void criticalSpeedsHoldWithARestrictorAndSideLeakage() {
    for (String feed : List.of(Pads.CAPILLARY, Pads.ORIFICE)) {
      String pad = Pads.TABLE + feed + "recessLength=100mm ";
      Results results = Pads.solve(pad);
      assertEquals(
          0,
          Pads.solve(pad + "speed=" + results.si("firstCriticalSpeed") + "m/s").si("flowThickSide"),
          1e-15);
      assertNear(
          1,
          Pads.solve(pad + "speed=" + results.si("secondCriticalSpeed") + "m/s")
              .si("pressureRatio"),
          1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"recessLength=", "recessLength=100mm"})
  void aCavitatingFilmStillBalancesItsCapillary(String sides) {
    Results results = Pads.solve(Pads.TABLE + Pads.CAPILLARY + "speed=-1.5m/s " + sides);
    assertTrue(results.has("cavitation"));
    assertNear((3e6 - results.si("recessPressure")) / 1e12, results.si("flow"), 1e-6);
    String loaded = "speed=-1.5m/s " + sides + " minFilm= load=" + results.si("load") + "N";
    assertNear(25e-6, Pads.solve(Pads.TABLE + Pads.CAPILLARY + loaded).si("minFilm"), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "minFilm= load=100kN tilt=0, overload",
    "minFilm= load=10N supplyPressure= restrictorResistance= recessPressure=10bar, lift-off",
    "minFilm= load=1kN tilt=0 supplyPressure= restrictorResistance= recessPressure=10bar, no-stiffness",
    "speed=-5m/s, starved",
    "speed=-15m/s recessLength=100mm, starved",
    "minFilm= load=5kN speed=-15m/s recessLength=100mm, starved",
    "minFilm= load=100kN speed=-0.5m/s recessLength=100mm, overload",
    "minFilm=2um roughness=1um, thin-film",
    "minFilm=3mm, thick-film",
    "minFilm=8um tilt=0, low-reserve",
    "minFilm=200um viscosity=1cP speed=10m/s, turbulent",
    "viscosity=1000cP speed=10m/s tilt=0, hot-oil",
    "supplyPressure=600bar, high-pressure",
    "recessDepth=0.1mm, shallow-recess",
    "recessDepth=20mm speed=3m/s, turbulent-recess",
    "restrictorResistance= capillaryDiameter=0.4mm capillaryLength=5mm, short-capillary",
    "restrictorResistance= capillaryDiameter=0.4mm capillaryLength=50mm viscosity=1cP, turbulent-capillary",
    "restrictorResistance= orificeDiameter=0.2mm viscosity=300cP speed=0, viscous-orifice",
    "supplyPressure= restrictorResistance= recessPressure=1bar speed=-0.1m/s, unstable"
  })
  void explainsAndStillDraws(String changes, String code) {
    Inputs inputs = Pads.inputs(Pads.TABLE + Pads.CAPILLARY + changes);
    Results results = Pads.type().solve(inputs);
    assertTrue(results.has(code), results.findings()::toString);
    List<Plot> plots = new PadSolver().plots(inputs);
    assertFalse(plots.isEmpty());
    assertEquals(plots.size(), plots.stream().map(Plot::title).distinct().count());
    assertEquals(1, new PadSolver().sketches(inputs).size());
  }

  @ParameterizedTest
  @CsvSource({
    "recessWidth=100mm, recessWidth",
    "recessLength=150mm, recessLength",
    "restrictorResistance=, restrictorResistance",
    "restrictorResistance= capillaryDiameter=1mm, capillaryLength"
  })
  void refusesWhatCannotBeBuilt(String changes, String parameter) {
    Inputs inputs = Pads.inputs(Pads.TABLE + Pads.CAPILLARY + changes);
    assertEquals(
        parameter,
        assertThrows(InputException.class, () -> new PadSolver().solve(inputs)).parameter());
  }

  @Test
  void aTubeKeepsTheLoadAsTheOilWarms() {
    String pad =
        Pads.TABLE + "speed=0 supplyPressure=30bar capillaryDiameter=0.6mm capillaryLength=60mm ";
    Results results = Pads.solve(pad);
    assertNear(results.si("load"), Pads.solve(pad + "viscosity=10cP").si("load"), 1e-12);
    assertNear(
        Math.PI * Math.pow(3e-4, 4) * (3e6 - results.si("recessPressure")) / (8 * 0.03 * 0.06),
        results.si("flow"),
        1e-12);
  }

  @Test
  void theExamplePasses() {
    Fixtures.Run run =
        Fixtures.run("solve", Fixtures.example("grinder-table-pad").toString(), "--format", "json");
    assertEquals(0, run.status(), run.err());
    assertFalse(run.out().contains("\"warning\""), run.out());
  }
}
