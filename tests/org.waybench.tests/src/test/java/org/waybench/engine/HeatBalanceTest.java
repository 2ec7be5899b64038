package org.waybench.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.Supports;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.core.results.Verdict;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

/** The heat balance of both films, against fixed-point iterations on closed forms. */
class HeatBalanceTest {
  private static final String PAD = "recessed-pad";
  private static final String SLIDEWAY = "profiled-slideway";
  private static final double INLET = 303.15;
  private static final double HEAT_CAPACITY = 870 * 1900;
  private static final String OIL = " lubricant=iso-vg-100 inletTemperature=303.15K ";
  private static final String LONG_PAD =
      "width=100mm length=150mm recessWidth=60mm designFilm=25um" + OIL;
  private static final String TUBE =
      LONG_PAD + "supplyPressure=50bar capillaryDiameter=0.6mm capillaryLength=60mm ";
  private static final String SLIDER =
      "diameter=100mm clearance=60um profileDepth=9um taperLength=30mm roughness=0.8um" + OIL;

  /** ASTM D341 through 100 mm²/s at 40 °C and 11.4 mm²/s at 100 °C, at 870 kg/m³. */
  private static double viscosity(double kelvin) {
    double cold = Math.log(Math.log(100.7));
    double slope = (Math.log(Math.log(12.1)) - cold) / Math.log(373.15 / 313.15);
    return 870e-6 * (Math.exp(Math.exp(cold + slope * Math.log(kelvin / 313.15))) - 0.7);
  }

  private static double fixedPoint(DoubleUnaryOperator riseAtViscosity) {
    double film = INLET;
    for (int i = 0; i < 500; i++) {
      film += 0.1 * (INLET + riseAtViscosity.applyAsDouble(viscosity(film)) / 2 - film);
    }
    return film;
  }

  private static Inputs inputs(String type, String text) {
    return Fixtures.inputs(type, text.strip().split(" +"));
  }

  private static Results solve(String type, String text) {
    return Fixtures.CATALOGUE.type(type).solve(inputs(type, text));
  }

  private static Support support(String type, String text) {
    return Fixtures.CATALOGUE.type(type).solver().support(inputs(type, text)).orElseThrow();
  }

  @Test
  void padUnderALoadWithACoolerCapillary() {
    double speed = 0.1;
    double pressure = 30e3 / (0.08 * 0.15);
    double flow =
        (50e5 - pressure) * Math.PI * Math.pow(0.6e-3, 4) / (128 * viscosity(INLET) * 0.06);
    DoubleUnaryOperator film = mu -> Math.cbrt(6 * mu * flow * 0.02 / (pressure * 0.15));
    DoubleUnaryOperator rise =
        mu ->
            (50e5 * flow + mu * speed * speed * 0.04 * 0.15 / film.applyAsDouble(mu))
                / (HEAT_CAPACITY * flow);
    double expected = fixedPoint(rise);
    Results results = solve(PAD, TUBE + "load=30kN speed=0.1m/s");
    assertEquals(expected, results.si("filmTemperature"), 1e-4);
    assertNear(viscosity(expected), results.si("filmViscosity"), 1e-5);
    assertNear(rise.applyAsDouble(viscosity(expected)), results.si("temperatureRise"), 1e-5);
    assertNear(film.applyAsDouble(viscosity(expected)), results.si("minFilm"), 1e-5);
  }

  /** Each strip is a plane wedge, whose flow and shear on the runner are the textbook's. */
  @Test
  void slidewayAtAnEccentricity() {
    double speed = 8;
    double shear = 0;
    double flow = 0;
    for (int i = 0; i < 200; i++) {
      double outlet = 30e-6 * (1 - 0.8 * Math.cos(2 * Math.PI * i / 200));
      double inlet = outlet + 9e-6;
      shear += speed * 0.03 * (4 * Math.log(inlet / outlet) / 9e-6 - 6 / (inlet + outlet));
      flow += speed * inlet * outlet / (inlet + outlet);
    }
    double perViscosity = shear * speed / (HEAT_CAPACITY * flow);
    double expected = fixedPoint(mu -> mu * perViscosity);
    Results results = solve(SLIDEWAY, SLIDER + "method=strip eccentricity=0.8 speed=8m/s");
    assertEquals(expected, results.si("filmTemperature"), 1e-3);
    assertNear(viscosity(expected), results.si("filmViscosity"), 1e-4);
    assertTrue(results.si("temperatureRise") > 10);
    assertFalse(results.has("hot-film"));
  }

  @Test
  void aLoadThatOnlyTheColdFilmCarriesRunsAway() {
    String design = SLIDER + "method=strip speed=8m/s ";
    String cold = design.replace("inletTemperature", "temperature");
    double load = solve(SLIDEWAY, cold + "eccentricity=0.99").si("load");
    Results results = solve(SLIDEWAY, design + "load=" + load + "N");
    assertTrue(results.has("thermal-runaway"), results.toString());
    assertTrue(Double.isNaN(results.si("minFilm")));
    assertTrue(solve(SLIDEWAY, design + "load=" + 100 * load + "N").has("overload"));
  }

