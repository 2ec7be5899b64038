package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.engine.axis.DeflectionShares;
import org.waybench.model.Bearing;

/** The shares of the deflection, against springs in series and Timoshenko's beam. */
class SharesTest {
  private static final double SPRING = 100e6;
  private static final double DRIVE = 50e6;

  /** Of a steel bar of 100 × 100 mm on simple supports 1 m apart. */
  private static final double EI = 210e9 * 1e-4 / 12;

  private static final double GA = 210e9 / 2.6 * 0.01 * 5 / 6;

  /** One bearing, with tool and drive at its centre. */
  private static Rig single() {
    Rig rig = new Rig("driveStiffness=50 N/µm");
    return rig.mount(spring(rig, "100 N/µm", "1e6 N m/rad")).mass("mass=20 kg");
  }

  private static Bearing spring(Rig rig, String lateral, String tilt) {
    return rig.bearing(
        "linear-spring",
        "radialStiffness=100 N/µm",
        "lateralStiffness=" + lateral,
        "rollStiffness=" + tilt,
        "pitchStiffness=" + tilt,
        "yawStiffness=" + tilt);
  }

  private static Rig onBeam(Rig rig) {
    return rig.set(
        "Axis",
        "bedSpan=1 m",
        "bedEnds=simple",
        "bedSection=rectangle",
        "bedWidth=100 mm",
        "bedHeight=100 mm",
        "bedAxisZ=0 mm");
  }

  /** The bar's compliance under two equal loads, each this far from the middle. */
  private static double beam(double half) {
    double a = 0.5 - half;
    return a * a * (3 - 4 * a) / (12 * EI) + a / (2 * GA);
  }

  private static void assertShares(
      Results results, double bearing, double table, double bed, double drive) {
    assertEquals(bearing, results.si("bearingShare"), 1e-3);
    assertEquals(table, results.si("tableShare"), 1e-3);
    assertEquals(bed, results.si("bedShare"), 1e-3);
    assertEquals(drive, results.si("driveShare"), 1e-3);
  }

  @Test
  void eachMemberCountsAlongTheDeflectionAndTheSagDoesNot() {
    Results results = onBeam(single()).phase("forceX=600 N", "forceZ=-800 N").whole();
    double x = 600 / DRIVE;
    double z = 800 * (1 / SPRING + beam(0));
    double square = x * x + z * z;
    assertShares(results, 800 / SPRING * z / square, 0, 800 * beam(0) * z / square, x * x / square);
    assertEquals(1, results.si("driveShareX"), 1e-3);
    assertEquals(beam(0) / (1 / SPRING + beam(0)), results.si("bedShareZ"), 1e-3);
  }

  /** By symmetry each bearing takes a quarter, so the plate has the rest of the compliance. */
  @Test
  void aPlateOnABeamLeavesEachMemberItsOwnCompliance() {
    Rig rig = new Rig("tableLength=600 mm", "tableWidth=200 mm", "tableThickness=40 mm");
    Bearing spring = spring(rig, "0.01 N/µm", "0 N m/rad");
    for (String x : new String[] {"x=200 mm", "x=-200 mm"}) {
      rig.mount(spring, x, "y=50 mm").mount(spring, x, "y=-50 mm");
    }
    rig.mass("mass=20 kg").phase("forceZ=-1 kN");
    double bearings = 1 / (4 * SPRING);
    double table = 1 / rig.whole().si("stiffnessZ") - bearings;
    double whole = bearings + table + beam(0.2);
    assertShares(onBeam(rig).whole(), bearings / whole, table / whole, beam(0.2) / whole, 0);
  }

  @Test
  void withoutALoadTheSharesAreThoseOfTheSoftestDirection() {
    Results results = single().whole();
    assertShares(results, 0, 0, 0, 1);
    assertEquals("x", results.find("sharesAlong").orElseThrow().word());
  }

  @Test
  void thereIsNoBarIfOnlyTheBearingsYield() {
    Results results = single().phase("forceZ=-800 N").whole();
    assertShares(results, 1, 0, 0, 0);
    assertTrue(DeflectionShares.of(results).isEmpty());
  }
}
