package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.engine.axis.Layout;
import org.waybench.model.edit.Slot;

/**
 * Each of the makers' limits for a profile rail, just within it and just beyond. The figures are
 * those of HIWIN G99TE20-1808, THK's General Catalog and Rexroth R999000353.
 */
class RailLimitsTest {
  private static final List<String> METHODS = List.of("method=elastic", "method=catalogue");
  private static final String BALLS = "part=hiwin-hgh35ca";
  private static final String ROLLERS = "part=hiwin-rgh35ca";
  private static final String REXROTH = "part=rexroth-r1851-fns-35";
  private static final String[] OWN = {
    "part=",
    "preloadClass=",
    "element=ball",
    "dynamicRating=40 kN",
    "staticRating=60 kN",
    "bodyLength=80 mm",
    "railWidth=34 mm"
  };

  @Test
  void aLoneBlockIsCheckedForLoadStrokeAndSpeed() {
    assertNone("heavy-load", alone("load=20 kN"));
    assertWarns("heavy-load", alone("load=20.1 kN"), "50.25 % of C");
    assertWarns("heavy-load", alone("load=-15 kN", "lateralLoad=6 kN"), "of C");
    assertNone("short-stroke", alone("stroke=161 mm"));
    assertWarns("short-stroke", alone("stroke=160 mm"), "above 160 mm");
    assertNone("speed-limit", alone("speed=240 m/min"));
    assertWarns("speed-limit", alone("speed=4.01 m/s"), "taken from another: Bosch Rexroth");
    assertNone("speed-limit", part(REXROTH, "speed=4 m/s"));
    assertWarns("speed-limit", part(REXROTH, "speed=4.01 m/s"), "the maker's limit of 4 m/s");
    assertNone("low-load-factor", alone("speed=15 m/min"));
    assertNone("low-load-factor", alone("speed=60 m/min", "loadFactor=1.2"));
    assertTrue(Rig.message(alone("speed=61 m/min"), "low-load-factor").contains("at least 1.5"));
  }

  @Test
  void aLoneBlockIsCheckedForLostPreloadAndOverload() {
    double liftOff = alone("preload=2 kN").si("liftOffLoad");
    assertNone("lift-off", alone("preload=2 kN", "load=" + 0.99 * liftOff + " N"));
    assertWarns("lift-off", alone("preload=2 kN", "load=" + 1.01 * liftOff + " N"), "preload");
    assertNone("static-safety", alone("load=29.9 kN"));
    assertWarns("static-safety", alone("load=59.9 kN"), "below 2");
    assertEquals(List.of(Severity.ERROR), severities("static-safety", alone("load=60.1 kN")));
  }

  @Test
  void anAxisIsCheckedForLoadByBothMethodsButNotAtRest() {
    for (String method : METHODS) {
      Rig rig = axis(OWN).set("Axis", method, "gravity=0", "driveY=0", "driveZ=0");
      rig.phase("startSpeed=0.1 m/s", "forceZ=-79 kN", "x=0", "y=0");
      assertNone("heavy-load", rig.whole());
      assertWarns("heavy-load", rig.set("Phase 1", "forceZ=-81 kN").whole(), "of C");
      assertNone("heavy-load", rig.set("Phase 1", "startSpeed=0").whole());
    }
  }

  @Test
  void anAxisIsCheckedForSpeedAccelerationAndStrokeByBothMethods() {
    for (String method : METHODS) {
      Rig rig = axis(REXROTH).set("Axis", method).set("Table", "mass=10 kg");
      rig.phase("startSpeed=0", "endSpeed=-4 m/s", "duration=27 ms");
      assertNone("speed-limit", rig.whole());
      assertNone("acceleration-limit", rig.whole());
      Results fast = rig.set("Phase 1", "endSpeed=-4.1 m/s").whole();
      assertWarns("speed-limit", fast, "4.1 m/s is above the maker's limit");
      assertWarns("acceleration-limit", fast, "151.9 m/s² is above the maker's limit of 150");

      rig =
          axis(OWN).set("Axis", method).phase("startSpeed=161 mm/s").phase("startSpeed=-161 mm/s");
      assertNone("short-stroke", rig.whole());
      rig.set("Phase 1", "startSpeed=159 mm/s").set("Phase 2", "startSpeed=-159 mm/s");
      assertWarns("short-stroke", rig.whole(), "159 mm");
    }
  }

  @Test
  void parallelismHasTheLimitOfTheClassByBothMethods() {
    for (String method : METHODS) {
      Rig rig = axis(BALLS, "preloadClass=ZB").set("Axis", method);
      assertLimit(rig, "Axis", "spacingError", 30, "class ZB");
      assertLimit(rig.set("Bearing", "preloadClass=Z0"), "Axis", "spacingError", -50, "class Z0");
    }
    assertLimit(axis(ROLLERS, "preloadClass=ZB"), "Axis", "spacingError", 7, "parallelism");
    assertLimit(axis("part=thk-shs35c", "preloadClass=C1"), "Axis", "spacingError", 35, "class C1");
  }

