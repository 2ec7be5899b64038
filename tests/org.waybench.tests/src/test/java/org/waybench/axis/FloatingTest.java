package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.axis.WarmingTest.first;
import static org.waybench.axis.WarmingTest.springs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.MountSprings;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Mount;

/** Floating mounts against statics and springs in series. */
class FloatingTest {
  @Test
  void theGuidingRailAloneGivesTheLateralStiffness() {
    Rig rig = springs().set("Mount 3", "floating=true").set("Mount 4", "floating=true");
    assertEquals(2 * 500e6, first(rig).si("stiffnessY"), 1);
    assertEquals(4 * 800e6, first(rig).si("stiffnessZ"), 1);
    MountSprings export = MountSprings.of(new Engine(Fixtures.CATALOGUE), rig.assembly);
    List<String[]> rows =
        export
            .in(export.defaultPhase())
            .csv()
            .orElseThrow()
            .lines()
            .map(row -> row.split(","))
            .toList();
    int lateral = List.of(rows.getFirst()).indexOf("lateralStiffness [N/m]");
    assertEquals(500e6, Double.parseDouble(rows.get(2)[lateral]));
    assertEquals(0, Double.parseDouble(rows.get(3)[lateral]));
  }

  /** A force along z meets the radial and the lateral spring in series. */
  @Test
  void aTurnedMountSlidesAlongTheCarriagesY() {
    Rig rig = springs().phase("forceZ=-4 kN");
    rig.set("Mount 3", "floating=true", "angle=30°").set("Mount 4", "floating=true", "angle=30°");
    double turned = 0.75 / 800e6 + 0.25 / 500e6;
    double compliance = (1 / 800e6 + turned) / 8;
    assertEquals(-4000 * compliance, first(rig).si("toolDisplacementZ"), 1e-15);
    assertEquals(1 / compliance, first(rig).si("stiffnessZ"), 10);
    assertEquals(1000 * Math.sqrt(0.75), loads(rig).get(2).si("radialLoad"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=elastic", "method=catalogue"})
  void aSideForceNeedsAMountThatDoesNotFloat(String method) {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail").set("Axis", method);
    rig.phase("forceY=1 kN", "x=0", "z=0");
    floatOneSide(rig);
    for (int i = 0; i < 4; i++) {
      assertEquals(floats(rig, i) ? 0 : 500, loads(rig).get(i).si("lateralLoad"), 1e-6);
    }
    rig.assembly.getCarriage().getMounts().forEach(mount -> mount.setFloating("true"));
    String message = Rig.message(rig.whole(), "free-motion");
    assertTrue(
        message.contains("Nothing resists sideways motion (y), and a load of 1000 N"), message);
  }

  @Test
  void byTheCatalogueTheBlocksTakeTheYawThatOneGuidingBlockLeaves() {
    Rig rig = new Rig(Layout.ONE_RAIL_TWO_BLOCKS, "profile-rail").set("Axis", "method=catalogue");
    rig.set("Block 1", "floating=true").phase("momentZ=100 N m");
    loads(rig).forEach(block -> assertEquals(50, block.si("yawMoment"), 1e-6));
  }

  static Stream<Arguments> axes() {
    return Stream.of(Layout.TWO_RAILS_FOUR_BLOCKS, Layout.TWO_SHAFTS)
        .flatMap(
            layout ->
                Fixtures.CATALOGUE.types().stream()
                    .filter(layout::takes)
                    .map(type -> Arguments.of(layout, type.id())));
  }

  /** The floating mounts are turned, so that their contacts do not balance by symmetry. */
  @ParameterizedTest
  @MethodSource("axes")
  void everyTypeSettlesAndHasTheStiffnessOfItsOwnCurve(Layout layout, String type) {
    Rig rig = new Rig(layout, type, "mass=20 kg").set("Axis", "tableWarming=20 K");
    floatOneSide(rig).forEach(mount -> mount.setAngle("20°"));
    rig.phase("forceY=30 N", "forceZ=-100 N", "momentZ=1 N m");
    double side = 0;
    List<Results> loads = loads(rig);
    for (int i = 0; i < 4; i++) {
      double lateral = loads.get(i).si("lateralLoad");
      if (floats(rig, i)) {
        assertEquals(-Math.tan(Math.toRadians(20)) * loads.get(i).si("radialLoad"), lateral, 1e-6);
      } else {
        side += lateral;
      }
    }
    assertEquals(30, side, 1e-5);
    double stiffness = first(rig).si("stiffnessZ");
    double up = first(rig.set("Phase 1", "forceZ=-99.9 N")).si("toolDisplacementZ");
    double down = first(rig.set("Phase 1", "forceZ=-100.1 N")).si("toolDisplacementZ");
    assertEquals(0.2 / (up - down), stiffness, 1e-3 * stiffness);
  }

  /** A face of a vee cannot push without pushing sideways. */
  @Test
  void aSlopingFaceThatFloatsCarriesNothing() {
    Rig rig = new Rig(Layout.DOUBLE_VEE, "sliding-way");
    rig.assembly.getCarriage().getMounts().getFirst().setFloating("true");
    assertEquals(0, loads(rig).getFirst().si("radialLoad"), 1e-6);
  }

  private static List<Mount> floatOneSide(Rig rig) {
    List<Mount> side = new ArrayList<>(rig.assembly.getCarriage().getMounts());
    side.removeIf(mount -> mount.getY().startsWith("-"));
    side.forEach(mount -> mount.setFloating("true"));
    return side;
  }

  private static boolean floats(Rig rig, int mount) {
    return "true".equals(rig.assembly.getCarriage().getMounts().get(mount).getFloating());
  }

  private static List<Results> loads(Rig rig) {
    return rig.solve().phases().getFirst().bearings().stream().map(each -> each.results()).toList();
  }
}
