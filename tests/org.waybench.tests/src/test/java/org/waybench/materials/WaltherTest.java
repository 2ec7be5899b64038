package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;

class WaltherTest {
  @Test
  void passesThroughBothGivenPoints() {
    Material oil = Fixtures.CATALOGUE.libraries().get("iso-vg-68");
    double at40 = oil.get(MaterialProperty.VISCOSITY_40);
    double at100 = oil.get(MaterialProperty.VISCOSITY_100);
    assertEquals(68e-6, Walther.kinematicViscosity(at40, at100, 313.15), 1e-15);
    assertEquals(8.7e-6, Walther.kinematicViscosity(at40, at100, 373.15), 1e-15);
  }

  /**
   * The two worked examples of ASTM D341 at
   * https://olezol.com/viscosity-temperature-extrapolation-astm-d341, in mm²/s. One of the three
   * viscosities in each was calculated there, so they check the relation and not an oil. The
   * tolerance is the rounding of that figure: 132.126 in the first, and 8.8 in the second.
   */
  @ParameterizedTest
  @CsvSource({"404, 28, 60, 132.126, 0.0005", "68, 8.8, 80, 14.85, 0.07"})
  void givesAPublishedViscosityAtAThirdTemperature(
      double at40, double at100, double celsius, double published, double tolerance) {
    double found = Walther.kinematicViscosity(at40 * 1e-6, at100 * 1e-6, celsius + 273.15);
    assertEquals(published, found * 1e6, tolerance);
  }
}
