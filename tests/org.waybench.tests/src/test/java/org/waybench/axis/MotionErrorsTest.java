package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Unused;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;

/** Motion errors on measured guideways, against closed forms. */
class MotionErrorsTest {
  /** The spacing of the bearings along and across the travel, and a wave's amplitude, in m. */
  private static final double ALONG = 0.5;

  private static final double ACROSS = 0.4;
  private static final double WAVE = 5e-6;
  private static final double BLOCK = 0.08;
  private static final DoubleUnaryOperator FLAT = x -> 0;

  @Test
  void aWaveAsLongAsTheSpacingOnlyLifts() {
    Results points = on(WarmingTest.springs(), FLAT, sine(ALONG), FLAT, sine(ALONG)).whole();
    assertEquals(2 * WAVE, points.si("straightnessZ"), 1e-3 * WAVE);
    for (String other : List.of("straightnessY", "rollError", "pitchError", "yawError")) {
      assertEquals(0, points.si(other), other);
    }
    Results blocks = on(blocks(), FLAT, sine(ALONG), FLAT, sine(ALONG)).whole();
    assertEquals(2 * WAVE * sinc(BLOCK / ALONG), blocks.si("straightnessZ"), 2e-3 * WAVE);
    // The blocks follow the slope too, with the share L² / (L² + 3 a²) of evenly spread springs.
    double share = BLOCK * BLOCK / (BLOCK * BLOCK + 3 * ALONG * ALONG);
    double pitch = share * 2 * WAVE * 2 * Math.PI / ALONG;
    assertEquals(pitch, blocks.si("pitchError"), 0.1 * pitch);
  }

  @Test
  void aWaveTwiceAsLongOnlyPitches() {
    DoubleUnaryOperator wave = sine(2 * ALONG);
    Results results = on(blocks(), FLAT, wave, FLAT, wave).whole();
    double share = 3 * ALONG * ALONG / (BLOCK * BLOCK + 3 * ALONG * ALONG);
    double pitch = share * 4 * WAVE * sinc(BLOCK / (2 * ALONG)) / ALONG;
    assertEquals(pitch, results.si("pitchError"), 2e-3 * pitch);
    assertEquals(0, results.si("straightnessZ"), 1e-3 * WAVE);
    Results high =
        on(WarmingTest.springs("toolZ=300 mm", "toolX=100 mm"), wave, FLAT, wave, FLAT).whole();
    assertEquals(4 * WAVE / ALONG, high.si("yawError"), 1e-8);
    assertEquals(0.1 * 4 * WAVE / ALONG, high.si("straightnessY"), 1e-9);
  }

  @Test
  void aFilmAveragesOverItsLength() {
    Rig rig = new Rig().mass("mass=2000 kg");
    Bearing pad =
        rig.bearing(
            "recessed-pad",
            Fixtures.CATALOGUE.type("recessed-pad").example().entrySet().stream()
                .map(Object::toString)
                .toArray(String[]::new));
    for (String y : List.of("y=-200 mm", "y=200 mm")) {
      rig.mount(pad, "x=-250 mm", y).mount(pad, "x=250 mm", y);
    }
    rig.set(pad.getName(), "width=200 mm");
    DoubleUnaryOperator wave = sine(ALONG / 2);
    Results results = on(rig, FLAT, wave, FLAT, wave).whole();
    assertEquals(2 * WAVE * sinc(0.8), results.si("straightnessZ"), 1e-3 * WAVE);
  }

  @Test
  void oneWavyRailRollsTheTool() {
    Rig rig =
        on(WarmingTest.springs("toolZ=300 mm", "toolY=200 mm"), FLAT, sine(ALONG), FLAT, FLAT);
    Results results = rig.whole();
    assertEquals(2 * WAVE / ACROSS, results.si("rollError"), 1e-8);
    assertEquals(0.3 * 2 * WAVE / ACROSS, results.si("straightnessY"), 1e-8);
    assertEquals(2 * WAVE, results.si("straightnessZ"), 1e-8);
  }

