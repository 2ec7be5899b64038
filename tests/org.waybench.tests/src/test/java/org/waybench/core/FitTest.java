package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.units.Fit;
import org.waybench.core.units.ToleranceClass;

class FitTest {
  /** Limit deviations in µm as ISO 286-2 tabulates them. */
  @ParameterizedTest
  @CsvSource({
    "H7,25,0,21",
    "H7,30,0,21",
    "H7,30.001,0,25",
    "h7,3,-10,0",
    "g6,25,-20,-7",
    "f7,50,-50,-25",
    "e8,100,-126,-72",
    "d9,40,-142,-80",
    "c11,40,-280,-120",
    "c11,45,-290,-130",
    "C11,500,480,880",
    "D10,20,65,149",
    "F8,10,13,35",
    "js6,20,-6.5,6.5",
    "JS9,8,-18,18",
    "h11,6,-75,0"
  })
  void deviations(String name, double size, double lower, double upper) {
    ToleranceClass.Limits limits = ToleranceClass.parse(name).deviations(size * 1e-3);
    assertEquals(lower, limits.lower() * 1e6, 1e-9);
    assertEquals(upper, limits.upper() * 1e6, 1e-9);
  }

  /** The standard's formulas do not round to its tables, but they do catch a mistyped entry. */
  @Test
  void tablesFollowTheFormulas() {
    double[] ends = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};
    double[] factors = {7, 10, 16, 25, 40, 64, 100, 160, 250};
    for (int i = 1; i < ends.length; i++) {
      double d = Math.sqrt(ends[i - 1] * ends[i]);
      for (int grade = 5; grade <= 13; grade++) {
        near(
            factors[grade - 5] * (0.45 * Math.cbrt(d) + d / 1000),
            new ToleranceClass("H", grade).deviations(d / 1000).upper());
      }
      near(16 * Math.pow(d, 0.44), ToleranceClass.parse("D9").deviations(d / 1000).lower());
      near(11 * Math.pow(d, 0.41), ToleranceClass.parse("E9").deviations(d / 1000).lower());
      near(5.5 * Math.pow(d, 0.41), ToleranceClass.parse("F9").deviations(d / 1000).lower());
      near(2.5 * Math.pow(d, 0.34), ToleranceClass.parse("G9").deviations(d / 1000).lower());
    }
  }

  @Test
  void clearanceOfAFit() {
    Fit fit = Fit.parse(" H9 / d9 ");
    assertEquals("H9/d9", fit.toString());
    assertEquals(80e-6, fit.clearance(0.04).lower(), 1e-15);
    assertEquals(204e-6, fit.clearance(0.04).upper(), 1e-15);
    assertEquals(0, Fit.parse("H7/h6").clearance(0.04).lower());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "H9", "d9/H9", "H9/D9", "H7/p6", "H3/h3", "H14/h7", "H9/d9/", "Js7/h6", "H01/h6",
        "H7/cd7"
      })
  void refusesWhatItDoesNotCover(String text) {
    assertThrows(InputException.class, () -> Fit.parse(text));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.01, 0.5001, Double.NaN})
  void refusesOtherSizes(double size) {
    String message =
        assertThrows(InputException.class, () -> Fit.parse("H9/d9").clearance(size)).getMessage();
    assertTrue(message.contains("500 mm"), message);
  }

  private static void near(double micrometres, double metres) {
    assertEquals(micrometres, metres * 1e6, 0.6 + 0.05 * micrometres);
  }
}
