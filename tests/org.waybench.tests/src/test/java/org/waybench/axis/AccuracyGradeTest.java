package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.engine.Unused;

/** The worst-case bound of an accuracy grade. HIWIN's grade P allows 9 µm on 1000 mm. */
class AccuracyGradeTest {
  private static final double BAND = 9e-6;
  private static final Map<String, String> OF_PHASE =
      Map.of(
          "straightnessY", "toolDisplacementY",
          "straightnessZ", "toolDisplacementZ",
          "rollError", "roll",
          "pitchError", "pitch",
          "yawError", "yaw");

  /** Every block at either edge of the band, along y and along z, by the mounts' offsets. */
  @Test
  void theBoundIsTheWorstOfAllCorners() {
    Rig rig = MotionErrorsTest.blocks("toolX=400 mm", "toolY=100 mm", "toolZ=300 mm");
    rig.mass("mass=500 kg", "x=100 mm");
    Results bound = rig.set("Axis", "accuracyGrade=P", "railLength=1 m").whole();
    rig.set("Axis", "accuracyGrade=", "railLength=");
    Map<String, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
    for (int corner = 0; corner < 256; corner++) {
      for (int i = 0; i < 8; i++) {
        double offset = ((corner >> i & 1) - 0.5) * BAND;
        rig.set("Mount " + (1 + i / 2), (i % 2 == 0 ? "offsetY=" : "offsetZ=") + offset + " m");
      }
      Results phase = WarmingTest.first(rig);
      OF_PHASE.forEach(
          (error, shown) ->
              ranges
                  .computeIfAbsent(error, key -> new DoubleSummaryStatistics())
                  .accept(phase.si(shown)));
    }
    ranges.forEach(
        (error, range) -> {
          double ratio = bound.si(error) / (range.getMax() - range.getMin());
          assertTrue(ratio > 1 - 1e-9 && ratio < 1.02, error + " " + ratio);
        });
  }

  @Test
  void springsGiveTheLeverRule() {
    Rig rig =
        WarmingTest.springs("accuracyGrade=P", "railLength=1 m", "railMaker=HIWIN", "toolZ=300 mm");
    Results results = rig.whole();
    assertEquals(BAND, results.si("straightnessZ"), 1e-12);
    assertEquals(BAND * (1 + 2 * 0.3 / 0.4), results.si("straightnessY"), 1e-12);
    assertEquals(2 * BAND / 0.5, results.si("pitchError"), 1e-12);
    assertEquals(Math.hypot(800e6, 500e6) * BAND / 2, results.si("addedLoadBound"), 0.01);
    assertTrue(results.find("yawError").orElseThrow().output().label().endsWith("bound"));
  }

  /** A step of Δ under the middle of a block of length L tilts it by 1.5 Δ / L, either way. */
  @Test
  void aSingleBlockTiltsOnAStep() {
    Rig rig = new Rig("accuracyGrade=P", "railLength=1 m");
    rig.mount(MotionErrorsTest.block(rig));
    assertEquals(3 * BAND / 0.08, rig.whole().si("pitchError"), 1e-9);
  }

  @Test
  void theRailsLengthAndMakerChooseTheFigure() {
    Rig rig = MotionErrorsTest.blocks("accuracyGrade=H");
    assertTrue(Rig.message(rig.told(), "rail-length-assumed").contains("4000 mm"));
    assertEquals(28e-6, rig.whole().si("straightnessZ"), 1e-7);
    rig.phase("duration=1 s", "startSpeed=0.5 m/s");
    assertTrue(
        Rig.message(rig.told(), "motion-error-bound")
            .contains("16 µm on a rail of 1080 mm (HIWIN"));
    assertEquals(11e-6, rig.set("Axis", "railMaker=thk").whole().si("straightnessZ"), 1e-8);
    rig.set("Axis", "railLength=1 m");
    assertTrue(Rig.message(rig.told(), "invalid-input").contains("need 1080 mm"));
    rig.set("Axis", "railLength=6 m");
    assertTrue(Rig.message(rig.told(), "invalid-input").contains("end at 5000 mm"));
    rig.set("Axis", "straightness=position [m], leftZ [µm]; -1, 0; 2, 3");
    assertTrue(Rig.message(rig.told(), Unused.CODE).contains("takes its place"));
  }
}
