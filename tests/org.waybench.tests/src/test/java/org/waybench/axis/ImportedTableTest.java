package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.engine.structure.stored.StructurePart.TABLE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.structure.StructureImport;
import org.waybench.mechanics.structure.imported.FeModel;
import org.waybench.model.Bearing;

/** An imported table, against the whole FE model with the bearings' springs added to it. */
class ImportedTableTest {
  private static final double SPRING = 8e8;
  private static final double[][] CORNERS = {{0.3, 0.2}, {-0.3, 0.2}, {0.3, -0.2}, {-0.3, -0.2}};

  static Rig fourSprings(String... settings) {
    Rig rig = new Rig("toolZ=0").set("Axis", settings);
    Bearing spring =
        rig.bearing("linear-spring", "radialStiffness=800 N/um", "lateralStiffness=800 N/um");
    for (double[] at : CORNERS) {
      rig.mount(spring, "x=" + at[0] + " m", "y=" + at[1] + " m");
    }
    return rig;
  }

  /** On the springs, with a rigid drive at the origin. */
  private static Frame held(Frame frame) {
    for (double[] at : CORNERS) {
      frame.ground(at[0], at[1], SPRING, 2, 3);
    }
    return frame.ground(0, 0, 1e16, 1);
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 0, 0, 0", "7, 5, 0, 0, 0", "7, 5, 0.2, -0.1, 0", "7, 5, -0.1, 0.2, 0.15"})
  void hasTheStiffnessOfTheWholeModel(int alongX, int alongY, double x, double y, double z) {
    Rig rig = fourSprings("toolX=" + x + " m", "toolY=" + y + " m", "toolZ=" + z + " m");
    Frame.grid(alongX, alongY).into(rig, TABLE, false);
    Frame whole = held(Frame.grid(alongX, alongY));
    double[][] c = whole.compliance();
    int row = whole.row(x, y);
    Results results = rig.whole();
    assertNear(1 / c[row + 2][row + 2], results.si("stiffnessZ"), 1e-5);
    double across = c[row + 1][row + 1] - 2 * z * c[row + 1][row + 3] + z * z * c[row + 3][row + 3];
    assertNear(1 / across, results.si("stiffnessY"), 1e-5);
  }

  @Test
  void aForceOnAnotherNodeMovesTheTool() {
    Rig rig = fourSprings("toolX=100mm").force("x=-200mm", "y=100mm", "forceX=3kN", "forceZ=-5kN");
    Frame.grid(7, 5).into(rig, TABLE, false);
    Frame whole = held(Frame.grid(7, 5));
    double[][] c = whole.compliance();
    int at = whole.row(-0.2, 0.1);
    for (int axis = 0; axis < 3; axis++) {
      double[] row = c[whole.row(0.1, 0) + axis];
      assertNear(
          3e3 * row[at] - 5e3 * row[at + 2],
          WarmingTest.first(rig).si("toolDisplacement" + "XYZ".charAt(axis)),
          1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 0", "7, 5, 0", "7, 5, 40"})
  void sagsAndVibratesWithItsOwnMass(int alongX, int alongY, double workpiece) {
    Rig rig = fourSprings("gravity=10 m/s2");
    Frame whole = held(Frame.grid(alongX, alongY));
    if (workpiece > 0) {
      rig.mass("mass=" + workpiece + " kg", "x=100mm", "y=100mm");
      int at = whole.row(0.1, 0.1);
      IntStream.range(at, at + 3).forEach(i -> whole.mass[i][i] += workpiece);
    }
    Frame.grid(alongX, alongY).into(rig, TABLE, true);
    double[][] c = whole.compliance();
    double sag =
        IntStream.range(0, c.length)
            .filter(i -> i % 6 == 2)
            .mapToDouble(i -> -10 * whole.mass[i][i] * c[whole.row(0, 0) + 2][i])
            .sum();
    assertNear(sag, WarmingTest.first(rig).si("toolDisplacementZ"), 1e-4);
    double[][] dynamic = new double[c.length][c.length];
    for (int i = 0; i < c.length; i++) {
      for (int j = 0; j <= i; j++) {
        dynamic[i][j] = 1e6 * c[i][j] * Math.sqrt(whole.mass[i][i] * whole.mass[j][j]);
        dynamic[j][i] = dynamic[i][j];
      }
    }
    double[] values =
        new EigenDecomposition(MatrixUtils.createRealMatrix(dynamic)).getRealEigenvalues();
    Results results = rig.whole();
    for (int i = 0; i < 5; i++) {
      double hertz = 1e3 / Math.sqrt(values[i]) / (2 * Math.PI);
      assertNear(hertz, results.si("naturalFrequency" + (i + 1)), 0.002);
    }
  }

  @Test
  void theDriveAcceleratesItsMassOnce() {
    Rig rig = fourSprings().mass("mass=10kg").phase("startSpeed=0", "endSpeed=2 m/s");
    Frame.grid(3, 3).into(rig, TABLE, true);
    double own = 3 * Frame.MASS_PER_LENGTH;
    assertNear(2 * (own + 10), Math.abs(rig.whole().si("driveForce")), 1e-6);
    assertTrue(Rig.message(rig.told(), "fe-table-mass").contains("84.78 kg"));
    assertFalse(codes(rig.told().findings()).contains("fe-mass-twice"));
    rig.set("Mass", "mass=90kg");
    assertTrue(Rig.message(rig.told(), "fe-mass-twice").contains("counted twice"));
  }

  @Test
  void aMassThatIsCalledTheTableIsDoubtedAtAnySize() {
    Rig rig = fourSprings().mass("mass=200kg");
    rig.assembly.getCarriage().getMasses().getFirst().setName("Table");
    assertTrue(codes(Frame.grid(3, 3).into(rig, TABLE, true).findings()).contains("fe-mass-twice"));
    assertEquals(List.of(), Frame.grid(3, 3).into(rig, TABLE, false).findings());
  }

  @Test
  void aToolThatStandsStillMovesOverTheNodes() {
    Rig rig = fourSprings("toolFixedTo=bed").phase("startSpeed=0.2 m/s");
    StructureImport done = Frame.grid(7, 5).into(rig, TABLE, false);
    assertEquals("7 nodes from 15 to 21", done.rows().get(4).nodes());
    Frame whole = held(Frame.grid(7, 5));
    double[][] c = whole.compliance();
    double softest =
        Arrays.stream(new double[] {0, -0.1, -0.2})
            .map(x -> c[whole.row(x, 0) + 2][whole.row(x, 0) + 2])
            .max()
            .orElseThrow();
    assertNear(1 / softest, rig.whole().si("stiffnessZ"), 0.01);
  }

  @Test
  void nodesWithoutRotationsServeWithAWarning() {
    Rig rig = fourSprings("driveStiffness=500 N/um", "toolX=120mm", "driveX=-120mm");
    Frame.into(rig, TABLE, Frame.grid(6, 3).condensed(i -> i % 6 < 3));
    rig.set("Axis", "toolX=180mm", "driveX=-60mm");
    Frame whole = Frame.grid(6, 3).ground(-0.06, 0, 5e8, 1);
    for (double[] at : CORNERS) {
      whole.ground(at[0], at[1], SPRING, 2, 3);
    }
    double[][] c = whole.compliance();
    for (int axis = 0; axis < 3; axis++) {
      int row = whole.row(0.18, 0) + axis;
      assertNear(1 / c[row][row], rig.whole().si("stiffness" + "XYZ".charAt(axis)), 1e-5);
    }
    assertTrue(Rig.message(rig.told(), "fe-rotation-unknown").contains("Mount 1"));
  }

  @Test
  void modalCoordinatesKeepTheFrequencies() {
    Rig rig = fourSprings();
    FeModel reduced = Frame.grid(7, 5).into(rig, TABLE, true).structure().content().model();
    assertTrue(reduced.dofs().getLast().isModal());
    Results before = rig.whole();
    Frame.into(rig, TABLE, reduced);
    for (String name : List.of("stiffnessZ", "naturalFrequency1", "naturalFrequency5")) {
      assertNear(before.si(name), rig.whole().si(name), 1e-4);
    }
  }

  @Test
  void storesOnlyTheNodesThatAreUsed() {
    StructureImport done = Frame.grid(7, 5).into(fourSprings(), TABLE, false);
    assertEquals(30, done.structure().content().model().dofs().size());
    assertEquals(
        List.of("node 35", "node 29", "node 7", "node 1", "node 18", "node 18"),
        done.rows().stream().map(row -> row.nodes()).toList());
    assertEquals("frame.pch", done.structure().source());
  }

  @Test
  void theCatalogueMethodSaysThatItIgnoresTheStiffness() {
    Rig rig = new Rig(Layout.values()[0], "profile-rail");
    rig.set("Axis", "method=catalogue");
    Frame.grid(3, 3).into(place(rig), TABLE, false);
    assertTrue(rig.whole().has("structure-ignored"));
  }

  private static Rig place(Rig rig) {
    for (int i = 0; i < CORNERS.length; i++) {
      String id = rig.assembly.getCarriage().getMounts().get(i).getId();
      rig.set(id, "x=" + CORNERS[i][0] + " m", "y=" + CORNERS[i][1] + " m");
    }
    return rig;
  }

  static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }
}
