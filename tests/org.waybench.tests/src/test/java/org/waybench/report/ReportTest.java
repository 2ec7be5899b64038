package org.waybench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.core.Product;
import org.waybench.core.results.Value;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.scene.Responses;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;

class ReportTest {
  @TempDir Path folder;

  private Path design(String... assignments) throws IOException {
    Path file = folder.resolve("block.way");
    Files.copy(
        Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/block.way"), file);
    for (String assignment : assignments) {
      Run run = run("set", file.toString(), assignment);
      assertEquals(0, run.status(), run.err());
    }
    return file;
  }

  private Path report(Path design, String name, int status) {
    Run run = run("report", design.toString(), "-o", folder.resolve(name).toString());
    assertEquals(status, run.status(), run.err());
    return folder.resolve(name);
  }

  /** The page is well-formed XML too, so a strict parser shows what is markup in it. */
  private static Element page(Path html) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(html.toFile())
        .getDocumentElement();
  }

  private static String text(Path report) throws Exception {
    if (report.toString().endsWith(".html")) {
      return page(report).getTextContent().replaceAll("\\s+", " ");
    }
    try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private static void assertInOrder(String text, String... parts) {
    int from = 0;
    for (String part : parts) {
      from = text.indexOf(part, from);
      assertTrue(from >= 0, () -> part + " is missing or out of order in " + text);
    }
  }

  private void git(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "commit.gpgsign=false"));
    command.addAll(List.of(arguments));
    assertEquals(0, new ProcessBuilder(command).directory(folder.toFile()).start().waitFor());
  }

  /** 4 kN on 20 × 50 mm is 4 MPa. */
  @ParameterizedTest
  @ValueSource(strings = {"r.html", "r.pdf"})
  void aFailingDesignIsReportedVerdictFirstAndAlwaysAlike(String name) throws Exception {
    Path design = design("atMost=2MPa");
    Path report = report(design, name, 1);
    assertInOrder(
        text(report),
        "The design fails.",
        "4 MPa at most 2 MPa fails, margin -100 %",
        "Waybench " + Product.VERSION,
        "Name Date Signature",
        "1. Inputs",
        "20 mm",
        "Work 4 kN",
        "2. Materials",
        "3. Results",
        "Pressure 1 MPa 4 MPa",
        "4. Plots",
        "5. Findings",
        "[requirement-missed]",
        "6. Methods");
    assertArrayEquals(
        Files.readAllBytes(report), Files.readAllBytes(report(design, "again-" + name, 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ball-guide-block",
        "briquette-press",
        "grinder-table-pad",
        "lined-table",
        "packer-slide",
        "milling-ball-guides"
      })
  void everyTypeAndAnAxisHaveTheirResultsFiguresSourcesAndMethods(String example) throws Exception {
    Path design = Fixtures.example(example);
    Path report = report(design, "r.html", 0);
    String text = text(report);
    Assembly assembly = Fixtures.CATALOGUE.read(design).assembly();
    Engine engine = new Engine(Fixtures.CATALOGUE);
    for (Value value : engine.solve(assembly).outcomes().getFirst().results().values()) {
      // The modes stand in a table of their own, under its headings.
      String label = Responses.isOfMode(value.output()) ? "" : value.output().label() + " ";
      assertInOrder(text, "3. Results", label + value.text(UnitSystem.METRIC), "4. Plots");
    }
    assembly
        .getMaterials()
        .forEach(
            material ->
                material
                    .getValues()
                    .forEach(
                        value ->
                            assertInOrder(
                                text, "2. Materials", value.getValue(), value.getSource())));
    engine
        .type(assembly.getBearings().getFirst())
        .solver()
        .methods()
        .forEach(method -> assertInOrder(text, "6. Methods", method));
    assertTrue(page(report).getElementsByTagName("svg").getLength() > 4);
    assertFalse(
        Pattern.compile("NaN|Infinity|could not be drawn")
            .matcher(Files.readString(report))
            .find());
  }

  @Test
  void defaultsAreMarkedAndGivenValuesAreNot() throws Exception {
    String text = text(report(Fixtures.example("ball-guide-block"), "r.html", 0));
    assertInOrder(text, "ballDiameter 6.35 mm Balls", "poisson 0.3 (default)");
  }

  @Test
  void namesAndNotesAreNoMarkup() throws Exception {
    String hostile = "</title></svg><script>alert(1)</script><img src=\"x\" onerror='y'> &amp; %s";
    Path design = folder.resolve("axis.way");
    Assembly assembly = Fixtures.CATALOGUE.read(Fixtures.example("milling-ball-guides")).assembly();
    Elements.all(assembly).forEach(element -> element.setName(hostile));
    assembly.setNotes("Note " + hostile);
    Files.write(design, org.waybench.model.io.Document.bytes(assembly));
    Element page = page(report(design, "r.html", 0));
    assertEquals(hostile, page.getElementsByTagName("h1").item(0).getTextContent());
    assertTrue(page.getTextContent().contains("Note " + hostile));
    NodeList all = page.getElementsByTagName("*");
    for (int i = 0; i < all.getLength(); i++) {
      Element element = (Element) all.item(i);
      assertFalse(List.of("script", "img", "link").contains(element.getTagName()));
      assertFalse(Stream.of("src", "href", "onerror").anyMatch(element::hasAttribute));
    }
  }

  @Test
  void thePdfEmbedsItsFontsAndSetsGreekCyrillicAndUmlauts() throws Exception {
    String name = "Führung Größe Οδηγός Направляющая µ ⌀ τ₀";
    String word = "w".repeat(3000);
    Path report =
        report(design("press.name=" + name, "pad.name=轴 film", "work.name=" + word), "r.pdf", 0);
    assertInOrder(text(report), name, "[U+8F74] film");
    assertTrue(text(report).replaceAll("[^w]", "").length() > word.length());
    try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
      for (COSName font : pdf.getPage(0).getResources().getFontNames()) {
        assertTrue(pdf.getPage(0).getResources().getFont(font).isEmbedded());
      }
    }
  }

  @Test
  void theCommitIsNamedAndChangesAreMarked() throws Exception {
    Path design = design();
    git("init", "-q", "-b", "main");
    git("add", "block.way");
    git("commit", "-q", "-m", "Add the block");
    String commit = Files.readString(folder.resolve(".git/refs/heads/main")).strip();
    assertInOrder(text(report(design, "r.html", 0)), "Git commit " + commit + " SHA-256");
    byte[] edited =
        Files.readString(design).replace("4 kN", "3 kN").getBytes(StandardCharsets.UTF_8);
    Path out = folder.resolve("unsaved.html");
    new Report(Fixtures.CATALOGUE, UnitSystem.METRIC).write(design, edited, out);
    assertInOrder(text(out), commit + ", modified: with unsaved edits", "Work 3 kN");
    Files.write(design, edited);
    assertInOrder(text(report(design, "r.html", 0)), commit + ", modified since this commit");
  }

  @Test
  void theDesignIsNeverReplaced() throws IOException {
    Path design = design();
    String before = Files.readString(design);
    Files.createSymbolicLink(folder.resolve("link.pdf"), design);
    Stream.of("block.way", "link.pdf", "r.txt", "missing/r.pdf")
        .forEach(name -> report(design, name, 2));
    assertEquals(before, Files.readString(design));
    Path misnamed = Files.copy(design, folder.resolve("design.html"));
    assertEquals(before, Files.readString(report(misnamed, "design.html", 2)));
  }

  @Test
  void aLongCycleKeepsItsGoverningPhase() throws Exception {
    Path design = Files.copy(Fixtures.example("thk-horizontal"), folder.resolve("long.way"));
    StringBuilder table = new StringBuilder("phase,duration [s],speed [m/s],forceY [N]\n");
    for (int i = 0; i < 500; i++) {
      table.append(i == 321 ? "Peak,1,0.1,900\n" : "Step " + i + ",1,0.1," + i % 7 * 10 + "\n");
    }
    Path cycle = Files.writeString(folder.resolve("cycle.csv"), table);
    assertEquals(0, run("cycle", design.toString(), "--import", cycle.toString()).status());
    Path report = report(design, "r.html", run("solve", design.toString()).status());
    assertInOrder(
        text(report),
        "of 500 phases",
        "Peak 1 s",
        "900 N",
        "3. Results",
        "Radial loads",
        "Peak",
        "lowest or highest");
    assertTrue(page(report).getElementsByTagName("tr").getLength() < 300);
  }
}
