package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.waybench.Recordings;
import org.waybench.core.results.Results;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Trace;

/** A condensed trace under a tool on the bed. Each recording moves between 0 and 400 mm. */
class TracePositionTest {
  private static Rig blocks() {
    return PositionTest.blocks(PositionTest.BALLS, "method=catalogue");
  }

  /** The expected values are those of every sample. */
  private static Results assertAlike(Rig rig, Trace trace) {
    return CondensingTest.assertAlike(rig, trace, CondensingTest.condenseTightly(trace))
        .whole()
        .results();
  }

  /** Without an acceleration, only the position tells the samples apart. */
  private static Trace steady(int size, double force) {
    Trace trace = Recordings.MOTION.of(size, 0);
    Arrays.fill(trace.acceleration(), 0);
    Arrays.fill(trace.loads()[2], force);
    return trace;
  }

  @Test
  void constantForceKeepsItsLifeOnEveryBlock() {
    assertAlike(blocks(), steady(900, -8000));
  }

  @Test
  void smallerForceFarOutIsThePeak() {
    Trace trace = steady(900, 0);
    Arrays.setAll(
        trace.loads()[2],
        i -> -8000 * (1 - 1.5 * trace.position()[i]) * (0.6 + 0.4 * Math.sin(0.37 * i)));
    Results whole = assertAlike(blocks(), trace);
    // The lever rule's load (1 − 1.5 p)(1 + 4 p) is largest at p = 208 mm.
    assertEquals(0.208, whole.si("worstPosition"), 0.04);
  }

  @Test
  void beamIsSoftestInMidSpanThoughNothingElseHappensThere() {
    CondensedTrace condensed = CondensingTest.condense(steady(900, -8000));
    Results whole =
        CondensingTest.solve(PositionTest.onBeam("startPosition=-130 mm"), condensed)
            .whole()
            .results();
    Results middle = PositionTest.onBeam().phase("forceZ=-8000 N").whole();
    assertNear(middle.si("toolDeflection"), whole.si("toolDeflection"), 1e-3);
    assertEquals(0, whole.si("deflectionPosition"), 0.01);
    assertTrue(condensed.states().size() < 200);
  }
}
