package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.units.Numbers;
import org.waybench.engine.Engine;
import org.waybench.engine.MountSprings;
import org.waybench.engine.axis.Layout;
import org.waybench.model.io.Document;

/** Builds the stiffness at the tool from the exported table alone, as an FE model would. */
class SpringsTest {
  private static final List<String> MOTIONS = List.of("radial", "lateral", "roll", "pitch", "yaw");
  private static final Vector3D TOOL = new Vector3D(0.05, 0.03, 0.2);

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> theSpringsOfEveryTypeAndLayoutGiveTheStiffnessOfTheAxis() {
    return Stream.of(Layout.values())
        .flatMap(
            layout ->
                Fixtures.CATALOGUE.types().stream()
                    .filter(layout::takes)
                    .map(
                        type ->
                            DynamicTest.dynamicTest(
                                layout.id() + " " + type.id(),
                                () -> assertReassembles(rig(layout, type.id())))));
  }

  @Test
  void theNoteSaysWhatFiveSpringsAloneChange() throws IOException {
    Rig rig = rig(Layout.TWO_SHAFTS, "polymer-bushing").set("Phase 1", "forceY=1500 N");
    MountSprings.Table table = table(rig);
    RealMatrix whole = compliance(assemble(table, true));
    RealMatrix five = compliance(assemble(table, false));
    double change =
        Math.max(
            Math.abs(whole.getEntry(0, 0) / five.getEntry(0, 0) - 1),
            Math.abs(whole.getEntry(1, 1) / five.getEntry(1, 1) - 1));
    assertTrue(change > 0.001, "" + change);
    String expected = "at the tool by " + Numbers.format(100 * change, 2) + " %";
    assertTrue(table.notes().toString().contains(expected), expected + table.notes());
  }

