package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Bearing;

/** A tool that stands still over a rigid table, whose bearings lie at x = ±250 mm. */
class PositionTest {
  static final String BALLS = "hiwin-hgh35ca";
  private static final String ROLLERS = "hiwin-rgh35ca";
  private static final double K = 5e8;
  private static final double HALF = 0.25;
  private static final double FORCE = 8000;
  private static final String CUT = "forceZ=-8000 N";

  static Rig springs(String... settings) {
    Rig rig = new Rig(settings).set("Axis", "toolFixedTo=bed");
    Bearing spring =
        rig.bearing("linear-spring", "radialStiffness=500 N/um", "lateralStiffness=500 N/um");
    return onFour(rig, spring);
  }

  static Rig blocks(String part, String... settings) {
    Rig rig = new Rig("toolFixedTo=bed").set("Axis", settings);
    return onFour(rig, rig.bearing("profile-rail", "part=" + part));
  }

  private static Rig onFour(Rig rig, Bearing bearing) {
    for (String x : List.of("x=250 mm", "x=-250 mm")) {
      rig.mount(bearing, x, "y=200 mm").mount(bearing, x, "y=-200 mm");
    }
    return rig;
  }

  static Rig onBeam(String... settings) {
    return springs("bedSpan=2.4 m", "bedSection=rectangle", "bedWidth=500 mm", "bedHeight=150 mm")
        .set("Axis", "toolFixedTo=carriage")
        .set("Axis", settings);
  }

  /** On a bearing at +x, by the lever rule. */
  private static double load(double position) {
    return FORCE / 4 * (1 - position / HALF);
  }

  private static double compliance(double position) {
    return (1 + Math.pow(position / HALF, 2)) / (4 * K);
  }

  /** The mean of |load|^p between two positions, to the power 1/p. */
  private static double meanLoad(double from, double to, double p) {
    double a = load(from);
    double b = load(to);
    double integral = (b * Math.pow(Math.abs(b), p) - a * Math.pow(Math.abs(a), p)) / (p + 1);
    return Math.pow(integral / (b - a), 1 / p);
  }

  @Test
  void phaseShowsItsWorstPlaceAndItsWholeDuration() {
    AxisSolution axis =
        springs("startPosition=-100 mm")
            .phase("startSpeed=0.25 m/s", "duration=2 s", CUT)
            .phase("startSpeed=-0.5 m/s")
            .solve();
    Results whole = axis.whole().results();
    assertEquals(3, axis.phases().size());
    Results cut = axis.phases().getFirst().outcome().results();
    assertEquals(0.4, cut.si("position"));
    assertEquals(2, cut.si("duration"));
    for (String place : List.of("worstPosition", "deflectionPosition", "stiffnessZPosition")) {
      assertEquals(0.4, whole.si(place), place);
    }
    assertNear(load(-0.4), whole.si("peakLoad"), 1e-6);
    assertNear(FORCE * compliance(0.4), whole.si("toolDeflection"), 1e-6);
    assertNear(1 / compliance(0.4), whole.si("stiffnessZ"), 1e-6);
    assertEquals(-0.1, axis.bearings().getFirst().results().si("worstPosition"));
    assertEquals(3, whole.si("cycleTime"));
    assertTrue(axis.tables().get(0).columns().contains("Worst position"));
    assertTrue(axis.tables().get(1).columns().contains("Position"));
    assertFalse(whole.findings().toString().contains("cycle-open"));
  }