  @Test
  void aRisingRailPitchesNoseUpAndLoadsNothing() {
    DoubleUnaryOperator ramp = x -> 1e-4 * x;
    Rig rig = on(blocks(), ramp, ramp, ramp, ramp).phase("duration=1 s", "startSpeed=0.2 m/s");
    Results first = WarmingTest.first(rig);
    assertEquals(-1e-4, first.si("pitch"), 1e-9);
    assertEquals(1e-4, first.si("yaw"), 1e-9);
    assertEquals(0, rig.whole().si("addedLoad"), 1);
    assertEquals(20e-6, rig.whole().si("straightnessZ"), 1e-10);
  }

  @Test
  void railsThatAreNotParallelLoadTheBlocks() {
    Results springs = on(WarmingTest.springs(), sine(ALONG), FLAT, FLAT, FLAT).whole();
    assertEquals(500e6 * WAVE / 2, springs.si("addedLoad"), 2);
    Rig wavy =
        on(blocks(), x -> 10e-6, FLAT, FLAT, FLAT).phase("duration=1 s", "startSpeed=0.2 m/s");
    Rig apart =
        blocks().set("Axis", "spacingError=10 µm").phase("duration=1 s", "startSpeed=0.2 m/s");
    assertTrue(apart.whole().si("lifeLost") > 0.01);
    assertEquals(apart.whole().si("lifeLost"), wavy.whole().si("lifeLost"), 1e-6);
  }

  @Test
  void aForceOverTheBedGivesErrorsOnStraightRails() {
    Rig rig =
        WarmingTest.springs()
            .force("forceZ=-1 kN", "fixedTo=bed")
            .phase("duration=1 s", "startSpeed=0.2 m/s");
    assertEquals(1000 * 0.2 / (800e6 * ALONG * ALONG), rig.whole().si("pitchError"), 1e-12);
    Rig plain = WarmingTest.springs().phase("duration=1 s", "startSpeed=0.2 m/s");
    assertTrue(plain.whole().find("pitchError").isEmpty());
  }

  /** The upper axis moves along y, so its weight rolls the lower one. */
  @Test
  void aStackedAxisHasItsErrorsAtTheMachinesTool() {
    Rig lower = on(WarmingTest.springs(), FLAT, sine(ALONG), FLAT, FLAT);
    Rig upper = WarmingTest.springs("direction=y", "originZ=100 mm", "toolZ=200 mm");
    upper.mass("mass=100 kg").phase("duration=1 s", "startSpeed=0.2 m/s");
    upper.set("Axis", "gravity=10 m/s2", "startPosition=-100 mm");
    lower.set("Axis", "gravity=10 m/s2");
    Carriage carried = upper.assembly.getCarriage();
    lower.assembly.getBearings().addAll(upper.assembly.getBearings());
    lower.assembly.getFurtherAxes().add(carried);
    carried.setCarriedBy(lower.assembly.getCarriage());
    List<AxisSolution> axes = lower.solution().axes();
    Results below = axes.getFirst().whole().results();
    assertEquals(0.3 * 2 * WAVE / ACROSS, below.si("straightnessY"), 1e-8);
    double roll = 1000 * 0.2 / (800e6 * ACROSS * ACROSS);
    assertEquals(roll, axes.getLast().whole().results().si("pitchError"), 1e-6 * roll);
    lower.assembly.getCarriage().setTravelFrom("0 mm");
    lower.assembly.getCarriage().setTravelTo("125 mm");
    below = lower.solution().axes().getFirst().whole().results();
    assertEquals(WAVE / ACROSS, below.si("rollError"), 1e-9);
    lower.assembly.getCarriage().setTravelTo("1001 mm");
    assertTrue(Rig.message(lower.told(), "invalid-input").contains("keep travelFrom and travelTo"));
  }