  /** 150 µm for each 500 mm, and the rails are 400 mm apart. */
  @Test
  void heightAcrossGrowsWithTheSpacingOfTheRails() {
    for (String method : METHODS) {
      Rig rig = axis(BALLS, "preloadClass=ZA").set("Axis", method);
      assertLimit(rig, "Axis", "heightError", 120, "400 mm apart");
    }
  }

  /** 42 µm for each metre, and the blocks are 500 mm apart. */
  @Test
  void heightAlongComesFromTheOffsets() {
    assertLimit(axis(ROLLERS, "preloadClass=ZA"), "Block 1", "offsetZ", 21, "along the rail");
  }

  @Test
  void offsetsAddToTheErrorsAndACommonShiftIsNone() {
    Rig rig = axis(BALLS, "preloadClass=ZB").set("Axis", "spacingError=20 µm");
    assertLimit(rig, "Block 3", "offsetY", 10, "parallelism");
    // One end of the rail is 20 µm too wide, and the other 10 µm too narrow.
    assertLimit(rig, "Block 3", "offsetY", -30, "parallelism");
    rig = axis(BALLS, "preloadClass=ZB");
    for (int i = 1; i <= 4; i++) {
      rig.set("Block " + i, "offsetY=0.5 mm", "offsetZ=0.5 mm");
    }
    assertNone("mounting-limit", rig.whole());
    assertNone("no-mounting-limit", rig.whole());
  }

  /** ZA reaches 7 % of C and ZB 12 %. */
  @Test
  void aPreloadForceTakesTheLightestClassThatReachesIt() {
    Rig rig = axis(BALLS, "preload=6 kN");
    assertLimit(rig, "Axis", "spacingError", 30, "class ZB, the lightest");
    assertLimit(rig.set("Bearing", "preload=3 kN"), "Axis", "spacingError", 35, "class ZA");
    assertUnchecked(
        rig.set("Bearing", "preload=12 kN").set("Axis", "spacingError=1 µm"), "no class");
  }

  @Test
  void anErrorWithoutAPrintedLimitIsNamed() {
    assertUnchecked(axis(OWN).set("Axis", "heightError=1 mm"), "none is chosen");
    assertUnchecked(
        axis("part=iko-mh35", "preloadClass=T1").set("Axis", "spacingError=0.1 mm"),
        "parallelism error (100 µm)");
    assertUnchecked(
        axis(BALLS, "preloadClass=ZA").set("Block 1", "offsetZ=50 µm"), "height error along");
    assertUnchecked(
        new Rig(Layout.ONE_RAIL_TWO_BLOCKS, "profile-rail").set("Block 1", "offsetY=5 µm"),
        "side offset");
    assertNone("no-mounting-limit", axis(OWN).whole());
  }

  private static void assertLimit(
      Rig rig, String element, String error, double microns, String words) {
    assertNone("mounting-limit", rig.set(element, error + "=" + microns + " µm").whole());
    String beyond = error + "=" + 1.02 * microns + " µm";
    assertWarns("mounting-limit", rig.set(element, beyond).whole(), words);
    rig.set(element, error + "=");
  }

  private static void assertUnchecked(Rig rig, String words) {
    Results results = rig.whole();
    assertNone("mounting-limit", results);
    String message = Rig.message(results, "no-mounting-limit");
    assertTrue(message.contains(words), message);
  }

  private static void assertNone(String code, Results results) {
    assertEquals(List.of(), severities(code, results), results.findings().toString());
  }

  private static void assertWarns(String code, Results results, String words) {
    assertEquals(
        List.of(Severity.WARNING), severities(code, results), results.findings().toString());
    assertTrue(Rig.message(results, code).contains(words), Rig.message(results, code));
  }

  private static List<Severity> severities(String code, Results results) {
    return results.findings().stream()
        .filter(finding -> finding.code().equals(code))
        .map(Finding::severity)
        .toList();
  }

  private static Results alone(String... values) {
    return part(Stream.concat(Stream.of(OWN), Stream.of(values)).toArray(String[]::new));
  }

  private static Results part(String... values) {
    return Fixtures.solve(
        "profile-rail",
        Stream.concat(Stream.of("load=1 kN"), Stream.of(values)).toArray(String[]::new));
  }

  private static Rig axis(String... bearing) {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail");
    rig.assembly.getCarriage().getCycle().getPhases().clear();
    Slot.of(rig.assembly.getBearings().getFirst()).stream()
        .filter(slot -> slot.holder() != slot.element())
        .forEach(slot -> slot.set(""));
    return rig.set("Bearing", bearing);
  }
}