  @Test
  void leavingTheOilsDataIsTold() {
    String design = SLIDER.replace("303.15K", "372K") + "method=strip eccentricity=0.8 ";
    assertTrue(solve(SLIDEWAY, design + "speed=20m/s").has("oil-extrapolated"));
    assertTrue(solve(PAD, TUBE + "minFilm=1um speed=20m/s").has("beyond-oil-data"));
    assertTrue(solve(PAD, TUBE + "minFilm=10um speed=3m/s").has("uneven-viscosity"));
    Results hot = solve(PAD, TUBE.replace("303.15K", "520K") + "load=30kN");
    assertEquals(Verdict.INVALID, hot.verdict());
    assertEquals("inletTemperature", hot.findings().getFirst().parameter());
  }

  @Test
  void aTemperatureIsNamedAsUnusedAndAViscosityIsRefused() {
    Results both = solve(PAD, TUBE + "load=30kN temperature=350K");
    assertEquals(solve(PAD, TUBE + "load=30kN").values(), both.values());
    String command = "calc " + PAD + " " + TUBE + "load=30kN temperature=350K";
    assertTrue(Fixtures.run(command.split(" +")).out().contains("(temperature) has no effect"));
    String noLubricant = TUBE.replace("lubricant=iso-vg-100", "") + "load=30kN ";
    assertThrows(InputException.class, () -> inputs(PAD, noLubricant + "viscosity=30cP"));
    assertEquals(Verdict.INVALID, solve(PAD, noLubricant).verdict());
  }

  @Test
  void aMountedPadAtItsDesignFilmIsThePadAlone() {
    Support pad = support(PAD, TUBE + "load=1N");
    for (double speed : new double[] {0, -1}) {
      Results alone = solve(PAD, TUBE + "minFilm=25um speed=" + speed + "m/s");
      Results mounted = pad.results(lowered(pad, speed, 0));
      for (String name : List.of("filmTemperature", "filmViscosity", "temperatureRise", "load")) {
        assertNear(alone.si(name), mounted.si(name), 2e-3);
      }
      assertFalse(mounted.has("rough-heat-balance"));
    }
    assertTrue(pad.results(lowered(pad, 1, 15e-6)).has("rough-heat-balance"));
  }

  @Test
  void theBalanceHidesNothingThatAMountedFilmDeclares() throws NoSuchMethodException {
    Map<String, String> designs =
        Map.of(
            PAD,
            TUBE + "recessLength=110mm load=1N",
            SLIDEWAY,
            SLIDER + "method=strip load=1N speed=1m/s");
    for (Map.Entry<String, String> design : designs.entrySet()) {
      Class<?> plain =
          support(design.getKey(), design.getValue().replace("inletTemperature", "temperature"))
              .getClass();
      for (Method method : Support.class.getMethods()) {
        String name = method.getName();
        Class<?>[] types = method.getParameterTypes();
        assertTrue(
            plain.getMethod(name, types).isDefault()
                || !BalancedSupport.class.getMethod(name, types).isDefault(),
            "BalancedSupport must pass on " + name);
      }
    }
  }

  private static Loading lowered(Support pad, double speed, double approach) {
    List<Loading.State> states =
        pad.contacts(speed).stream()
            .map(Contact::law)
            .map(law -> new Loading.State(approach, law.force(approach)))
            .toList();
    double load = states.stream().mapToDouble(Loading.State::force).sum();
    return new Loading(speed, load, 0, 0, 0, 0, 0, states);
  }

  @Test
  void aMountedSlidewayOnItsThinnestFilmIsTheSlidewayAlone() {
    String design = SLIDER + "method=strip eccentricity=0.9199 speed=8m/s";
    Support slideway = support(SLIDEWAY, design);
    Results alone = solve(SLIDEWAY, design);
    Results mounted = slideway.results(Supports.displaced(slideway, 8, x -> 0.9199 * 30e-6));
    for (String name : List.of("filmViscosity", "load", "frictionForce", "maxPressure")) {
      assertNear(alone.si(name), mounted.si(name), 2e-3);
    }
    assertFalse(mounted.has("rough-heat-balance"));
    assertTrue(
        slideway.results(Supports.displaced(slideway, 8, x -> 1e-6)).has("rough-heat-balance"));
  }

  @Test
  void aStrokeHasTheHeatOfItsTopSpeed() {
    Results stroke =
        solve(SLIDEWAY, SLIDER + "crankRadius=100mm rodLength=100m crankSpeed=300rpm load=0N");
    Results steady = solve(SLIDEWAY, SLIDER + "eccentricity=0.92 speed=" + Math.PI + "m/s");
    assertEquals(steady.si("filmTemperature"), stroke.si("filmTemperature"), 1e-3);
    assertTrue(stroke.has("stroke-heat"));
  }
}
