package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.Messages;
import org.waybench.core.results.Results;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Bearing;

/** The faults that designers meet: each ends in a number and a finding. */
class FaultsTest {
  private static final String[] OPEN_PAD = {
    "padLength=4 mm",
    "padWidth=4 mm",
    "padSets=1",
    "keeper=none",
    "stiffnessA=1e14 N/m3",
    "friction=0.25"
  };

  /** A vertical slide on two short bearings 400 mm apart, lifted by a drive to one side. */
  private static Rig lift(String type, String offset, String... bearing) {
    Rig rig = new Rig("incline=90°", "driveY=" + offset);
    Bearing sleeve = rig.bearing(type, bearing);
    String angle = type.equals("sliding-way") ? "angle=90°" : "angle=0";
    return rig.mount(sleeve, "x=200 mm", angle)
        .mount(sleeve, "x=-200 mm", angle)
        .mass("mass=2 kg")
        .phase("startSpeed=0.05 m/s");
  }

  /**
   * The drawer's rule: friction returns 2 µ a / L of the drive force, so with µ 0.25 it jams at a =
   * 2 L.
   */
  @Test
  void carriageIsFreeAtOnePointNineSpacingsAndJamsAtTwoPointOne() {
    String[] pad = {
      "padLength=0.1 mm", "padWidth=20 mm", "padSets=1", "stiffnessA=1e14 N/m3", "friction=0.25"
    };
    Results free = lift("sliding-way", "760 mm", pad).whole();
    Fixtures.assertNear(0.95, free.si("jammingRatio"), 1e-4);
    Fixtures.assertNear(2 * 9.80665 / (1 - 0.95), free.si("driveForce"), 1e-3);
    assertTrue(free.has("near-jamming") && !free.has("jams"));

    Results jammed = lift("sliding-way", "840 mm", pad).whole();
    Fixtures.assertNear(1.05, jammed.si("jammingRatio"), 1e-4);
    Messages.assertMentions(Rig.message(jammed, "jams"), "1.05 N");
    assertTrue(jammed.find("driveForce").isEmpty());
  }

  @Test
  void bushingsJamByTheSameRule() {
    String[] bushing = {
      "diameter=40 mm",
      "length=10 mm",
      "radialClearance=50 um",
      "shaftLength=1 m",
      "bushingMaterial=moglice",
      "shaftMaterial=steel-c45",
      "friction=0.25",
      "allowedWear=0.1 mm"
    };
    assertFalse(lift("polymer-bushing", "760 mm", bushing).whole().has("jams"));
    assertTrue(lift("polymer-bushing", "840 mm", bushing).whole().has("jams"));
  }

  @ParameterizedTest
  @CsvSource({"heightError=200 um,addedMoment", "spacingError=40 um,addedLoad"})
  void railErrorsAddLoadAndDragAndCostLife(String error, String added) {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide").phase("startSpeed=1 m/s");
    Results exact = rig.whole();
    Results faulty = rig.set("Axis", error).whole();
    assertTrue(
        faulty.si(added) > 1 && faulty.si("addedDrag") > 0 && faulty.si("lifeLost") > 0.1,
        Rig.message(faulty, "mounting-error"));
    assertEquals(
        1 - faulty.si("lifeDistance") / exact.si("lifeDistance"), faulty.si("lifeLost"), 1e-12);
    Messages.assertMentions(Rig.message(faulty, "mounting-error"), "Life goes from");
  }

  @ParameterizedTest
  @CsvSource({"addedLoad,1 N", "addedMoment,1 N m", "addedDrag,1 N", "lifeLost,1 %"})
  void anExactAxisMeetsALimitOnWhatErrorsCost(String result, String limit) {
    Solution.Check check =
        new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide")
            .phase("startSpeed=1 m/s")
            .require("result=" + result, "atMost=" + limit)
            .solution()
            .checks()
            .getFirst();
    assertEquals(0, check.value().si());
    assertTrue(check.passes());
  }

  @ParameterizedTest
  @CsvSource({"addedLoad,1 N", "naturalFrequency2,1 Hz", "pumpingPower,1 W"})
  void aLimitOnAWithheldResultFailsAndIsNoInputError(String result, String limit) {
    Solution solution =
        new Rig(Layout.FLAT_AND_VEE, "recessed-pad")
            .force("forceZ=100 kN")
            .require("result=" + result, "atMost=" + limit)
            .solution();
    assertEquals(Verdict.FAILS, solution.verdict());
    assertFalse(solution.checks().getFirst().passes());
  }

