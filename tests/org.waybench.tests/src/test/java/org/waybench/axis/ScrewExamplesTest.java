package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.model.Bearing;

/**
 * The worked examples of THK's General Catalog and HIWIN's S99TE20-1610. The expected values are
 * the printed ones. A tolerance beyond their last digit has its reason beside it.
 */
class ScrewExamplesTest {
  static final double KGF = 9.80665;
  static final double RPM = Math.PI / 30;
  private static final double KGF_PER_MICRON = KGF * 1e6;
  private static final double HOUR = 3600;

  /** A table on four springs, which together have this drag in N. */
  static Rig table(double drag, String mass) {
    Rig rig = new Rig();
    Bearing spring =
        rig.bearing(
            "linear-spring",
            "radialStiffness=1e5 N/um",
            "lateralStiffness=1e5 N/um",
            "drag=" + drag / 4 + " N");
    for (String x : new String[] {"x=-200mm", "x=200mm"}) {
      rig.mount(spring, x, "y=-200mm").mount(spring, x, "y=200mm");
    }
    return rig.mass("mass=" + mass, "sizeX=100mm", "sizeY=100mm", "sizeZ=100mm");
  }

  /** THK: eight returns a minute, with WTF2040-2. */
  static Rig transfer() {
    Rig rig = table(0.003 * 80 * 9.807 + 15, "80kg");
    for (String speed : new String[] {"1 m/s", "-1 m/s"}) {
      rig.phase("duration=0.15s", "startSpeed=0 m/s", "endSpeed=" + speed)
          .phase("duration=0.85s", "startSpeed=" + speed)
          .phase("duration=0.15s", "startSpeed=" + speed, "endSpeed=0 m/s")
          .phase("duration=2.6s", "startSpeed=0 m/s");
    }
    return rig.screw(
        "lead=40mm",
        "rootDiameter=17.5mm",
        "pitchDiameter=20.75mm",
        "dynamicRating=5.4kN",
        "staticRating=13.6kN",
        "freeLength=1100mm",
        "screwLoadFactor=1.5");
  }

  /** HIWIN 4.5-5, p. 35. */
  static Rig stiffnessExample() {
    return table(0, "100kg")
        .force("forceX=700 kgf")
        .screw(
            "lead=10mm",
            "rootDiameter=34.91mm",
            "dynamicRating=5370 kgf",
            "nutStiffness=74 kgf/um",
            "preload=250 kgf",
            "bearingStiffness=105 kgf/um",
            "freeLength=1000mm");
  }

  @Test
  void thkLoadsAndLife() {
    Results axis = transfer().whole();
    assertEquals(550, axis.si("driveForce"), 1);
    assertEquals(225, axis.si("screwMeanLoad"), 0.5);
    assertEquals(4.1e9, axis.si("screwRevolutions"), 0.05e9);
    // THK goes on from its rounded 4.1e9, which is 0.3 % high.
    assertNear(171_000 * HOUR, axis.si("screwLifeTime"), 0.005);
    assertNear(164_000e3, axis.si("screwLifeDistance"), 0.005);
    // The allowed load at a safety of 2.5.
    assertEquals(5440, axis.si("screwStaticSafety") * axis.si("driveForce") / 2.5, 0.5);
    // From the mean load rounded to 225 N, which adds 0.3 %.
    assertNear(
        7.47e9,
        transfer().set("Screw", "dynamicRating=6.6kN").whole().si("screwRevolutions"),
        0.004);
  }

  @Test
  void thkLimits() {
    Results axis = transfer().whole();
    assertEquals(1500, axis.si("screwSpeed") / RPM, 1e-6);
    assertEquals(2180, 0.8 * axis.si("criticalSpeed") / RPM, 5);
    assertEquals(3370, axis.si("dmnSpeed") / RPM, 5);
    // THK rounds 147 π / 4 = 115.5 up to 116.
    assertNear(35_500, axis.si("screwAllowedTension"), 0.005);
    // THK counts the nut as a fixed end.
    Results fixed = transfer().set("Screw", "ends=fixed-fixed").whole();
    assertEquals(15_500, fixed.si("bucklingLoad") / 2, 50);
    assertNear(fixed.si("bucklingLoad") / 2, axis.si("bucklingLoad"), 1e-12);
  }

