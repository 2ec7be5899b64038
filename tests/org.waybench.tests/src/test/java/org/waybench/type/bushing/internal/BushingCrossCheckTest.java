package org.waybench.type.bushing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;

/** Computed checks: a separate solution of the same equations, closed forms and properties. */
class BushingCrossCheckTest {
  /** The rows are printed by releng/crosschecks/polymer_bushing.py. */
  @ParameterizedTest
  @CsvSource({
    "moglice,40,0.05,500,0.100546247,1584571.47,463133.041,1711273.19",
    "moglice,50,0.075,1000,0.11611713,2196110.43,1299120.96,705405.545",
    "moglice,40,0.1,2000,0.142253891,4484688.73,3189629.32,134201.539",
    "dk6,50,0.05,500,0.13049929,977401.526,285166.229,9313842.69",
    "dk6,40,0.05,2000,0.261558361,2451412.85,707076.787,535908.436",
    "dk6,50,0.1,750,0.112995627,1692457.23,1203729.24,1415949.61"
  })
  void separateSolution(
      String material,
      int diameter,
      double clearance,
      int load,
      double angle,
      double peak,
      double worn,
      double life) {
    Results results = Bushings.solve(material, diameter, clearance, load);
    assertNear(angle, results.si("contactHalfAngle"), 1e-6);
    assertNear(peak, results.si("maxPressure"), 1e-6);
    assertNear(worn, results.si("wornMaxPressure"), 1e-6);
    assertNear(life, results.si("conservativeLifeDistance"), 1e-6);
  }

  @Test
  void narrowContactIsHertzian() {
    Arc arc = new Arc(0.02, 1e-4, 1e10, 10);
    double radius = 0.02 * 0.02 / 1e-4;
    assertNear(Math.sqrt(10 * 1e10 / (Math.PI * radius)), arc.maxPressure(), 1e-5);
    assertNear(Math.sqrt(4 * 10 * radius / (Math.PI * 1e10)), 0.02 * arc.halfAngle(), 1e-5);
  }

  @Test
  void shaftWearIsTheRatioOfTheTwoWearRates() {
    double stress = 0.09 * 2.24234436;
    double ratio =
        1.104e10
            * Math.pow(0.05, 1.9)
            * Math.pow(stress - 0.1, 2.1)
            / (2.2e12 * Math.pow(0.1, 2.1) * Math.pow(stress - 0.05, 1.9));
    assertNear(0.5e-3 * 0.2 * ratio, Bushings.solve("").si("shaftWear"), 1e-6);
  }

  @Test
  void anExponentOfOneIsTheLimitOfItsNeighbours() {
    Bushing bushing = Bushing.of(Bushings.inputs(""));
    Wear one = new Wear(bushing, new WearLaw(1e9, 1, 5e4), bushing.arc(1000));
    Wear near = new Wear(bushing, new WearLaw(1e9, 1 + 1e-9, 5e4), bushing.arc(1000));
    assertNear(near.life().orElseThrow(), one.life().orElseThrow(), 1e-8);
  }

  @Property(seed = "1", tries = 200)
  void pressureCarriesTheLoad(
      @ForAll @IntRange(max = 200) int microns,
      @ForAll @IntRange(min = 1, max = 2_000_000) int lineLoad) {
    Arc arc = new Arc(0.02, microns * 1e-6, 1e10, lineLoad);
    double half = arc.halfAngle();
    double sum =
        new GaussIntegratorFactory()
            .legendre(40, -Math.PI / 2, Math.PI / 2)
            .integrate(
                t ->
                    Arc.shape(half * Math.sin(t), half)
                        * Math.cos(half * Math.sin(t))
                        * half
                        * Math.cos(t));
    assertNear(lineLoad, 0.02 * arc.maxPressure() * sum, 1e-8);
  }

  @Property(seed = "2", tries = 200)
  void moreClearanceIsWorse(
      @ForAll @IntRange(max = 300) int microns,
      @ForAll @IntRange(min = 1, max = 100_000) int load) {
    Results tight = Bushings.solve("radialClearance=" + microns + "um load=" + load + "N");
    Results loose = Bushings.solve("radialClearance=" + (microns + 10) + "um load=" + load + "N");
    assertTrue(loose.si("maxPressure") >= tight.si("maxPressure"));
    assertTrue(loose.si("conservativeLifeDistance") <= tight.si("conservativeLifeDistance"));
    if (tight.find("lifeDistance").isPresent() && loose.find("lifeDistance").isPresent()) {
      assertTrue(loose.si("lifeDistance") <= tight.si("lifeDistance"));
      assertTrue(loose.si("lifeDistance") >= loose.si("conservativeLifeDistance"));
    }
    assertEquals(0, tight.values().stream().filter(value -> Double.isNaN(value.si())).count());
  }
}
