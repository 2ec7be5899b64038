package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.model.Bearing;

/** Catalogue blocks under a carriage, against a lone block and the makers' formulas. */
class RailAxisTest {
  private static final String TYPE = "profile-rail";
  private static final String RADIAL_SERIES = "part=thk-snr35r";

  @ParameterizedTest
  @CsvSource({"hiwin-hgh35ca, ZA", "hiwin-rgh35ca, ZB", "iko-mh35, T2", "thk-snr35r, C1"})
  void aMountedBlockAgreesWithALoneOne(String part, String preloadClass) {
    String[] block = {"part=" + part, "preloadClass=" + preloadClass};
    Results alone = Fixtures.solve(TYPE, block[0], block[1], "load=5 kN");
    Results whole = table(block).phase("startSpeed=0.1 m/s", "forceZ=-20 kN").whole();
    assertNear(alone.si("lifeDistance"), whole.si("lifeDistance"), 1e-5);
    assertNear(alone.si("staticSafety"), whole.si("staticSafety"), 1e-5);
  }

  /** Rexroth's formula for size 45 in class C2 gives 211,800 km at 5 kN and 23,400 km at 20 kN. */
  @Test
  void theMakersLifeSumsTheDamageOfTheCycle() {
    Results block =
        table("part=rexroth-r1851-fns-45", "preloadClass=C2")
            .phase("startSpeed=0.3 m/s", "forceZ=-20 kN")
            .phase("startSpeed=-0.1 m/s", "forceZ=-80 kN")
            .solve()
            .bearings()
            .getFirst()
            .results();
    assertNear(1 / (0.75 / 211_800e3 + 0.25 / 23_400e3), block.si("makerLifeDistance"), 2e-3);
  }

  /** THK rates SNR35R at 90 kN, and at 0.64 of that in pull-off. */
  @Test
  void bothMethodsTakeThePullOffRating() {
    for (String method : List.of("method=elastic", "method=catalogue")) {
      Rig rig =
          table(RADIAL_SERIES).phase("startSpeed=0.1 m/s", "forceZ=20 kN").set("Axis", method);
      assertNear(50e3 * Math.pow(0.64 * 90 / 5, 3), rig.whole().si("lifeDistance"), 1e-5);
      assertFalse(rig.whole().has("factors-twice"));
    }
  }

  @Test
  void directionFactorsOfBothBlockAndAxisAreTold() {
    Rig rig = table(RADIAL_SERIES).phase("startSpeed=0.1 m/s", "forceZ=20 kN");
    assertTrue(
        rig.set("Axis", "method=catalogue", "reverseFactor=1.5").whole().has("factors-twice"));
  }

  /** THK's rule for SNR under pull-off is P = P_pull + 1.678 P_lateral. */
  @Test
  void theMakersLifeTakesThePrintedWeightOfALateralLoad() {
    Results block = Fixtures.solve(TYPE, RADIAL_SERIES, "load=-3 kN", "lateralLoad=2 kN");
    assertNear(
        50e3 * Math.pow(0.64 * 90 / (3 + 1.678 * 2), 3), block.si("makerLifeDistance"), 1e-9);
  }

  /** HGH35CA's static safety under a moment alone is that moment's rating over the moment. */
  @ParameterizedTest
  @CsvSource({"momentX, 1160", "momentY, 810", "momentZ, 810"})
  void oneBlockMeetsItsMomentRatings(String moment, double rating) {
    Rig rig = new Rig();
    rig.mount(rig.bearing(TYPE, "part=hiwin-hgh35ca")).force(moment + "=" + rating / 4 + " N m");
    assertNear(4, rig.whole().si("staticSafety"), 0.02);
  }

  /** Four blocks without friction, under a table without weight. */
  private static Rig table(String... block) {
    Rig rig = new Rig();
    Bearing bearing = rig.bearing(TYPE, block);
    for (String x : List.of("x=-300 mm", "x=300 mm")) {
      rig.mount(bearing, x, "y=-200 mm").mount(bearing, x, "y=200 mm");
    }
    return rig.set("Bearing", "friction=0", "sealDrag=0 N");
  }
}
