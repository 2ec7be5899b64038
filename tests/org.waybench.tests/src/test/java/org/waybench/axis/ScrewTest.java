package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.axis.ScrewExamplesTest.stiffnessExample;
import static org.waybench.axis.ScrewExamplesTest.table;
import static org.waybench.axis.ScrewExamplesTest.transfer;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.Recordings;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.model.Bearing;

/** The ball screw under an axis. The expected values are closed forms. */
class ScrewTest {
  /** E A of a root diameter of 20 mm, in N. */
  private static final double BAR = 206e9 * Math.PI * 0.01 * 0.01;

  /** From 0 to 400 mm and back, on a free length of 1 m. */
  private static Rig stroke(String... values) {
    return table(0, "100kg")
        .phase("startSpeed=0.4 m/s", "forceX=-3000N")
        .phase("startSpeed=-0.4 m/s", "forceX=1000N")
        .screw("lead=20mm", "rootDiameter=20mm", "freeLength=1m", "dynamicRating=30kN")
        .set("Screw", values);
  }

  @ParameterizedTest
  @CsvSource({
    "ends=fixed-free, 1, 0.4",
    "ends=supported-supported, 1, 0.4",
    "thrustEnd=plus-x, 1, 0",
    "nutDistance=100mm, 0.5, 0.4",
    "ends=fixed-fixed, 0.25, 0.2"
  })
  void theShaftIsSoftestFarFromItsThrustBearing(String value, double length, double position) {
    Results axis = stroke(value).whole();
    assertNear(BAR / length, axis.si("screwStiffness"), 1e-9);
    assertNear(BAR / length, axis.si("stiffnessX"), 1e-4);
    assertEquals(position, axis.si("stiffnessXPosition"), 0.005);
    assertNear(Math.sqrt(BAR / length / 100) / (2 * Math.PI), axis.si("naturalFrequency1"), 1e-4);
    assertNear(2 * 3000 * length / BAR, axis.si("lostMotion"), 1e-4);
    assertEquals(1, axis.si("driveShare"), 1e-6);
  }

  @Test
  void twoFixedEndsActInParallelEachWithItsBearing() {
    Rig rig = stiffnessExample();
    rig.screw("lead=5mm", "rootDiameter=20mm", "freeLength=1m", "ends=fixed-fixed");
    rig.set("Screw", "nutDistance=200mm", "bearingStiffness=800 N/um", "screwWarming=3K");
    Results axis = rig.whole();
    double bearing = 1 / 400e6;
    assertNear(1 / (0.2 / BAR + bearing) + 1 / (0.8 / BAR + bearing), axis.si("stiffnessX"), 1e-9);
    assertNear(36e-6 / (1 / BAR + 2 * bearing), axis.si("screwPretension"), 1e-9);
    assertTrue(axis.has("screw-pretension"));
  }

  @Test
  void bracketsActInSeries() {
    Results axis = stroke().set("Axis", "driveStiffness=100 N/um").whole();
    assertNear(1 / (1 / BAR + 1 / 100e6), axis.si("stiffnessX"), 1e-6);
  }

  @Test
  void aNutWithPlayStiffensWithItsLoad() {
    Rig rig = table(0, "1kg").force("forceX=1125N");
    rig.screw("lead=5mm", "dynamicRating=30kN", "nutStiffness=500 N/um");
    // An eighth of 0.3 Ca halves the stiffness.
    assertNear(0.8 * 500e6 / 2, rig.whole().si("stiffnessX"), 1e-9);
    assertTrue(rig.whole().has("screw-backlash"));
  }

  @Test
  void theNutStaysOnItsShaft() {
    assertTrue(refusal(stroke("freeLength=399mm")).contains("stroke of 400 mm is longer"));
    assertTrue(refusal(stroke("nutDistance=700mm")).contains("give 0 mm to 600 mm"));
    assertTrue(refusal(stroke("nutDistance=0mm", "thrustEnd=plus-x")).contains("400 mm to 1000"));
    assertTrue(refusal(stroke("diameter=16mm")).contains("rootDiameter"));
    assertNear(BAR / 0.4, stroke("freeLength=400mm").whole().si("stiffnessX"), 1e-6);
  }

  private static String refusal(Rig rig) {
    return Rig.message(rig.told(), Finding.INVALID_INPUT);
  }

  @Test
  void eachHalfOfADoubleNutHasItsOwnLife() {
    Results axis = stroke("nut=double", "preload=1000N").whole();
    // 3000 N lifts one half off. Under 1000 N the working half has P (4/3)^(3/2).
    double working = 1000 * Math.pow(4.0 / 3, 1.5);
    double one = 1e6 * 2 * 27e12 / (27e9 + Math.pow(working - 1000, 3));
    double other = 1e6 * 2 * 27e12 / Math.pow(working, 3);
    double both = Math.pow(Math.pow(one, -10.0 / 9) + Math.pow(other, -10.0 / 9), -0.9);
    assertNear(both, axis.si("screwRevolutions"), 1e-9);
    assertNear(3000 / Math.cbrt(2), axis.si("screwMeanLoad"), 1e-9);
  }