  @Test
  void thePlotsHaveTheNamesAndSignsOfTheMachinesFrame() {
    DoubleUnaryOperator ramp = x -> 1e-5 * x;
    Rig rig = on(WarmingTest.springs(), ramp, FLAT, ramp, FLAT);
    assertEquals(List.of("EYX", "EZX", "EAX", "EBX", "ECX"), names(rig));
    assertEquals(20e-6, last(series(rig).getFirst()), 1e-12);
    assertEquals(List.of("EXY", "EZY", "EBY", "EAY", "ECY"), names(rig.set("Axis", "direction=y")));
    assertEquals(-20e-6, last(series(rig).getFirst()), 1e-12);
    assertEquals(List.of("EYZ", "EXZ", "ECZ", "EBZ", "EAZ"), names(rig.set("Axis", "direction=z")));
  }

  @Test
  void theTableMustCoverTheBearingsTravel() {
    Rig rig = WarmingTest.springs("straightness=position [mm], leftZ [µm]; 0, 0; 2000, 8");
    assertEquals(3e-6, rig.whole().si("straightnessZ"), 1e-12);
    assertTrue(rig.told().has("start-moved"));
    assertTrue(rig.told().has("straightness-incomplete"));
    rig.phase("duration=1 s", "startSpeed=0.5 m/s");
    assertEquals(
        "straightness: the table reaches from 0 mm to 2000 mm, but the bearings run from -250 mm to 750 mm. Extend the table, or set startPosition between 250 mm and 1250 mm.",
        Rig.message(rig.told(), "invalid-input"));
    assertEquals(1e-6, rig.set("Axis", "startPosition=250 mm").whole().si("straightnessZ"), 1e-12);
  }

  @Test
  void aRequirementCanAskForThem() {
    Rig rig = on(WarmingTest.springs(), FLAT, sine(ALONG), FLAT, sine(ALONG));
    assertFalse(rig.told().has(Unused.CODE));
    rig.require("result=straightnessZ", "atMost=11 µm");
    assertEquals(0, rig.solution().verdict().exitStatus());
    rig.require("result=straightnessZ", "atMost=9 µm");
    assertEquals(Verdict.FAILS, rig.solution().verdict());
  }

  /** Four ball blocks of the length {@link #BLOCK}. */
  static Rig blocks(String... settings) {
    Rig rig = new Rig(settings);
    Bearing block = block(rig);
    for (String y : List.of("y=-200 mm", "y=200 mm")) {
      rig.mount(block, "x=-250 mm", y).mount(block, "x=250 mm", y);
    }
    return rig;
  }

  static Bearing block(Rig rig) {
    return rig.bearing("profile-rail", "part=hiwin-hgh35ca", "preloadClass=ZA");
  }

  private static Rig on(Rig rig, DoubleUnaryOperator... leftYToRightZ) {
    StringBuilder table =
        new StringBuilder("position [mm], leftY [µm], leftZ [µm], rightY [µm], rightZ [µm]");
    for (int mm = -1250; mm <= 1250; mm += 5) {
      table.append("; ").append(mm);
      for (DoubleUnaryOperator offset : leftYToRightZ) {
        table.append(String.format(Locale.ROOT, ", %.9f", 1e6 * offset.applyAsDouble(mm / 1e3)));
      }
    }
    return rig.set("Axis", "straightness=" + table);
  }

  private static DoubleUnaryOperator sine(double length) {
    return x -> WAVE * Math.sin(2 * Math.PI * x / length);
  }

  /** The mean of a wave's crest over so many of its lengths. */
  private static double sinc(double lengths) {
    return Math.sin(Math.PI * lengths) / (Math.PI * lengths);
  }

  private static List<Plot.Series> series(Rig rig) {
    return rig.solve().whole().plots().get().stream()
        .filter(plot -> plot.title().endsWith("of motion"))
        .flatMap(plot -> ((Plot.Curves) plot).series().stream())
        .toList();
  }

  private static List<String> names(Rig rig) {
    return series(rig).stream().map(each -> each.label().substring(0, 3)).toList();
  }

  private static double last(Plot.Series series) {
    return series.y()[series.y().length - 1];
  }
}
