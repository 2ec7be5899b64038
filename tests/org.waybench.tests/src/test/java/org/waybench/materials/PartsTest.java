package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.cli.internal.Waybench;
import org.waybench.engine.Catalogue;

/** Expected figures are those on the catalogue pages that the parts name. */
class PartsTest {
  private static final Libraries INSTALLED = Fixtures.CATALOGUE.libraries();

  @TempDir Path folder;

  private static RailBlock block(String key) {
    return RailBlock.of(INSTALLED.get(key));
  }

  private static Library library(String table) {
    byte[] bytes = table.getBytes(StandardCharsets.UTF_8);
    return Library.read("acme", "Acme", "1", "t.csv", bytes, Property.STANDARD);
  }

  private static String run(String table, String... arguments) {
    Libraries libraries = new Libraries(List.of(library(table)), List.of());
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertEquals(
        0,
        Waybench.run(new Catalogue(id -> true, () -> libraries), out, out, arguments),
        text::toString);
    return text.toString();
  }

  @Test
  void everyBlockHasItsOrigin() {
    List<RailBlock> all =
        INSTALLED.called("standard-parts").getFirst().materials().stream()
            .map(RailBlock::of)
            .toList();
    assertEquals(255, all.size());
    assertEquals(107, all.stream().filter(each -> each.element().equals("roller")).count());
    for (PartText text : List.of(PartText.MAKER, PartText.EDITION, PartText.PAGE)) {
      assertTrue(all.stream().noneMatch(each -> each.text(text).isEmpty()), text.id());
    }
  }

  @Test
  void aClassBelongsToItsSeriesAndSize() {
    PreloadClass medium = block("HGH35CA").preloadClass("ZA");
    assertEquals(0.07 * 64600, medium.force(), 1e-6);
    assertEquals(830e6, medium.stiffness());
    assertEquals(150e-6 / 0.5, medium.slopeLimitAcross(), 1e-12);
    assertEquals(0.05 * 16270, block("EGH25CA").preloadClass("ZA").force(), 1e-6);
    assertEquals(0.05 * 223e3, block("MXG45").preloadClass("T2").force(), 1e-6);
    assertEquals(29e-6, block("SHS35C").preloadClass("C0").interference());
    assertEquals(30e-6, block("R1853 FLS 45").preloadClass("C2").slopeLimitAlong());
    assertEquals(1 / 1.28, block("MH35").directions().lateral(), 1e-9);
    assertTrue(block("MH30").directions().areEqual());
    assertRefused(() -> block("SHS15C").preloadClass("C0"), "normal, C1.");
  }

  @Test
  void oneNameInTwoEditionsIsTwoParts() {
    assertEquals(50200, block("thk-hsr35la").dynamicRating());
    assertEquals(65000, block("thk-hsr35la-511ru").dynamicRating());
    assertRefused(() -> INSTALLED.get("HSR35LA"), "fits 2 parts");
  }

  @Test
  void aBallGuideGivesNoWrongLife() {
    for (String part : List.of("part=RGH35CA", "part=SNR35R")) {
      Fixtures.Run run = Fixtures.run("calc", "ball-guide", part, "load=1kN");
      assertTrue(
          run.status() != 0 && (run.out() + run.err()).contains("a profile rail"), run.out());
    }
    String out =
        Fixtures.run("calc", "ball-guide", "part=EGH25CA", "preloadClass=ZA", "load=0N").out();
    assertTrue(out.contains("813.5 N") && out.contains("has 4 rows"), out);
  }

  @Test
  void partsFindsByWords() {
    String json = Fixtures.run("parts", "hiwin", "ROLLER", "35", "--format=json").out();
    assertEquals(4, JsonParser.parseString(json).getAsJsonArray().size());
    assertTrue(
        Fixtures.run("parts", "egh25ca", "--format=csv").out().contains("25.0,16270.0,50000.0"));
  }

  @Test
  void aCompanyPacksAndUsesItsOwnPart() throws IOException {
    String table = folder.resolve("t.csv").toString();
    Path jar = folder.resolve("acme.jar");
    Fixtures.run("materials", "template", "--parts", "-o", table);
    assertEquals("", Fixtures.run("materials", "pack", table, "-o", jar.toString()).err());
    String packed;
    try (JarFile file = new JarFile(jar.toFile())) {
      byte[] bytes = file.getInputStream(file.getEntry("data/acme.csv")).readAllBytes();
      packed = new String(bytes, StandardCharsets.UTF_8).replace("A-0815", "0815");
    }
    assertTrue(run(packed, "parts", "0815").contains("84.50"));
    Path design = folder.resolve("a.way");
    run(packed, "calc", "ball-guide", "part=AB25", "load=1kN", "--save", design.toString());
    assertTrue(Files.readString(design).contains("part=\"acme-ab25\""));
    Path before = Files.copy(design, folder.resolve("before.way"));
    String update = run(packed.replace("0815", "815"), "materials", "update", design.toString());
    assertTrue(update.matches("(?s).*Stock number +0815 +815.*"), update);
    String diff = Fixtures.run("diff", before.toString(), design.toString(), "--format=json").out();
    assertTrue(diff.contains("0815") && !diff.contains("restated"), diff);
  }

  @Test
  void faultsNameRowAndColumn() {
    String table = Template.partsText();
    assertRefused(() -> library(table.replace(",ball,", ",bal,")), "row 2, column L (element)");
    assertRefused(() -> library(table.replace(",acme-ab,", ",acme-b,")), "Did you mean acme-ab?");
    assertRefused(() -> library(table.replace("p.7,P2", "p.7,P3")), "P3 needs exactly one");
    assertRefused(() -> library(table.replace("p.7,P2", "p.7,")), "belongs to a preload class");
  }
}