  @Test
  void aVerticalAxisLoadsOneFlankBothWays() {
    Rig rig = table(0, "100kg").set("Axis", "incline=90°", "gravity=10 m/s2");
    rig.phase("startSpeed=0.1 m/s").phase("startSpeed=-0.1 m/s").screw("lead=5mm");
    assertNear(1000, rig.whole().si("screwMeanLoad"), 1e-9);
  }

  /** The largest force is 3000 N and the speed 1200 rpm. */
  @ParameterizedTest
  @CsvSource({
    "screw-static-safety, staticRating=7.6kN, staticRating=7.4kN, staticRating=2.9kN",
    "screw-buckling, rootDiameter=13.3mm, rootDiameter=13.1mm, rootDiameter=11mm",
    "screw-critical-speed, freeLength=1.58m, freeLength=1.59m, freeLength=1.78m",
    "screw-tension, rootDiameter=5.2mm, rootDiameter=5mm,",
    "screw-dmn, pitchDiameter=58mm, pitchDiameter=59mm,",
    "screw-preload-lost, preload=1070N, preload=1050N,",
    "screw-high-preload, preload=3kN, preload=3.1kN,"
  })
  void findingsComeAtTheMakersMargins(String code, String sound, String warned, String failing) {
    assertEquals(List.of(), severities(sound, code));
    assertEquals(List.of(Severity.WARNING), severities(warned, code));
    if (failing != null) {
      assertEquals(List.of(Severity.ERROR), severities(failing, code));
    }
  }

  private static List<Severity> severities(String value, String code) {
    return stroke(value).whole().findings().stream()
        .filter(each -> each.code().equals(code))
        .map(Finding::severity)
        .toList();
  }

  @Test
  void whatIsNotGivenIsWithheldAndFailsItsRequirement() {
    Results axis = stroke().whole();
    assertFalse(axis.find("screwStaticSafety").isPresent());
    assertTrue(Rig.message(axis, "screw-incomplete").contains("staticRating"));
    assertTrue(Rig.message(axis, "screw-partly-rigid").contains("nutStiffness"));
    Rig rig = stroke().require("result=screwStaticSafety", "atLeast=3");
    assertEquals(1, rig.solution().verdict().exitStatus());
    assertEquals(0, rig.set("Screw", "staticRating=10kN").solution().verdict().exitStatus());
    Rig life = transfer().require("result=screwLifeTime", "atLeast=180000h");
    assertEquals(1, life.solution().verdict().exitStatus());
  }

  /** A load case with four pad sets has the same mass, friction and spring. */
  @Test
  void slidingWaysStickOnTheScrewAsOnASpringOfItsStiffness() {
    Rig rig = new Rig("gravity=10 m/s2", "driveStiffness=100 N/um").mass("mass=400kg");
    Bearing pads =
        rig.bearing(
            "sliding-way",
            "padLength=120mm",
            "padWidth=40mm",
            "padSets=4",
            "preload=4kN",
            "padMaterial=du",
            "viscosity=150 mPa s",
            "driveDamping=8%");
    for (String x : List.of("x=-200mm", "x=200mm")) {
      rig.mount(pads, x, "y=-200mm").mount(pads, x, "y=200mm");
    }
    rig.phase("startSpeed=0.01 mm/s");
    assertFalse(rig.whole().find("stickSlipSpeed").isPresent());
    Results axis = rig.screw("lead=5mm", "rootDiameter=20mm", "freeLength=1m").whole();
    Results alone =
        Fixtures.solve(
            "sliding-way",
            "padLength=120mm",
            "padWidth=40mm",
            "padSets=4",
            "preload=4kN",
            "padMaterial=du",
            "viscosity=150 mPa s",
            "load=4kN",
            "mass=400kg",
            "driveDamping=8%",
            "driveStiffness=" + 1 / (1 / BAR + 1 / 100e6) + " N/m");
    assertNear(alone.si("stickSlipSpeed"), axis.si("stickSlipSpeed"), 1e-4);
    assertFalse(rig.told().has("unused-input"));
    assertTrue(axis.has("stick-slip"));
  }

  /** The expected values are those of every sample, solved one by one. */
  @ParameterizedTest
  @CsvSource({"MILLING, preload=300N", "HEAVY_TAILS, preload=0N"})
  void aCondensedTraceKeepsTheScrewsLife(Recordings recording, String preload) {
    Trace trace = recording.of(1500, 1000);
    CondensedTrace condensed = CondensingTest.condenseTightly(trace);
    Rig rig = stroke(preload, "nut=double", "staticRating=50kN");
    Results all =
        CondensingTest.solve(rig, CondensingTest.everySample(trace, condensed)).whole().results();
    Results few = CondensingTest.solve(rig, condensed).whole().results();
    for (String name : List.of("screwLifeTime", "screwStaticSafety", "screwSpeed", "lostMotion")) {
      assertNear(all.si(name), few.si(name), 0.005);
    }
  }
}
