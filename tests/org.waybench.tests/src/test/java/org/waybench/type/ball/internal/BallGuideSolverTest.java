package org.waybench.type.ball.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;

class BallGuideSolverTest {
  @Test
  void examplePasses() {
    Fixtures.Run run = Fixtures.run("solve", Fixtures.example("ball-guide-block").toString());
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void catalogueFiguresAloneGiveTheSameLifeAndSafety() {
    Results full = Designs.solve("load=5kN");
    Results rated = Designs.solve(Designs.NO_BALLS + "preload= preloadClass=V2 load=5kN");
    assertNear(full.si("lifeDistance"), rated.si("lifeDistance"), 1e-12);
    assertNear(full.si("staticSafety"), rated.si("staticSafety"), 1e-12);
    assertTrue(rated.has("needs-ball-geometry") && rated.find("stiffness").isEmpty());
  }

  @Test
  void preloadAloneIsTheEquivalentLoad() {
    assertNear(50e6, Designs.solve("").si("lifeDistance"), 1e-12);
    assertTrue(Designs.solve("").has("assumed-rating-basis"));
    Results factored = Designs.solve("ratingBasis=100km loadFactor=2 touchingBlocks=2");
    assertNear(100e3 * Math.pow(8.1 / 2, 3), factored.si("lifeDistance"), 1e-12);
    assertNear(0.81 * 54 / 3.8, factored.si("staticSafety"), 1e-12);
    assertEquals(100e3, factored.si("ratingBasis"));
  }

  @Test
  void directionChangesOnlyTheDeflection() {
    Results down = Designs.solve("load=5kN");
    Results up = Designs.solve("load=-5kN speed=-1m/s");
    assertEquals(-down.si("deflection"), up.si("deflection"));
    assertEquals(down.si("powerLoss"), up.si("powerLoss"));
    assertEquals(down.si("lifeTime"), up.si("lifeTime"));
  }

  @Test
  void frictionRemainsAtStandstillAndIncludesTheSeals() {
    Results still = Designs.solve("speed=0 sealDrag=7N");
    assertEquals(0, still.si("powerLoss"));
    assertNear(Designs.solve("").si("powerLoss") + 7, still.si("frictionForce"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "load=11kN, lift-off",
    "load=20kN, heavy-load",
    "load=60kN, static-safety",
    "load=70kN staticRating=, contact-pressure",
    "load=20kN conformity=0.502, ellipse-truncated",
    "load=5000kN, ellipse-too-long",
    "preload=9000kN, ellipse-too-long",
    "preload=0, unloaded",
    "preload= load=1e-9N, assumed-no-preload",
    "speed=3m/s loadFactor=1.5, low-load-factor",
    "dynamicRating=, needs-dynamic-rating",
    "conformity= railConformity=0.52, needs-ball-geometry"
  })
  void limitsAreFindingsAndStillDraw(String changes, String code) {
    Results results = Designs.solve(changes);
    assertTrue(results.has(code), results.findings().toString());
    assertFalse(Designs.solve("loadFactor=1.2").has(code));
    assertTrue(results.values().stream().noneMatch(value -> Double.isNaN(value.si())));
    assertFalse(Designs.solver().plots(Designs.inputs(changes)).isEmpty());
    assertFalse(Designs.solver().sketches(Designs.inputs(changes)).isEmpty());
    assertTrue(Designs.solver().support(Designs.inputs(changes)).isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "ratingBasis=70km, ratingBasis",
    "dynamicRating= staticRating= part=iko-me25 ratingBasis=100km, ratingBasis",
    "dynamicRating= preload= preloadClass=ZA, preloadClass",
    "dynamicRating= staticRating= ballsPerRow=, ballsPerRow",
    "ballPitch=6mm, ballPitch",
    "railWidth=3mm, railWidth"
  })
  void contradictionsNameTheirParameter(String changes, String parameter) {
    Inputs inputs = Designs.inputs(changes);
    assertEquals(
        parameter,
        assertThrows(InputException.class, () -> Designs.solver().solve(inputs)).parameter());
  }
}
