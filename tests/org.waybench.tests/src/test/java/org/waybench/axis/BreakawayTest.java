package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Bearing;

/** The force to break away, and the motor's torque at a start, against closed forms. */
class BreakawayTest {
  private static final String FORCE = "breakawayForce";
  private static final double G = 9.80665;
  private static final double MASS = 200;

  /** Travel per radian of a lead of 10 mm. */
  private static final double ARM = 0.01 / (2 * Math.PI);

  /** Four dry pads and two side pads, with a friction of 0.2 at rest and 0.05 in motion. */
  private static Rig way(String... keeper) {
    Rig rig = new Rig().mass("mass=200kg");
    Bearing pad =
        rig.bearing(
            "sliding-way",
            "padLength=80mm",
            "padWidth=40mm",
            "padSets=1",
            "deflectionAt1MPa=5um",
            "deflectionExponent=1",
            "staticFriction=0.2",
            "slidingFriction=0.05");
    for (String x : new String[] {"x=250mm", "x=-250mm"}) {
      rig.mount(pad, x, "y=200mm").mount(pad, x, "y=-200mm").mount(pad, x, "angle=90°");
    }
    return rig.set("Bearing", keeper);
  }

  private static Rig driven(Rig rig) {
    return rig.screw(
        "lead=10mm",
        "diameter=20mm",
        "screwLength=1m",
        "efficiency=0.9",
        "motorInertia=1e-3 kg m2");
  }

  @Test
  void slidingWayBreaksAwayWithItsStaticFriction() {
    Results results = way().phase("startSpeed=0.1m/s").whole();
    assertNear(0.2 * MASS * G, results.si(FORCE), 1e-6);
    assertNear(0.05 * MASS * G, results.si("frictionForce"), 1e-6);
  }

  /** Linear pads keep the sum of their forces until one lifts off. */
  @Test
  void preloadCountsOnBothFaces() {
    assertNear(0.2 * 6 * 2 * 2000, way("preload=2kN").whole().si(FORCE), 1e-6);
  }

  @Test
  void weightAlongTheTravelIsLeftOut() {
    Results results = way().set("Axis", "incline=60°").whole();
    assertNear(0.2 * MASS * G / 2, results.si(FORCE), 1e-6);
  }

  /** At the far end the force lies 1 m from the middle, so the pairs of pads carry 2.5 and −1.5. */
  @Test
  void worstPlaceOfTheStrokeCounts() {
    Rig rig = new Rig().force("forceZ=-1kN", "fixedTo=bed").phase("startSpeed=1m/s");
    Bearing pad =
        rig.bearing(
            "sliding-way",
            "padLength=1mm",
            "padWidth=400mm",
            "padSets=1",
            "deflectionAt1MPa=5um",
            "deflectionExponent=1",
            "staticFriction=0.2");
    rig.mount(pad, "x=250mm").mount(pad, "x=-250mm");
    assertNear(0.2 * 4000, rig.whole().si(FORCE), 1e-5);
  }

  @Test
  void sealsDragAtRest() {
    assertNear(60, MotorTest.axis("80kg", 60, "lead=10mm").whole().si(FORCE), 1e-12);
  }

  @Test
  void hydrostaticPadsHaveNone() {
    assertEquals(0, new Rig(Layout.OPPOSED_PADS, "recessed-pad").whole().si(FORCE));
  }

  @Test
  void hydrodynamicSlidewayStartsFromItsBushing() {
    Rig rig = new Rig(Layout.TWO_SHAFTS, "profiled-slideway").phase("startSpeed=1 m/s");
    assertNear(
        0.15 * MASS * G, rig.set("Bearing", "boundaryFriction=0.15").whole().si(FORCE), 1e-6);
  }

  @Test
  void peakTorqueHasBreakawayAndInertiaAtOnce() {
    Results results = driven(way()).phase("startSpeed=0m/s", "endSpeed=0.5m/s").whole();
    double inertia = (results.si("loadInertia") + 1e-3) * 0.5 / ARM;
    assertNear(0.2 * MASS * G * ARM / 0.9 + inertia, results.si("peakTorque"), 1e-6);
    assertNear(0.05 * MASS * G * ARM / 0.9 + inertia, results.si("rmsTorque"), 1e-6);
  }

  @Test
  void reversalBreaksAwayUnderItsOwnLoads() {
    Rig rig = driven(way()).phase("startSpeed=0.1m/s").phase("startSpeed=-0.1m/s", "forceX=500N");
    assertNear((0.2 * MASS * G + 500) * ARM / 0.9, rig.whole().si("peakTorque"), 1e-6);
  }

  @Test
  void motorThatNeverStopsNeedsNoBreakaway() {
    Results results = driven(way()).phase("startSpeed=0.1m/s").whole();
    assertNear(0.05 * MASS * G * ARM / 0.9, results.si("peakTorque"), 1e-6);
  }

  /** The jamming ratio 2 μ a / L is 0.4 in motion and 1.6 at rest. */
  @Test
  void carriageThatJamsOnlyAtRestFailsItsRequirement() {
    Rig rig =
        way()
            .set("Axis", "driveY=2m")
            .phase("startSpeed=0.1m/s")
            .require("result=breakawayForce", "atMost=10kN");
    assertTrue(rig.whole().find("driveForce").isPresent());
    assertTrue(rig.whole().has("no-breakaway"));
    assertFalse(rig.solution().checks().getFirst().passes());
  }
}