  @Test
  void theCommandWritesTheChosenPhaseAndOtherwiseTheRest() throws IOException {
    Rig rig =
        rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide")
            .set("Phase 1", "endSpeed=0 m/s", "forceZ=-30 kN")
            .set("Block 1", "name==1+1")
            .set("Axis", "method=catalogue");
    Fixtures.Run run = export(rig);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.err().contains("Units are SI") && run.err().contains("elastic"), run.err());
    CSVRecord resting = rows(Files.readString(out())).getFirst();
    assertEquals("At rest", resting.get("phase"));
    assertEquals("'=1+1", resting.get("mount"));
    assertEquals(0, export(rig, "--phase", "Phase 1").status());
    CSVRecord cutting = rows(Files.readString(out())).getFirst();
    assertEquals("Phase 1", cutting.get("phase"));
    assertNotEquals(resting.get("radialStiffness [N/m]"), cutting.get("radialStiffness [N/m]"));
  }

  @Test
  void withoutAStiffnessNothingIsWritten() throws IOException {
    Rig open = rig(Layout.FLAT_AND_VEE, "sliding-way");
    assertRefused(export(open, "--phase", "Phase 2"), 2, "Did you mean \"Phase 1\"?");
    assertRefused(export(open.set("Phase 1", "forceZ=50 kN")), 1, "no equilibrium in \"Phase 1\"");
    assertRefused(
        export(open.phase("name=Phase 1"), "--phase", "Phase 1"), 2, "2 phases are named");
    assertRefused(export(new Rig()), 2, "Add a mount");
    assertRefused(export(Fixtures.example("thk-horizontal")), 2, "only ratings are known");
    assertRefused(export(Fixtures.example("press-stroke")), 2, "has no axis");
    String design = folder.resolve("axis.way").toString();
    assertRefused(Fixtures.run("export", design, "--springs", design), 2, "place of a design");
  }

  private void assertRefused(Fixtures.Run run, int status, String words) {
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(words), run.err());
    assertFalse(Files.exists(out()));
  }

  private static void assertReassembles(Rig rig) throws IOException {
    double[][] expected = rig.solve().phases().getFirst().stiffness();
    RealMatrix found = assemble(table(rig), true);
    assertTrue(expected[2][2] > 0);
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        double rounding = 1e-6 * Math.sqrt(expected[i][i] * expected[j][j]) + 1e-3;
        assertEquals(expected[i][j], found.getEntry(i, j), rounding, i + ", " + j);
      }
    }
  }

  private static Rig rig(Layout layout, String type) {
    Rig rig = new Rig(layout, type).set("Axis", "toolX=50 mm", "toolY=30 mm", "toolZ=200 mm");
    rig.assembly.getCarriage().getCycle().getPhases().clear();
    // On the line of a single shaft, which takes no roll.
    return rig.phase("startSpeed=0.2 m/s", "forceY=60 N", "forceZ=-400 N", "y=0 mm", "z=0 mm");
  }

  private static MountSprings.Table table(Rig rig) {
    MountSprings springs = MountSprings.of(new Engine(Fixtures.CATALOGUE), rig.assembly);
    return springs.in(springs.phase("Phase 1"));
  }

  /** Σ Bᵀ k B, where B gives a mount's five motions from the six of the tool. */
  private static RealMatrix assemble(MountSprings.Table table, boolean coupled) throws IOException {
    RealMatrix sum = MatrixUtils.createRealMatrix(6, 6);
    for (CSVRecord row : rows(table.csv().orElseThrow())) {
      Vector3D arm = new Vector3D(cell(row, "x "), cell(row, "y "), cell(row, "z ")).subtract(TOOL);
      double angle = cell(row, "angle ");
      Vector3D radial = new Vector3D(0, -Math.sin(angle), Math.cos(angle));
      assertEquals(radial.getY(), cell(row, "radialDirectionY"), 1e-12);
      assertEquals(radial.getZ(), cell(row, "radialDirectionZ"), 1e-12);
      Vector3D lateral = radial.crossProduct(Vector3D.PLUS_I);
      RealMatrix motions =
          MatrixUtils.createRealMatrix(
              new double[][] {
                join(radial, arm.crossProduct(radial)),
                join(lateral, arm.crossProduct(lateral)),
                join(Vector3D.ZERO, Vector3D.PLUS_I),
                join(Vector3D.ZERO, lateral),
                join(Vector3D.ZERO, radial)
              });
      RealMatrix own = MatrixUtils.createRealMatrix(5, 5);
      for (int i = 0; i < 5; i++) {
        own.setEntry(i, i, cell(row, MOTIONS.get(i) + "Stiffness"));
        for (int j = i + 1; coupled && j < 5; j++) {
          own.setEntry(i, j, cell(row, MOTIONS.get(i) + "-" + MOTIONS.get(j)));
          own.setEntry(j, i, own.getEntry(i, j));
        }
      }
      sum = sum.add(motions.transpose().multiply(own).multiply(motions));
    }
    return sum;
  }

  /** Of the five motions across the travel. */
  private static RealMatrix compliance(RealMatrix stiffness) {
    return MatrixUtils.inverse(stiffness.getSubMatrix(1, 5, 1, 5));
  }

  private static double[] join(Vector3D along, Vector3D about) {
    double[] row = Arrays.copyOf(along.toArray(), 6);
    System.arraycopy(about.toArray(), 0, row, 3, 3);
    return row;
  }

  private static double cell(CSVRecord row, String start) {
    return Double.parseDouble(
        row.get(
            row.getParser().getHeaderNames().stream()
                .filter(name -> name.startsWith(start))
                .findFirst()
                .orElseThrow()));
  }

  private static List<CSVRecord> rows(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }

  private Path out() {
    return folder.resolve("springs.csv");
  }

  private Fixtures.Run export(Rig rig, String... options) throws IOException {
    return export(Files.write(folder.resolve("axis.way"), Document.bytes(rig.assembly)), options);
  }

  private Fixtures.Run export(Path file, String... options) {
    return Fixtures.run(
        Stream.concat(
                Stream.of("export", file.toString(), "--springs", out().toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }
}
