package org.waybench.engine.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;

/** The table is that of releng/crosschecks/star_table.py: four springs of 1000 N/µm. */
class StructureCommandTest {
  private static final Path FE =
      Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/fe");
  private static final String MATRIX = FE.resolve("star-table.pch").toString();
  private static final String NODES = FE.resolve("star-nodes.csv").toString();

  private Path design;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    design = Files.copy(Fixtures.example("milling-ball-guides"), folder.resolve("x.way"));
  }

  private static Fixtures.Run run(String command, Path file, String... rest) {
    return Fixtures.run(
        Stream.concat(Stream.of(command, file.toString()), Stream.of(rest)).toArray(String[]::new));
  }

  private static String out(String command, Path file, String... rest) {
    Fixtures.Run run = run(command, file, rest);
    assertTrue(run.status() < 2, run.err());
    return run.out();
  }

  private static String embed(Path file, String option) {
    return out("structure", file, "--carriage", MATRIX, "--nodes", NODES, "units=N,mm", option);
  }

  private static String checksum() throws Exception {
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of(MATRIX))));
  }

  private double stiffness() {
    JsonObject json =
        JsonParser.parseString(out("solve", design, "--format=json"))
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    return json.getAsJsonArray("cases")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("results")
        .getAsJsonObject("stiffnessZ")
        .get("value")
        .getAsDouble();
  }

  private Path branch(String name) throws IOException {
    return Files.copy(design, design.resolveSibling(name));
  }

  @Test
  void theTableActsInSeriesWithTheBearingsUntilItIsRemoved() throws IOException {
    out("set", design, "toolX=0mm", "toolY=0mm");
    String before = Files.readString(design);
    double rigid = stiffness();
    String text = embed(design, "--format=text");
    assertTrue(text.matches("(?s).*Block 3 +300 mm +-225 mm +0 mm +node 3 +0 mm.*"), text);
    assertEquals(text, out("structure", design));
    Fixtures.assertNear(1 / (1 / rigid + 1 / 4e9), stiffness(), 0.01);
    out("structure", design, "--remove", "carriage");
    assertEquals(before, Files.readString(design));
    assertEquals("The design has no imported table or bed.\n", out("structure", design));
  }

  @Test
  void aBedIsMatchedAlongTheRailsAndRemoved() throws IOException {
    out("set", design, "toolX=0mm", "toolY=0mm");
    double rigid = stiffness();
    // Each rail has a node every 300 mm, with springs to the ground.
    StringBuilder cards = new StringBuilder("DMIG,KAAX,0,6,2\n");
    StringBuilder nodes = new StringBuilder("node,x,y,z\n");
    for (int i = 0; i < 14; i++) {
      nodes.append("%d,%d,%d,0\n".formatted(i + 1, 300 * (i / 2) - 900, i % 2 * 450 - 225));
      for (int component = 1; component <= 6; component++) {
        cards.append(
            "DMIG,KAAX,%1$d,%2$d,,%1$d,%2$d,%3$s\n"
                .formatted(i + 1, component, component > 3 ? 1e10 : 1e6));
      }
    }
    Path matrix = Files.writeString(design.resolveSibling("bed.pch"), cards);
    Path table = Files.writeString(design.resolveSibling("bed.csv"), nodes);
    String text = out("structure", design, "--bed=" + matrix, "--nodes=" + table, "units=N,mm");
    assertTrue(text.matches("(?s)Imported bed.*Block 4 [^\n]*7 nodes from 1 to 13.*"), text);
    assertTrue(stiffness() < 0.9 * rigid);
    out("structure", design, "--remove", "bed");
    assertEquals(rigid, stiffness());
  }

  @Test
  void jsonAndCsvAreInSiUnits() throws Exception {
    JsonObject table =
        JsonParser.parseString(embed(design, "--format=json"))
            .getAsJsonObject()
            .getAsJsonArray("structures")
            .get(0)
            .getAsJsonObject();
    assertEquals(checksum(), table.get("sha256").getAsString());
    JsonObject tool = table.getAsJsonArray("match").get(4).getAsJsonObject();
    assertEquals("node 5", tool.get("nodes").getAsString());
    assertEquals(Math.hypot(Math.hypot(0.1, 0.08), 0.38), tool.get("lever").getAsDouble(), 1e-6);
    assertTrue(out("structure", design, "--format=csv").contains("table,Block 1,0.3,0.225,"));
  }

  @Test
  void aRefusalLeavesTheDesign() throws IOException {
    assertRefused("units=N,mm", "--carriage", MATRIX, "--nodes", NODES);
    assertRefused("--nodes TABLE", "--carriage", MATRIX, "units=N,mm");
    assertRefused("is unchanged", "--carriage", MATRIX, "--nodes", NODES, "units=N,m");
    assertRefused("is unchanged", "--bed", MATRIX, "--nodes", NODES, "units=N,mm");
    assertRefused("only one", "--bed", MATRIX, "--carriage", MATRIX);
    assertRefused("belong to an import", "units=N,mm");
    assertRefused("no imported bed", "--remove", "bed");
    assertRefused("carriage or bed", "--remove", "all");
  }

  @Test
  void aDiffNamesTheSourceAndItsChecksum() throws Exception {
    Path base = branch("base.way");
    embed(design, "offsetZ=0mm");
    String diff = out("diff", base, design.toString());
    String words = "\"star-table.pch\" (SHA-256 " + checksum().substring(0, 12);
    assertTrue(diff.contains("table matrix not given -> " + words), diff);
    assertFalse(diff.contains("crc32"), diff);
  }

  @Test
  void aMatrixMergesAsOneValue() throws IOException {
    Path base = branch("base.way");
    Path theirs = branch("theirs.way");
    Path edited = branch("edited.way");
    embed(design, "offsetZ=0mm");
    embed(theirs, "offsetZ=1mm");
    out("set", edited, "driveZ=-50mm");
    assertEquals(0, run("merge", base, edited.toString(), design.toString()).status());
    assertTrue(out("structure", edited).contains("star-table.pch"));
    Fixtures.Run merge = run("merge", base, design.toString(), theirs.toString());
    assertEquals(1, merge.status());
    String conflict = out("resolve", design);
    assertEquals(2, conflict.split("SHA-256", -1).length - 1, conflict);
    assertTrue(conflict.length() < 600, conflict);
    out("resolve", design, "all=theirs");
    assertEquals(out("structure", theirs), out("structure", design));
  }

  private void assertRefused(String cause, String... arguments) throws IOException {
    String before = Files.readString(design);
    Fixtures.Run run = run("structure", design, arguments);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
    assertEquals(before, Files.readString(design));
  }
}
