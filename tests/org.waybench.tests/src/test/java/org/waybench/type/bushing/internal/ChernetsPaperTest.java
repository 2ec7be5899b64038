package org.waybench.type.bushing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;

/** Figures printed by Chernets et al. (2021). B and Ch were fitted to its lives. */
class ChernetsPaperTest {
  private static final int[] LOADS = {500, 750, 1000, 2000};

  /**
   * Tables 1 and 2, in km. The entry left at 0 is printed as 8918, which does not fit its
   * neighbours.
   */
  @ParameterizedTest
  @CsvSource({
    "moglice,40,0.05,1756 996 685 296",
    "moglice,50,0.05,3548 1863 1234 502",
    "moglice,40,0.075,987 586 413 186",
    "moglice,50,0.075,1845 1042 715 308",
    "moglice,40,0.1,677 412 294 135",
    "moglice,50,0.1,1219 713 498 221",
    "dk6,40,0.05,4026 2078 1364 548",
    "dk6,50,0.05,0 4320 2655 968",
    "dk6,40,0.075,2060 1150 785 335",
    "dk6,50,0.075,4274 2190 1432 573",
    "dk6,40,0.1,1350 783 545 240",
    "dk6,50,0.1,2624 1429 963 403"
  })
  void lives(String material, int diameter, double clearance, String printed) {
    for (int i = 0; i < LOADS.length; i++) {
      double life = 1000 * Double.parseDouble(printed.split(" ")[i]);
      if (life > 0) {
        assertNear(
            life,
            Bushings.solve(material, diameter, clearance, LOADS[i]).si("lifeDistance"),
            0.0025);
      }
    }
  }

  @Test
  void ratiosInTheText() {
    Results tight = Bushings.solve("moglice", 40, 0.05, 500);
    Results loose = Bushings.solve("moglice", 40, 0.1, 500);
    Results heavy = Bushings.solve("moglice", 40, 0.05, 2000);
    assertEquals(Math.sqrt(2), loose.si("maxPressure") / tight.si("maxPressure"), 0.005);
    assertEquals(2, heavy.si("maxPressure") / tight.si("maxPressure"), 0.01);
    assertEquals(1.73, tight.si("wornContactHalfAngle") / loose.si("wornContactHalfAngle"), 0.005);
    assertEquals(3.46, heavy.si("maxPressure") / heavy.si("wornMaxPressure"), 0.03);
  }
}
