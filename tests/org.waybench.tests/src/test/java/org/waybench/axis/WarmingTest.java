package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.engine.Unused;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Bearing;

/** Thermal growth against closed forms. The rails are b = 400 mm apart. */
class WarmingTest {
  private static final double RADIAL = 800e6;
  private static final double LATERAL = 500e6;

  @Test
  void eachBlockTakesHalfOfTheGrowth() {
    Results results = springs("tableWarming=5 K", "tableExpansion=23e-6 1/K").whole();
    assertEquals(LATERAL * 23e-6 * 5 * 0.4 / 2, results.si("addedLoad"), 1e-6);
    assertTrue(Rig.message(results, "mounting-error").startsWith("The thermal growth adds"));
  }

  @Test
  void theTableIsOfSteelUnlessItIsGiven() {
    Rig rig = springs("tableWarming=-5 K");
    Results results = rig.whole();
    assertEquals(LATERAL * 12e-6 * 5 * 0.4 / 2, results.si("addedLoad"), 1e-6);
    assertTrue(Rig.message(rig.told(), "thermal-growth").contains("12 µm/(m K)"));
  }

  @Test
  void aGrownTableFitsRailsThatAreTooFarApart() {
    assertEquals(
        0, springs("tableWarming=5 K", "spacingError=24 µm").whole().si("addedLoad"), 1e-6);
  }

  @Test
  void anotherMetalGrowsFromTheTemperatureOfAssembly() {
    Rig rig = springs("temperature=35 °C", "tableExpansion=23e-6 1/K");
    assertEquals(0, rig.whole().si("addedLoad"));
    assertTrue(rig.told().has(Unused.CODE));
    Results results = rig.set("Axis", "bedExpansion=11e-6 1/K").whole();
    assertEquals(LATERAL * 12e-6 * 15 * 0.2, results.si("addedLoad"), 1e-6);
    assertFalse(rig.told().has(Unused.CODE));
    results = rig.set("Axis", "assemblyTemperature=25 °C", "tableWarming=2 K").whole();
    assertEquals(LATERAL * (12e-6 * 10 + 23e-6 * 2) * 0.2, results.si("addedLoad"), 1e-6);
  }

  @Test
  void theToolMovesAwayFromTheGuidingRail() {
    Rig rig = springs("tableWarming=5 K", "toolY=50 mm", "toolZ=300 mm");
    assertEquals(60e-6 * 0.05, first(rig).si("toolDisplacementY"), 1e-14);
    assertEquals(60e-6 * 0.3, first(rig).si("toolDisplacementZ"), 1e-14);
    rig.set("Mount 3", "floating=yes").set("Mount 4", "floating=true");
    assertEquals(60e-6 * 0.25, first(rig).si("toolDisplacementY"), 1e-14);
    assertEquals(0, rig.whole().si("addedLoad"), 1e-6);
  }

  @Test
  void turnedMountsTakeTheGrowthAlongTheirOwnAxes() {
    Rig rig = springs("tableWarming=5 K");
    for (int i = 1; i <= 4; i++) {
      rig.set("Mount " + i, i <= 2 ? "angle=-90°" : "angle=90°");
    }
    assertEquals(RADIAL * 60e-6 * 0.2, rig.whole().si("addedLoad"), 1e-6);
    for (int i = 1; i <= 4; i++) {
      rig.set("Mount " + i, "y=0", i <= 2 ? "z=0" : "z=400 mm");
    }
    assertEquals(LATERAL * 60e-6 * 0.2, rig.whole().si("addedLoad"), 1e-6);
  }

  @Test
  void railBlocksLoseLifeAsToTheSameSpacingError() {
    Results warm = rails().set("Axis", "tableWarming=10 K").whole();
    Results narrow = rails().set("Axis", "spacingError=-48 µm").whole();
    assertTrue(warm.si("lifeLost") > 0.5);
    assertEquals(narrow.si("lifeLost"), warm.si("lifeLost"), 1e-9);
    assertTrue(Rig.message(warm, "mounting-limit").contains("48 µm"));
  }

  @Test
  void aFloatingRailHasNoLimitOfParallelism() {
    Rig rig = rails().set("Axis", "tableWarming=10 K");
    rig.assembly.getCarriage().getMounts().stream()
        .filter(mount -> mount.getY().startsWith("-"))
        .forEach(mount -> mount.setFloating("true"));
    assertFalse(rig.whole().has("mounting-limit"));
    assertEquals(0, rig.whole().si("lifeLost"));
    assertEquals(0, rig.whole().si("addedLoad"));
  }

  @Test
  void theCatalogueMethodSaysThatItLeavesTheGrowthOut() {
    Results results = rails().set("Axis", "tableWarming=10 K", "method=catalogue").whole();
    assertTrue(Rig.message(results, "errors-ignored").contains("thermal growth"));
  }

