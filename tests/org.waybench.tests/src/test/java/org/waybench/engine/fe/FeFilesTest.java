package org.waybench.engine.fe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.structure.imported.FeModel;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/** Most files hold one matrix: 1500, −200 and 30 between z and the rotation about y of node 7. */
class FeFilesTest {
  private static final String LARGE =
      """
      $ A comment, with a comma
      DMIG    KAAX           0       6       2       0                       2
      DMIG*   KAAX                           7               3
      *                      7               3 1.500000000D+03
      DMIG*   KAAX                           7               5
      *                      7               3-2.000000000D+02
      *                      7               5 3.000000000D+01
      """;
  private static final String MASS =
      """
      DMIG,MAAX,0,6,2,0
      DMIG,MAAX,7,5,,7,5,4.
      DMIG,MAAX,7,3,,7,3,2.,,+
      +,7,5,1.
      """;
  private static final String ABAQUS =
      """
      **
      *USER ELEMENT, NODES=         1, LINEAR
      ** ELEMENT NODES
      **          7
                3,          5
      *MATRIX,TYPE=STIFFNESS
       0.15000E+04,
       -.20000E+03, 0.30000E+02
      """;

  @TempDir Path folder;
  private String nodes = "node,x,y,z\n7,100,200,-50\n";
  private Optional<Path> massFile = Optional.empty();
  private final Map<String, String> options = new HashMap<>(Map.of("units", "N,mm"));

  private FeFiles.Content content(String matrix) throws IOException {
    return new FeFiles(
            Files.writeString(folder.resolve("k.txt"), matrix),
            massFile,
            Files.writeString(folder.resolve("nodes.csv"), nodes),
            options)
        .read(share -> {});
  }

  private FeModel read(String matrix) throws IOException {
    return content(matrix).model();
  }

  private void assertRefused(String matrix, String... words) {
    assertMentions(assertThrows(InputException.class, () -> read(matrix)).getMessage(), words);
  }

  private static void assertMatrix(double zz, double zy, double yy, double[][] matrix) {
    assertArrayEquals(new double[] {zz, zy}, matrix[0], 1e-12 * Math.abs(zy));
    assertArrayEquals(new double[] {zy, yy}, matrix[1], 1e-12 * Math.abs(zy));
  }

  @Test
  void everyLayoutGivesTheSameMatrix() throws IOException {
    for (String text :
        List.of(
            LARGE,
            LARGE.replace("\n", "\r\n").stripTrailing(),
            "GRID,7,,1.,2.,3.\nDMIG,PAX,0,9,2,0,,,1\nDMIG,PAX,1,0,,7,3,9.\n" + LARGE,
            LARGE.replace("KAAX", "BED1"),
            """
            DMIG    K1      0       6       1
            DMIG    K1      7       3               7       3       1.5+3           +A
            +A      7       5       -.2+3
            DMIG\tK1\t7\t5\t\t7\t5\t300.-1
            """,
            """
            dmig,stif,0,1,2
            dmig,stif,7,3,,7,3,1500.,0.
            ,7,5,-200.
            dmig*,stif,7,5,,*A
            *A,7,3,-2e2
            *,7,5,30
            """,
            ABAQUS + "*MATRIX,TYPE=VISCOUS DAMPING\n1.,\n2.,3.\n",
            ABAQUS.replace("LINEAR", "LINEAR, UNSYM").replace("E+04,", "E+04, -200."))) {
      FeModel model = read(text);
      assertEquals(List.of(new Dof(7, 3), new Dof(7, 5)), model.dofs(), text);
      // N/mm, N/rad and N mm/rad.
      assertMatrix(1.5e6, -200, 0.03, model.stiffness());
      assertTrue(model.mass().isEmpty());
    }
  }

  @Test
  void theMassOfAnUnsymmetricElementIsATriangleOrWhole() throws IOException {
    String element =
        ABAQUS.replace("LINEAR", "LINEAR, UNSYM").replace("E+04,", "E+04, -200.")
            + "*MATRIX,TYPE=MASS\n";
    assertMatrix(2000, 1, 0.004, read(element + "2,\n1,4").mass().orElseThrow());
    assertMatrix(2000, 1, 0.004, read(element + "2,1\n1,4").mass().orElseThrow());
    assertRefused(element + "2,1\n1", "ends after 3 of its 4 values");
  }

  @Test
  void massIsInTheConsistentUnitUnlessOneIsGiven() throws IOException {
    assertMatrix(2000, 1, 0.004, read(LARGE + MASS).mass().orElseThrow());
    assertMatrix(2000, 1, 0.004, read(ABAQUS + "*MATRIX,TYPE=MASS\n2\n1,4").mass().orElseThrow());
    massFile = Optional.of(Files.writeString(folder.resolve("m.pch"), MASS));
    options.put("units", "N, mm, kg");
    assertMatrix(2, 0.001, 4e-6, read(LARGE).mass().orElseThrow());
    options.put("units", "lbf,in");
    double lbf = 4.4482216152605;
    assertMatrix(1500 * lbf / 0.0254, -200 * lbf, 30 * lbf * 0.0254, read(LARGE).stiffness());
    assertMatrix(2 * lbf / 0.0254, lbf, 4 * lbf * 0.0254, read(LARGE).mass().orElseThrow());
    massFile = Optional.of(Files.writeString(folder.resolve("m.pch"), LARGE));
    assertRefused(LARGE, "m.pch", "no mass matrix");
  }

