package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Outcome;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Bearing;

/** A table on small, linear, preloaded pads, whose every result has a closed form. */
class ClosedFormTest {
  /** A pad and its keeper: 2 × 1e14 N/m³ × 1 mm². */
  private static final double K = 2e8;

  private static final double MASS = 100;

  private static Rig table(String... settings) {
    Rig rig = new Rig(settings);
    Bearing pad =
        rig.bearing(
            "sliding-way",
            "padLength=1 mm",
            "padWidth=1 mm",
            "padSets=1",
            "preload=5 kN",
            "stiffnessA=1e14 N/m3",
            "friction=0.1");
    for (String x : List.of("x=300 mm", "x=-300 mm")) {
      rig.mount(pad, x, "y=200 mm").mount(pad, x, "y=-200 mm").mount(pad, x, "angle=90°");
    }
    return rig.mass("mass=100 kg", "sizeX=600 mm", "sizeY=600 mm", "sizeZ=0");
  }

  @Test
  void toolDeflectsByTranslationAndTilt() {
    Results cut =
        table("toolX=450 mm")
            .phase("forceZ=-1000 N")
            .solve()
            .phases()
            .getFirst()
            .outcome()
            .results();
    double compliance = 1 / (4 * K) + 0.45 * 0.45 / (4 * K * 0.3 * 0.3);
    Fixtures.assertNear(1000 * compliance, cut.si("toolDeflection"), 1e-5);
    Fixtures.assertNear(1 / compliance, cut.si("stiffnessZ"), 1e-5);
    Fixtures.assertNear(
        -1000 * compliance - MASS * 9.80665 / (4 * K), cut.si("toolDisplacementZ"), 1e-5);
  }

  @Test
  void stiffnessMatrixIsTakenAtTheToolPoint() {
    double[][] matrix =
        table("toolZ=100 mm", "driveStiffness=300 N/um").solve().phases().getFirst().stiffness();
    double[] diagonal = {
      3e8, 2 * K, 4 * K, 4 * K * 0.04 + 2 * K * 0.01, 4 * K * 0.09 + 3e8 * 0.01, 2 * K * 0.09
    };
    IntStream.range(0, 6).forEach(i -> Fixtures.assertNear(diagonal[i], matrix[i][i], 1e-5));
    Fixtures.assertNear(-3e8 * 0.1, matrix[0][4], 1e-9);
    Fixtures.assertNear(2 * K * 0.1, matrix[1][3], 1e-9);
  }

  @Test
  void naturalFrequenciesAreThoseOfTheSixUncoupledMotions() {
    Results whole = table("driveStiffness=300 N/um").whole();
    double plate = MASS * 0.36 / 12;
    double[] expected =
        DoubleStream.of(
                3e8 / MASS,
                2 * K / MASS,
                4 * K / MASS,
                4 * K * 0.04 / plate,
                4 * K * 0.09 / plate,
                2 * K * 0.09 / (2 * plate))
            .map(square -> Math.sqrt(square) / (2 * Math.PI))
            .sorted()
            .toArray();
    IntStream.range(0, 6)
        .forEach(
            i -> Fixtures.assertNear(expected[i], whole.si("naturalFrequency" + (i + 1)), 1e-5));
  }

  /**
   * While no keeper lifts, each of the six pad sets rubs with twice its preload, whatever the load.
   */
  @Test
  void offsetDriveYawsTheTableByItsFriction() {
    Results moving =
        table("driveY=150 mm")
            .phase("startSpeed=0.1 m/s", "endSpeed=0.3 m/s")
            .solve()
            .phases()
            .getFirst()
            .outcome()
            .results();
    double friction = 0.1 * 6 * 2 * 5000;
    Fixtures.assertNear(friction + MASS * 0.2, moving.si("driveForce"), 1e-9);
    Fixtures.assertNear(friction * 0.2, moving.si("heat"), 1e-9);
    assertEquals(0, moving.si("frictionCentreY"), 1e-9);
    Fixtures.assertNear(-friction * 0.15 / (2 * K * 0.09), moving.si("frictionYaw"), 1e-5);
  }

  @Test
  void anyMountingDirectionTurnsTheWeight() {
    Results vertical = table("incline=90°").solve().phases().getFirst().outcome().results();
    Fixtures.assertNear(MASS * 9.80665, vertical.si("driveForce"), 1e-12);
    List<Outcome> wall = table("bank=90°").solve().phases().getFirst().bearings();
    assertEquals(0, wall.get(0).results().si("radialLoad"), 1e-6);
    Fixtures.assertNear(-MASS * 9.80665 / 2, wall.get(2).results().si("radialLoad"), 1e-9);
  }

  /** Under a central load every block of an axis is the single bearing under a quarter of it. */
  @Test
  void ballGuidesMatchTheSingleBearing() {
    Rig rig =
        new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide")
            .set("Axis", "gravity=0")
            .phase("startSpeed=1 m/s", "forceZ=-24 kN");
    Map<String, String> texts = Fixtures.CATALOGUE.type("ball-guide").example();
    texts.put("load", "6 kN");
    Results single =
        Fixtures.solve(
            "ball-guide", texts.entrySet().stream().map(Object::toString).toArray(String[]::new));
    Results whole = rig.whole();
    Fixtures.assertNear(single.si("deflection"), whole.si("toolDeflection"), 1e-5);
    Fixtures.assertNear(single.si("lifeDistance"), whole.si("lifeDistance"), 1e-5);
    Fixtures.assertNear(4 * single.si("frictionForce"), whole.si("frictionForce"), 0.01);
    Fixtures.assertNear(4 * single.si("stiffness"), whole.si("stiffnessZ"), 1e-5);
    assertTrue(
        whole.si("catalogueLifeDistance") > whole.si("lifeDistance"),
        "the catalogue ignores preload");
  }
}
