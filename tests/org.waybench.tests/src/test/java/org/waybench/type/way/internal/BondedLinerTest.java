package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;

/** A liner from its modulus, against Hooke's law. The figures are fictitious. */
class BondedLinerTest {
  private static final String LINER = "padMaterial= linerModulus=1GPa linerThickness=2mm ";

  @Test
  void withNoPoissonRatioItIsAFreeLayer() {
    Results results = Ways.solve(LINER + "load=500N");
    assertNear(2 * Ways.AREA * 1e9 / 0.002, results.si("stiffness"), 1e-9);
    assertNear(2000, results.si("liftOffLoad"), 1e-9);
    assertTrue(results.has("estimated-liner"));
    assertFalse(results.has("thick-liner") || Ways.solve("").has("estimated-liner"));
  }

  @Test
  void theBondGivesTheModulusOfUniaxialStrain() {
    assertNear(
        2 * Ways.AREA * lame(1e9, 0.45) / 0.002,
        Ways.solve(LINER + "linerPoisson=0.45").si("stiffness"),
        1e-9);
    assertTrue(Ways.solve(LINER + "linerPoisson=0.45 padWidth=20mm").has("thick-liner"));
  }

  @Test
  void aLibraryLinerBringsItsModulusAndRatio() {
    String moglice = "padMaterial=moglice linerThickness=2mm ";
    assertNear(
        2 * Ways.AREA * lame(11.2e9, 0.4) / 0.002, Ways.solve(moglice).si("stiffness"), 1e-9);
    assertNear(
        2 * Ways.AREA * 11.2e9 / 0.002,
        Ways.solve(moglice + "linerPoisson=0").si("stiffness"),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "padMaterial=turcite, give linerModulus and linerThickness",
    "padMaterial=moglice, linerThickness is missing. Moglice has no measured contact law",
    "padMaterial= linerModulus=1GPa, linerThickness is missing",
    "linerModulus=1GPa, not both"
  })
  void saysWhatToEnter(String changes, String advice) {
    String message =
        assertThrows(InputException.class, () -> WayReader.read(Ways.inputs(changes))).getMessage();
    assertTrue(message.contains(advice), message);
  }

  /** λ + 2 G, from Lamé's constants. */
  private static double lame(double modulus, double poisson) {
    double shear = modulus / (2 * (1 + poisson));
    return 2 * shear * poisson / (1 - 2 * poisson) + 2 * shear;
  }
}
