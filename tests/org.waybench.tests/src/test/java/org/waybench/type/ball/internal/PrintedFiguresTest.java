package org.waybench.type.ball.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;

/** Figures printed in the paper and in catalogues. */
class PrintedFiguresTest {
  /** Popescu and Olaru, sections 2 and 4. The paper gives no dimensions: ours are assumed. */
  @Test
  void axisTurnsFrom0To45DegreesBetweenRatios8And6() {
    Results unloaded = Designs.solve("method=published");
    assertEquals(0, unloaded.si("ballAxisAngle"), 1e-6);
    assertEquals(7, 38e3 / unloaded.si("transitionLoad"), 1);
    assertNear(Math.PI / 4, Designs.solve("method=published load=12kN").si("ballAxisAngle"), 1e-9);
  }

  /** THK General Catalog, pp., block 2. */
  @Test
  void thkLifeAndSafety() {
    String part =
        Designs.NO_BALLS + Designs.NO_RATINGS + "preload= part=thk-hsr35la loadFactor=1.5";
    assertNear(20_600e3, Designs.solve(part + " load=4492.2N").si("lifeDistance"), 0.005);
    assertEquals(10.2, Designs.solve(part + " load=7958.9N").si("staticSafety"), 0.05);
  }

  /** IKO CAT-1578E, load and life example 1. */
  @Test
  void ikoLife() {
    String part = Designs.NO_BALLS + Designs.NO_RATINGS + "preload= part=iko-me25 loadFactor=1.5";
    assertNear(4410e3, Designs.solve(part + " load=2710N").si("lifeDistance"), 0.01);
  }

  /** THK General Catalog. */
  @Test
  void preloadIsReleasedAt2Point8TimesItself() {
    assertEquals(2.8, Designs.solve("").si("liftOffLoad") / 3800, 0.05);
  }

  /** Schneeberger MINIRAIL. */
  @ParameterizedTest
  @CsvSource({"95, 0.62", "96, 0.53", "97, 0.44", "98, 0.33", "99, 0.21"})
  void reliabilityFactors(int percent, double factor) {
    double life = Designs.solve("reliability=" + percent + "%").si("lifeDistance");
    assertEquals(factor, life / Designs.solve("").si("lifeDistance"), 0.005);
  }
}