  @Test
  void underTheCatalogueMethodAPlateStillServesTheElasticLife() {
    Rig rig = rails().set("Axis", "tableWarming=10 K", "method=catalogue");
    Results rigid = rig.whole();
    assertFalse(rigid.has("structure-ignored"));
    rig.set("Axis", "tableLength=1 m", "tableWidth=600 mm", "tableThickness=20 mm");
    assertTrue(rig.whole().has("structure-ignored"));
    assertEquals(
        List.of(),
        rig.told().findings().stream()
            .filter(each -> each.code().equals(Unused.CODE) && each.parameter().startsWith("table"))
            .toList());
    assertEquals(rigid.si("lifeDistance"), rig.whole().si("lifeDistance"));
    double beside = rig.whole().si("elasticLifeDistance");
    assertNotEquals(rigid.si("elasticLifeDistance"), beside, 0.01 * beside);
    assertEquals(rig.set("Axis", "method=").whole().si("lifeDistance"), beside, 1e-6 * beside);
  }

  /**
   * One high block twists the table. Forces P at the corners of a thin plate a × b lift one corner
   * by P a b / (2 D (1 − ν)). That leaves out the shear at the edges and the size of the feet.
   */
  @Test
  void aThinTableGivesWayToAHighBlock() {
    Rig rig = springs().set("Mount 1", "offsetZ=20 µm");
    assertEquals(20e-6 * RADIAL / 4, rig.whole().si("addedLoad"), 1e-6);
    onPlate(rig);
    double plate = 210e9 * Math.pow(0.01, 3) / (12 * (1 - 0.3 * 0.3));
    double load = 20e-6 / (4 / RADIAL + 0.5 * 0.4 / (2 * plate * (1 - 0.3)));
    assertEquals(load, rig.whole().si("addedLoad"), 0.05 * load);
  }

  /**
   * A strip across two blocks is pushed on its underside, half its thickness from its middle. It
   * shortens by P L / (E A), and its bending adds three times that. L is between the centres of the
   * feet.
   */
  @Test
  void aNarrowTableGivesWayToItsOwnGrowth() {
    Rig rig = new Rig("tableWarming=5 K");
    Bearing spring =
        rig.bearing(
            "linear-spring",
            "radialStiffness=800 N/µm",
            "lateralStiffness=500 N/µm",
            "pitchStiffness=100 N m/mrad");
    for (String y : List.of("y=-200 mm", "y=200 mm")) {
      rig.mount(spring, "x=0", y, "footLength=40 mm", "footWidth=10 mm");
    }
    rig.set("Axis", "tableLength=40 mm", "tableWidth=410 mm", "tableThickness=20 mm");
    rig.set("Axis", "tablePoisson=0", "seatLength=40 mm", "seatWidth=10 mm");
    double load = 60e-6 * 0.4 / (2 / LATERAL + 4 * 0.4 / (210e9 * 0.04 * 0.02));
    assertEquals(load, rig.whole().si("addedLoad"), 0.01 * load);
  }

  @Test
  void aFloatingRailRelievesAnElasticTableToo() {
    Rig rig = onPlate(springs("tableWarming=5 K"));
    assertTrue(rig.whole().si("addedLoad") > 100);
    rig.set("Mount 3", "floating=true").set("Mount 4", "floating=true");
    assertEquals(0, rig.whole().si("addedLoad"), 1e-6);
  }

  private static Rig onPlate(Rig rig) {
    for (int i = 1; i <= 4; i++) {
      rig.set("Mount " + i, "footLength=10 mm", "footWidth=10 mm");
    }
    return rig.set(
        "Axis",
        "tableLength=510 mm",
        "tableWidth=410 mm",
        "tableThickness=10 mm",
        "seatLength=10 mm",
        "seatWidth=10 mm");
  }

  private static Rig rails() {
    return new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail", "width=400 mm")
        .set(
            "Bearing",
            "part=hiwin-hgh35ca",
            "dynamicRating=",
            "staticRating=",
            "preload=",
            "preloadClass=ZA")
        .phase("startSpeed=0.2 m/s");
  }

  /** Mounts 1 and 2 are at -y. */
  static Rig springs(String... settings) {
    Rig rig = new Rig(settings);
    Bearing spring =
        rig.bearing("linear-spring", "radialStiffness=800 N/µm", "lateralStiffness=500 N/µm");
    for (String y : List.of("y=-200 mm", "y=200 mm")) {
      rig.mount(spring, "x=-250 mm", y).mount(spring, "x=250 mm", y);
    }
    return rig;
  }

  static Results first(Rig rig) {
    return rig.solve().phases().getFirst().outcome().results();
  }
}
