package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;

/** Figures printed in Slocum's Precision Machine Design, topic 14. */
class SlocumLectureTest {
  /**
   * The lecture prints no a, b or c. This a is taken from the example, so only the sizing is
   * tested.
   */
  @Test
  void sizesThePadsOfTheExample() {
    Results results = Ways.solve("padMaterial= stiffnessA=7.10e10N/m3 targetStiffness=1750N/um");
    assertEquals(0.00308, results.si("requiredPadArea"), 0.000005);
  }

  @Test
  void bellsLawIsAThirdStifferThanTheExample() {
    assertEquals(1.34, Ways.solve("padLength=77mm").si("stiffness") / 1.75e9, 0.005);
  }

  @Test
  void pitchStiffnessIsKTimesLengthSquaredOverTwelve() {
    Results results = Ways.solve("padSpacing=80mm");
    assertNear(results.si("stiffness") * 0.16 * 0.16 / 12, results.si("pitchStiffness"), 1e-12);
  }

  @Test
  void threeMillimetresShrinkBySixMicrometres() {
    assertNear(6e-6, Ways.solve("linerThickness=3mm shrinkage=0.2%").si("linerShrinkage"), 1e-12);
  }
}