  @Test
  void thkGrowthAndShaft() {
    Rig rig = transfer().set("Screw", "freeLength=1000mm", "screwWarming=5K");
    assertEquals(0.06e-3, rig.whole().si("screwGrowth"), 1e-12);
    //
    rig = table(0, "1kg").force("forceX=1500N");
    rig.screw("lead=5mm", "rootDiameter=21.9mm", "freeLength=800mm", "nutDistance=100mm");
    assertEquals(776e6, rig.whole().si("screwShaftStiffness"), 0.5e6);
    assertEquals(1.9e-6, rig.whole().si("lostMotion") / 2, 0.05e-6);
    rig.set("Screw", "nutDistance=700mm");
    assertEquals(111e6, rig.whole().si("screwShaftStiffness"), 0.5e6);
    assertEquals(13.5e-6, rig.whole().si("lostMotion") / 2, 0.05e-6);
  }

  @Test
  void hiwinLimits() {
    Results axis = stiffnessExample().whole();
    // HIWIN's constant, 40720, is 0.03 % above that of THK's steel.
    assertNear(30_240, axis.si("bucklingLoad") / KGF, 4e-4);
    // HIWIN's constant, 2.71e8, is 1 % below that of THK's steel.
    assertNear(6516, axis.si("criticalSpeed") / RPM, 0.011);
  }

  @Test
  void hiwinStiffnessAndLostMotion() {
    Results axis = stiffnessExample().whole();
    // HIWIN's constant of 16.8 has E = 210 GPa, which is 1.8 % above THK's.
    assertNear(20.5, axis.si("screwShaftStiffness") / KGF_PER_MICRON, 0.02);
    assertEquals(46, axis.si("screwNutStiffness") / KGF_PER_MICRON, 0.5);
    assertEquals(12.35, axis.si("screwStiffness") / KGF_PER_MICRON, 0.05);
    assertNear(axis.si("screwStiffness"), axis.si("stiffnessX"), 1e-9);
    assertNear(112e-6, axis.si("lostMotion"), 0.015);

    Results tighter = stiffnessExample().set("Screw", "preload=500 kgf").whole();
    assertEquals(58, tighter.si("screwNutStiffness") / KGF_PER_MICRON, 0.5);
    assertNear(13.2, tighter.si("screwStiffness") / KGF_PER_MICRON, 0.015);
    assertNear(106e-6, tighter.si("lostMotion"), 0.015);

    Results fixed = stiffnessExample().set("Screw", "ends=fixed-fixed").whole();
    assertNear(82, fixed.si("screwShaftStiffness") / KGF_PER_MICRON, 0.02);
    assertEquals(23, fixed.si("screwStiffness") / KGF_PER_MICRON, 0.5);
    assertEquals(61e-6, fixed.si("lostMotion"), 0.5e-6);
  }

  /** HIWIN 4.5-1 and 4.5-2: a rating of 2023 kgf gives 3500 h. */
  @Test
  void hiwinLifeWithPreload() {
    Results axis =
        table(0, "1kg")
            .phase("duration=0.45s", "startSpeed=10 m/min", "forceX=-100 kgf")
            .phase("duration=0.35s", "startSpeed=0.5 m/min", "forceX=-400 kgf")
            .phase("duration=0.2s", "startSpeed=1 m/min", "forceX=-800 kgf")
            .screw("lead=10mm", "dynamicRating=2023 kgf", "preload=114 kgf", "screwLoadFactor=1.1")
            .whole();
    // The print has 318.5 for 318.3.
    assertEquals(318.5, 1.1 * axis.si("screwMeanLoad") / KGF, 0.25);
    assertEquals(3500, axis.si("screwLifeTime") / HOUR, 5);
  }

  /** HIWIN 4.5-3 and 4.5-4. */
  @Test
  void hiwinAllowedLoadAndMeanLoad() {
    Rig steady = table(0, "1kg").phase("startSpeed=1 m/min", "forceX=2966 kgf");
    steady.screw("lead=10mm", "dynamicRating=5674 kgf");
    assertNear(7e6, steady.whole().si("screwRevolutions"), 5e-4);
    Rig mill =
        table(0, "1kg")
            .phase("duration=2s", "startSpeed=5 m/min", "forceX=-100 kgf")
            .phase("duration=5s", "startSpeed=1 m/min", "forceX=-300 kgf")
            .phase("duration=3s", "startSpeed=0.5 m/min", "forceX=-500 kgf")
            .screw("lead=10mm");
    assertEquals(272, mill.whole().si("screwMeanLoad") / KGF, 0.5);
  }
}
