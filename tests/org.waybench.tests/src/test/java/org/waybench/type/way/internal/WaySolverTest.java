package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Inputs;

/** Findings, refusals and edge cases. */
class WaySolverTest {
  @ParameterizedTest
  @CsvSource({
    "load=4100N, lift-off, WARNINGS",
    "keeper=none preload= load=-1N, lifts-off, FAILS",
    "keeper=none preload= load=1kN moment=40N~m, tips-over, FAILS",
    "keeper=none preload=, no-contact, WARNINGS",
    "keeper=spring springStiffness=1N/um load=-1100N, spring-overcome, FAILS",
    "preload=0 load=1kN, no-preload, PASSES",
    "preload=0 targetStiffness=100N/um, no-pad-area, WARNINGS",
    "targetStiffness=9000N/um, low-stiffness, WARNINGS",
    "targetStiffness=10N/um, small-pad-area, WARNINGS",
    "speed=0.26m/s, high-speed, WARNINGS",
    "speed=-3m/s, speed-limit, FAILS",
    "speed=3m/s viscosity=50cP, high-speed, WARNINGS",
    "speed=0.2m/s pvLimit=0.01MPa~m/s, pv-limit, FAILS",
    "acceleration=-1m/s2, high-acceleration, WARNINGS",
    "allowableLoad=9kN, preload-share, WARNINGS",
    "allowableLoad=21kN, preload-share, WARNINGS",
    "padMaterial=cast-iron load=40kN, pressure-limit, FAILS",
    "padMaterial=cast-iron load=12kN speed=0.2m/s, fast-pressure-limit, WARNINGS",
    "padMaterial=dx, limit-unknown, PASSES",
    "load=200kN, outside-contact-law, WARNINGS",
    "railHeight=40mm railWarming=5K, preload-drift, WARNINGS",
    "temperature=40°C, thermal-unknown, PASSES",
    "mass=400kg driveStiffness=10N/um speed=0.1mm/s, stick-slip, WARNINGS"
  })
  void reports(String changes, String code, Verdict verdict) {
    Results results = Ways.solve(changes);
    assertTrue(results.has(code), results.findings().toString());
    assertEquals(verdict, results.verdict());
  }

  @ParameterizedTest
  @CsvSource({
    "keeper=none, preload",
    "keeper=spring, springStiffness",
    "springStiffness=1N/um, springStiffness",
    "keeper=rail keeperThickness=5mm, keeperOverhang",
    "keeper=spring springStiffness=1N/um preload= clearance=5um, clearance",
    "padSpacing=50mm, padSpacing",
    "padSpacing=200mm rails=3, rails",
    "slidingFriction=0.2, staticFriction",
    "shrinkage=0.2%, linerThickness",
    "railWarming=2K, railHeight",
    "padMaterial= deflectionAt1MPa=5um, deflectionExponent",
    "padMaterial= stiffnessA=1e11N/m3 stiffnessC=-1m/N, stiffnessB"
  })
  void refuses(String changes, String parameter) {
    Results results = Ways.solve(changes);
    assertEquals(Verdict.INVALID, results.verdict());
    assertEquals(parameter, results.findings().getLast().parameter());
  }

  @Test
  void holdsAPolynomialAtItsPeak() {
    Results results = Ways.solve(Ways.POLYNOMIAL, 100e3, 0);
    assertNear(6.55e11 * Ways.AREA, results.si("stiffness"), 1e-12);
    assertTrue(results.has("outside-contact-law"));
  }

  @Test
  void theExampleFilePasses() {
    Fixtures.Run run = Fixtures.run("solve", Fixtures.example("lined-table").toString());
    assertEquals(0, run.status());
    assertFalse(run.out().contains("warning"), run.out());
  }

  @Test
  void everyVariantIsFiniteAndCanBeDrawn() {
    for (String keeper : Ways.KEEPERS) {
      for (String state : List.of("load=0", "load=2kN moment=20N~m speed=1mm/s railHeight=30mm")) {
        Inputs inputs =
            Ways.inputs(keeper + "viscosity=50cP mass=90kg driveStiffness=50N/um " + state);
        Results results = Ways.type().solve(inputs);
        assertEquals(0, results.verdict().exitStatus());
        results
            .values()
            .forEach(value -> assertTrue(Double.isFinite(value.si()), value.toString()));
        for (Plot plot : Ways.type().solver().plots(inputs)) {
          assertTrue(Double.isFinite(plot.marks().getFirst().y()), plot.title());
        }
        assertFalse(Ways.type().solver().sketches(inputs).getFirst().shapes().isEmpty());
      }
    }
  }
}