  @Test
  void shaftSpacingBindsOnlyBeyondTheClearance() {
    Rig rig =
        new Rig(Layout.TWO_SHAFTS, "polymer-bushing")
            .set("Axis", "gravity=0")
            .set("Bearing", "radialClearance=75 um")
            .phase("startSpeed=0.1 m/s");
    assertEquals(0, rig.set("Axis", "spacingError=145 um").whole().si("addedLoad"));
    Results bound = rig.set("Axis", "spacingError=170 um").whole();
    assertTrue(bound.si("addedLoad") > 1000, bound.toString());
    Fixtures.assertNear(4 * 0.09 * bound.si("addedLoad"), bound.si("addedDrag"), 1e-6);
  }

  @Test
  void veeAndFlatFiftyMicronsApartRollTheTableOntoItsEdges() {
    Rig rig = new Rig(Layout.FLAT_AND_VEE, "sliding-way").phase("startSpeed=0.05 m/s");
    Results exact = rig.whole();
    Results faulty = rig.set("Axis", "heightError=50 um").whole();
    assertTrue(faulty.si("maxPressure") > 1.5 * exact.si("maxPressure"));
    assertTrue(faulty.si("addedMoment") > 0);
    Messages.assertMentions(Rig.message(faulty, "mounting-error"), "Peak pressure goes from");
  }

  /** 2000 N at 500 mm beyond the front pads, against 2000 N of weight at 250 mm behind them. */
  @Test
  void overhungTableTipsAboutItsFrontPads() {
    Rig rig = new Rig("gravity=10 m/s2");
    Bearing pad = rig.bearing("sliding-way", OPEN_PAD);
    List.of("x=250 mm", "x=-250 mm")
        .forEach(x -> rig.mount(pad, x, "y=200 mm").mount(pad, x, "y=-200 mm"));
    rig.mass("mass=200 kg").force("forceZ=-950 N", "x=750 mm");
    assertFalse(rig.whole().has("tips"));
    String message = Rig.message(rig.set("Force", "forceZ=-2000 N").whole(), "tips");
    Messages.assertMentions(message, "pitch (about y)", "Mount 3, Mount 4");
    assertEquals(500, Double.parseDouble(message.replaceAll(".*?([\\d.]+) N m.*", "$1")), 10);
  }

  /**
   * On 45° flanks a side force at the height of the vees lifts the table when it passes the weight.
   */
  @Test
  void sideForceLiftsATableFromItsVees() {
    Rig rig =
        new Rig(Layout.DOUBLE_VEE, "sliding-way")
            .set("Axis", "gravity=10 m/s2")
            .force("forceY=1900 N");
    assertTrue(rig.solve().phases().getFirst().bearings().size() > 0);
    Messages.assertMentions(
        Rig.message(rig.set("Force", "forceY=2100 N").whole(), "lifts-off"), "lift (z)");
  }

  @Test
  void hydrodynamicBearingRestsOnItsBushingWhenTheAxisStops() {
    Rig rig = new Rig(Layout.TWO_SHAFTS, "profiled-slideway").phase("startSpeed=1 m/s");
    assertTrue(!rig.whole().has("standstill") && rig.whole().si("minFilm") > 10e-6);
    Results reversing =
        rig.phase("startSpeed=-1 m/s").require("result=minFilm", "atLeast=5 um").whole();
    Messages.assertMentions(Rig.message(reversing, "standstill"), "At rest");
    assertFalse(rig.solution().checks().getFirst().passes());
  }

  @Test
  void freeMotionIsNamed() {
    Rig rig = new Rig(Layout.ONE_SHAFT, "polymer-bushing");
    Messages.assertMentions(Rig.message(rig.whole(), "loose"), "roll (about x)");
    Results driven =
        rig.force("momentX=12 N m").require("result=toolDeflection", "atMost=1 mm").whole();
    Messages.assertMentions(Rig.message(driven, "free-motion"), "roll (about x)", "12 N m");
    assertEquals(Verdict.FAILS, rig.solution().verdict());
    assertFalse(rig.solution().checks().getFirst().passes());
  }
}
