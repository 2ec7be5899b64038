package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Supports;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

/** The tabulated law against the direct solution of the same film. */
class SlidewaySupportTest {
  private static final double CLEARANCE = 150e-6;
  private static final String DESIGN = "sections=3 roughness=0.8um";
  private static final Support SUPPORT = support(DESIGN);

  @ParameterizedTest
  @CsvSource({"0.01,1", "0.1,1", "0.37,0.2", "0.8,-2", "0.95,1", "0.982,0.5"})
  void agreesWithTheDirectSolution(double eccentricity, double speed) {
    Results direct =
        Designs.solve(DESIGN + " eccentricity=" + eccentricity + " speed=" + speed + "m/s");
    Results mounted =
        SUPPORT.results(Supports.displaced(SUPPORT, speed, x -> eccentricity * CLEARANCE));
    assertNear(direct.si("load"), mounted.si("load"), 2e-4);
    for (String name :
        List.of("minFilm", "maxPressure", "frictionForce", "oilFlow", "temperatureRise")) {
      assertNear(direct.si(name), mounted.si(name), 5e-3);
    }
    assertFalse(mounted.has("film-lost"));
  }

  @Property(seed = "5", tries = 300)
  void forceRisesAndStiffnessIsItsSlope(
      @ForAll @IntRange(max = 2000) int step, @ForAll @IntRange(max = 3) int speed) {
    Contact.Law law = SUPPORT.contacts(speed).getFirst().law();
    double approach = (step + 0.5) * 1e-7;
    assertNear(
        (law.force(approach + 1e-11) - law.force(approach - 1e-11)) / 2e-11,
        law.stiffness(approach),
        1e-5);
    assertTrue(law.force(approach + 1e-7) >= law.force(approach));
    assertEquals(0, law.force(0));
  }

  @Test
  void eachSectionHasItsPlace() {
    assertEquals(3, SUPPORT.contacts(1).size());
    assertNear(-0.039, ((Contact.Round) SUPPORT.contacts(1).getFirst()).x(), 1e-12);
    Results tilted = SUPPORT.results(Supports.displaced(SUPPORT, 1, x -> 100e-6 + 1e-3 * x));
    assertNear(11e-6, tilted.si("minFilm"), 1e-9);
  }

  @Test
  void atStandstillItRestsOnTheBushing() {
    Loading loading = Supports.displaced(SUPPORT, 0, x -> CLEARANCE - 2e-6);
    assertTrue(loading.radial() > 0);
    assertNear(0.1 * loading.radial(), loading.friction(), 1e-12);
    Finding finding = SUPPORT.results(loading).findings().getFirst();
    assertEquals("standstill", finding.code());
    assertEquals(Severity.WARNING, finding.severity());
    double liftOff = loading.radial() / Designs.solve(DESIGN + " load=1kN").si("allowedLoad");
    assertTrue(finding.message().contains(Kind.SPEED.text(liftOff)), finding.message());
  }

  @ParameterizedTest
  @CsvSource({"roughness=0.8um,147.6e-6", "method=strip,148.5e-6", "roughness=60um,0.15e-6"})
  void lossOfFilmInMotionIsAnError(String design, double limit) {
    Support support = support(design);
    assertFalse(
        support.results(Supports.displaced(support, 1, x -> limit - 1e-9)).has("film-lost"));
    Finding finding =
        support.results(Supports.displaced(support, 1, x -> limit + 1e-9)).findings().getFirst();
    assertEquals("film-lost", finding.code());
    assertEquals(Severity.ERROR, finding.severity());
    Contact.Law law = support.contacts(1).getFirst().law();
    assertEquals(law.force(limit - 1e-15), law.force(limit + 1e-15), 1e-3);
    assertTrue(Double.isFinite(law.force(1)) && law.force(1) > law.force(0.5));
  }

  private static Support support(String design) {
    return Designs.type()
        .solver()
        .support(
            Designs.inputs(design + " load=1N").without("load").without("speed").without("tilt"))
        .orElseThrow();
  }
}