  @ParameterizedTest
  @CsvSource({BALLS + ", 3", ROLLERS + ", 3.3333333333333"})
  void meanLoadIsTheIntegralThoughTheLoadChangesSign(String part, double p) {
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      double from = 1.5 * random.nextDouble() - 0.75;
      double travel = 2 * random.nextDouble() - 1;
      Rig rig = blocks(part, "method=catalogue", "startPosition=" + from + " m");
      // On a ramp from rest, half the time passes in the first quarter of the way.
      rig.phase("startSpeed=0", "endSpeed=" + 2 * travel + " m/s", CUT);
      double damage = Math.pow(rig.whole().si("meanLoad"), p);
      double worst = Math.max(meanLoad(from, from + travel, p), meanLoad(-from, -from - travel, p));
      assertNear(Math.pow(worst, p), damage, 0.003);
    }
  }

  /** The expected life is that of 200 short phases, each with its force in a place of its own. */
  @ParameterizedTest
  @CsvSource({BALLS + ", -30 kN", BALLS + ", -12 kN", ROLLERS + ", -30 kN", ROLLERS + ", 16 kN"})
  void lifeHoldsWherePreloadIsLost(String part, String force) {
    int steps = 200;
    String[] loads = {"startSpeed=0.9 m/s", "forceZ=" + force, "forceY=2500 N"};
    Rig moving = blocks(part, "startPosition=-500 mm").set("Bearing", "preload=3 kN").phase(loads);
    Rig stepped = blocks(part, "toolFixedTo=carriage").set("Bearing", "preload=3 kN");
    for (int i = 0; i < steps; i++) {
      stepped.phase(loads).set("Phase " + (i + 1), "x=" + (500 - 900 * (i + 0.5) / steps) + " mm");
    }
    AxisSolution expected = stepped.solve();
    AxisSolution actual = moving.solve();
    for (int i = 0; i < 4; i++) {
      double life = expected.bearings().get(i).results().si("lifeDistance");
      assertTrue(Double.isFinite(life), expected.whole().results().toString());
      assertNear(life, actual.bearings().get(i).results().si("lifeDistance"), 0.005);
    }
  }

  /** Equal loads on all bearings leave the choice of the worst place to the deflection. */
  @Test
  void beamIsSoftestInMidSpanThoughNoPhaseEndsThere() {
    Results whole = onBeam("startPosition=-730 mm").phase("startSpeed=1.1 m/s", CUT).whole();
    Results middle = onBeam().phase(CUT).whole();
    for (String place : List.of("worstPosition", "deflectionPosition", "stiffnessZPosition")) {
      assertEquals(0, whole.si(place), 0.015, place);
    }
    assertNear(middle.si("toolDeflection"), whole.si("toolDeflection"), 3e-4);
    assertNear(middle.si("stiffnessZ"), whole.si("stiffnessZ"), 3e-4);
  }

  @Test
  void restIsJudgedAtEveryStop() {
    AxisSolution axis =
        springs()
            .force(CUT, "fixedTo=bed")
            .phase("startSpeed=0", "endSpeed=0.4 m/s")
            .phase("startSpeed=0.4 m/s", "endSpeed=-0.4 m/s")
            .phase("startSpeed=-0.4 m/s", "endSpeed=0")
            .solve();
    assertEquals("At rest", axis.phases().getLast().outcome().name());
    assertEquals(0.3, axis.phases().getLast().outcome().results().si("position"));
  }

  @Test
  void designWithoutCycleStandsAtItsStart() {
    Results whole = springs("startPosition=150 mm").force(CUT, "x=50 mm", "fixedTo=bed").whole();
    assertNear(load(-0.1), whole.si("peakLoad"), 1e-6);
    assertEquals(0.15, whole.si("worstPosition"));
  }

  @Test
  void forceOfAPhaseKeepsItsOwnPointInTheToolsFrame() {
    Results whole = springs().phase("startSpeed=0.1 m/s", "x=-50 mm", CUT).whole();
    assertNear(load(-0.15), whole.si("peakLoad"), 1e-6);
    assertTrue(Rig.message(whole, "cycle-open").contains("ends at 100 mm"));
  }

  /** The phase shows its end, where the load is largest, but it is stiffest at its start. */
  @Test
  void requirementOnAPhaseHoldsAtEveryPlace() {
    Rig rig = springs().phase("startSpeed=0.25 m/s", CUT);
    rig.require("result=stiffnessZ", "atMost=1500 N/um");
    rig.assembly
        .getRequirements()
        .getFirst()
        .setSubject(rig.assembly.getCarriage().getCycle().getPhases().getFirst());
    Solution.Check check = rig.solution().checks().getFirst();
    assertFalse(check.passes(), check.toString());
    assertTrue(check.toString().contains("Phase 1, position 0 mm"), check.toString());
  }

  @Test
  void findingNamesPhaseAndPlace() {
    Results whole = blocks(BALLS).phase("startSpeed=2 m/s", "forceZ=-40000 N").whole();
    assertTrue(whole.findings().toString().contains("Phase 1, position 2000 mm"), "" + whole);
  }

  @Test
  void plotsShowTheWorstOfAllPhasesAtEachPlace() {
    Rig rig = springs().phase("startSpeed=0.4 m/s", CUT).phase("startSpeed=-0.4 m/s");
    Plot.Series curve =
        rig.solve().whole().plots().get().stream()
            .filter(plot -> plot.title().equals("Tool deflection along the stroke"))
            .map(plot -> ((Plot.Curves) plot).series().getFirst())
            .findFirst()
            .orElseThrow();
    assertEquals(0.4, Arrays.stream(curve.x()).max().orElseThrow());
    IntStream.range(0, curve.x().length)
        .forEach(i -> assertNear(FORCE * compliance(curve.x()[i]), curve.y()[i], 1e-3));
  }

  @Test
  void positionThatChangesNothingIsToldAndNotShown() {
    Rig rig = springs("startPosition=1 m").set("Axis", "toolFixedTo=carriage");
    rig.force("momentX=10 N m", "fixedTo=bed").phase("startSpeed=0.4 m/s", CUT);
    assertEquals(
        List.of("startPosition", "fixedTo"),
        rig.solution().findings().stream()
            .map(Solution.Placed::finding)
            .filter(finding -> finding.code().equals("unused-input"))
            .map(finding -> finding.parameter())
            .toList());
    assertTrue(rig.whole().find("worstPosition").isEmpty());
    assertFalse(rig.solve().whole().plots().get().toString().contains("along the stroke"));
  }
}
