package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.Messages;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Bearing;

/**
 * The figures that two rail makers print for their worked examples, at the tolerance of the print.
 */
class CatalogueExamplesTest {
  /** THK General Catalog, pp.. */
  @Test
  void thkHorizontalTable() {
    AxisSolution axis = solve("thk-horizontal");
    List<Outcome> speedingUp = axis.phases().get(0).bearings();
    List<Outcome> steady = axis.phases().get(1).bearings();
    double[] radial = {2891, 4459, 3479, 1911};
    double[] radialSpeedingUp = {-275.6, 7625.6, 6645.6, -1255.6};
    double[] mean = {2940.1, 4492.2, 3520.4, 1985.5};
    double[] kilometres = {73_700, 20_600, 43_000, 239_000};
    for (int i = 0; i < 4; i++) {
      Fixtures.assertNear(radial[i], steady.get(i).results().si("radialLoad"), 1e-3);
      assertEquals(radialSpeedingUp[i], speedingUp.get(i).results().si("radialLoad"), 1);
      Fixtures.assertNear(333.3, Math.abs(speedingUp.get(i).results().si("lateralLoad")), 1e-3);
      Fixtures.assertNear(mean[i], axis.bearings().get(i).results().si("meanLoad"), 1e-3);
      Fixtures.assertNear(
          1e3 * kilometres[i], axis.bearings().get(i).results().si("lifeDistance"), 5e-3);
    }
    Results whole = axis.whole().results();
    assertEquals(10.2, whole.si("staticSafety"), 0.05);
    assertEquals(2 * 1.45, whole.si("cycleDistance"), 1e-12);
    assertEquals("Block 2", whole.find("weakestBearing").orElseThrow().word());
  }

  /** IKO CAT-1578E, load and life example 1. */
  @Test
  void ikoTwoRails() {
    AxisSolution axis = solve("iko-two-rails");
    double[][] loads = {
      {1750, 1600, 2710}, {346, -600, 808}, {252, 1600, 1750}, {-1150, -600, 1510}
    };
    for (int i = 0; i < 4; i++) {
      Results block = axis.phases().getFirst().bearings().get(i).results();
      assertArrayEquals(
          loads[i],
          Stream.of("radialLoad", "lateralLoad", "equivalentLoad").mapToDouble(block::si).toArray(),
          6);
    }
    Results whole = axis.whole().results();
    Fixtures.assertNear(4410e3, whole.si("lifeDistance"), 0.01);
    Fixtures.assertNear(73_500 * 3600.0, whole.si("lifeTime"), 0.01);
    assertEquals(6.3, whole.si("staticSafety"), 0.05);
  }

  /** By hand: each block takes half of 1000 N and half of 100 N m, and C0 / M0 is 100 per metre. */
  @Test
  void singleRailTakesRollThroughItsMomentRating() {
    Rig rig = new Rig();
    Bearing block =
        rig.bearing("ball-guide", "dynamicRating=20 kN", "staticRating=30 kN", "ratingBasis=50 km");
    rig.mount(block, "x=100 mm")
        .mount(block, "x=-100 mm")
        .force("forceZ=-1000 N", "y=100 mm")
        .phase("startSpeed=1 m/s");
    Messages.assertMentions(Rig.message(rig.whole(), "no-moment-rating"), "50 N m in roll");

    Results whole = rig.set("Bearing", "rollMomentRating=300 N m").whole();
    assertEquals(500 + 5000, whole.si("meanLoad"), 1e-6);
    Fixtures.assertNear(50e3 * Math.pow(20 / 5.5, 3), whole.si("lifeDistance"), 1e-9);
    assertTrue(whole.has("catalogue-only"));
  }

  @Test
  void directionFactorsWeighPullAndSideLoads() {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide");
    rig.set(
        "Axis",
        "method=catalogue",
        "bank=180°",
        "gravity=10 m/s2",
        "reverseFactor=1.2",
        "lateralFactor=1.5");
    rig.force("forceY=400 N").phase("startSpeed=1 m/s");
    assertEquals(1.2 * 500 + 1.5 * 100, rig.whole().si("meanLoad"), 1e-6);
  }

  private static AxisSolution solve(String example) {
    return new Engine(Fixtures.CATALOGUE)
        .solve(Fixtures.CATALOGUE.read(Fixtures.example(example)).assembly())
        .axis()
        .orElseThrow();
  }
}