  @Test
  void modalCoordinatesNeedNoPosition() throws IOException {
    assertEquals(new Dof(900, 0), read(LARGE + "DMIG,KAAX,900,,,900,0,5.\n").dofs().getLast());
    String modal =
        ABAQUS
            .replace("1, LINEAR", "2, LINEAR")
            .replace("  7\n", "  7, -1\n")
            .replace("*MATRIX", "2, 1\n*MATRIX");
    assertTrue(read(modal + "0., 0., 5.\n").dofs().getLast().isModal());
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() {
    for (String whole : List.of(LARGE, ABAQUS)) {
      for (int length = 0; length < whole.length() - 1; length++) {
        assertRefused(whole.substring(0, length), "k.txt");
      }
    }
    String mass = LARGE.replace("KAAX", "MAAX");
    assertRefused(
        LARGE + "DMIG,KAAX,7,1,,7,1,1.\n" + mass.substring(0, mass.lastIndexOf("DMIG*")),
        "within MAAX");
  }

  @Test
  void badMatricesAreRefusedWithTheirLine() throws IOException {
    assertRefused(LARGE.replace("1.5000", "1.5O00"), "line 4", "is not a number");
    assertRefused(LARGE.replace("6       2", "6       4"), "line 2", "only real");
    assertRefused(LARGE + "DMIG,KAAX,7,3,,7,3,1.\n", "line 8", "second entry");
    assertRefused(LARGE + "DMIG,KAAX,7,8,,7,3,1.\n", "line 8", "direction 8");
    assertRefused("GRID,7,,0.,0.,0.,12\n" + LARGE, "GRID 7", "basic system");
    assertRefused(LARGE + MASS.replace("7,5", "7,6"), "node 7, direction 6");
    assertRefused(ABAQUS + "1.0\n", "line 9", "more than the 3 values");
    assertRefused(ABAQUS + ABAQUS, "line 10", "second *USER ELEMENT");
    assertRefused("1,1,1,1,5.0\n", "neither DMIG");
    String two = LARGE.replace("KAAX", "KB  ").replace("1.5", "9.5") + LARGE;
    assertRefused(two, "KB and KAAX", "stiffness=KB");
    options.put("stiffness", "kaax");
    assertMatrix(1.5e6, -200, 0.03, read(two).stiffness());
  }

  @Test
  void tooManyDegreesOfFreedomAreRefused() {
    assertRefused(
        IntStream.rangeClosed(1, 3001)
            .mapToObj(i -> "DMIG,K,%d,1,,%d,1,1.\n".formatted(i, i))
            .collect(Collectors.joining("", "DMIG,K,0,6,2\n", "")),
        "line 3002",
        "limit is 3000");
    assertRefused(ABAQUS.replace("1, LINEAR", "90000, LINEAR"), "line 2", "limit is 3000");
  }

  @Test
  void unitsAreNeverGuessed() {
    for (String units : List.of("", "mm", "mm,N", "N,", "kg,mm", "N,mm,s")) {
      options.put("units", units);
      assertRefused(LARGE, "N,mm");
    }
  }

  @Test
  void theNodeTablesOwnUnitWinsWithAWarning() throws IOException {
    assertEquals(List.of(), content(LARGE).findings());
    nodes = "Node;X [m];Y [m];Z [m]\n7;0,1;0,2;-0,05\n";
    options.put("offsetZ", "60 mm");
    FeFiles.Content content = content(LARGE);
    assertArrayEquals(
        new double[] {0.1, 0.2, 0.01}, content.model().nodes().getFirst().at().toArray(), 1e-15);
    assertMentions(content.findings().getFirst().message(), "read in m,", "matrix in mm");
  }

  @Test
  void badNodeTablesAreRefused() {
    Map.of(
            "node,x,y,z\n8,0,0,0\n", "no row for node 7",
            "node,x,y\n7,0,0\n", "no column z",
            "node,x,y,z\n7,0,,0\n", "row 2, column C",
            "node,x,y,z\n7.5,0,0,0\n", "not a node number",
            "node,x,y,z\n7,0,0,0\n7,1,0,0\n", "another position")
        .forEach(
            (table, words) -> {
              nodes = table;
              assertRefused(LARGE, "nodes.csv", words);
            });
  }

  /**
   * CalculiX 2.20 wrote the file from releng/crosschecks/calculix-block.inp, without condensing. So
   * a corner has the stiffness of one brick of 50 × 50 × 25 mm: ((λ + 2μ) 25 + μ 25 + μ 100) / 9.
   */
  @Test
  void calculixListsANodeForEachDirection() throws IOException {
    nodes = "node,x,y,z\n1,0,0,0\n7,300,0,0\n15,0,100,0\n21,300,100,0\n53,150,50,50\n";
    try (InputStream in = getClass().getResourceAsStream("/fe/calculix-block.mtx")) {
      FeFiles.Content content = content(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      assertEquals(new Dof(53, 2), content.model().dofs().get(13));
      double mu = 210e9 / 2.6;
      assertEquals((3.5 * mu * 0.025 + mu * 0.125) / 9, content.model().stiffness()[0][0], 1);
      assertEquals(
          List.of("fe-uncondensed"), content.findings().stream().map(Finding::code).toList());
    }
  }
}
