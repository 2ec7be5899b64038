package org.waybench.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;
import static org.waybench.Messages.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.BlockSolver;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.internal.FormatMigrations;
import org.waybench.model.io.internal.WayReader;

class ReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      width= | widht= | Did you mean width?
      bearing="pad" | bearing="gone" | has the id "gone"
      bearing="pad" | bearing="other.way#pad" | has the id "other.way#pad"
      bearing="pad" | bearing="press" | no Bearing
      id="work" | id="idle" | used twice
      formatVersion="1" | formatVersion="99" | newer Waybench
      formatVersion="1" | formatVersion="x" | whole number
      version="2" | version="3" | newer plug-in
      name="Pad" | href="other.way#pad" | no attribute "href"
      name="Press" | xsi:schemaLocation="urn:waybench:way other.ecore" | xsi:schemaLocation
      test-block:Block | test-block:Conditions | is no Design
      <requirements | <requirement | Did you mean requirements?
      </bearings> | stray</bearings> | belongs nowhere
      """)
  void whatIsNotUnderstoodHasItsLineAndMakesTheFileReadOnly(
      String part, String fault, String cause) {
    Document document = Blocks.read(Blocks.with(part, fault));
    assertMentions(
        document.problems().getFirst(), "block.way:" + Blocks.lineOf(part) + ": ", cause);
    assertEquals(2, document.assembly().getCases().size());
    assertRefused(document::bytes, cause);
  }

  @Test
  void refusesADoctype() {
    assertRefused(
        () ->
            Blocks.read(
                Blocks.with("<way:A", "<!DOCTYPE a [<!ENTITY e SYSTEM \"other.txt\">]>\n<way:A")),
        "block.way:2:",
        "DOCTYPE");
  }

  @Test
  void refusesConflictMarkers() {
    assertRefused(
        () -> Blocks.read(Blocks.with("  <cases", "<<<<<<< HEAD\n  <cases")),
        "block.way:" + Blocks.lineOf("<cases") + ":",
        "conflict markers");
  }

  @Test
  void refusesAFileCutOffAnywhere() {
    for (int length = 0; length < Blocks.TEXT.strip().length(); length += 7) {
      String text = Blocks.TEXT.substring(0, length);
      assertRefused(() -> Blocks.read(text), "block.way:", length == 0 ? "empty" : "cut off");
    }
  }

  @Test
  void refusesOtherFiles() {
    assertRefused(() -> Blocks.read("<html/>"), "not a Waybench design");
    assertRefused(() -> Blocks.read("a,b"), "not a Waybench design");
    assertRefused(
        () -> Blocks.read(Blocks.with("</bearings>", "<a>".repeat(40))), "levels of nesting");
  }

  @Test
  void takesALegacyEncodingOnlyWhereItIsDeclared() {
    String text = Blocks.with("Press", "Größe");
    byte[] declared = text.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
    assertEquals("Größe", Fixtures.CATALOGUE.read("a", declared).assembly().getName());
    assertRefused(
        () -> Fixtures.CATALOGUE.read("a", text.getBytes(StandardCharsets.ISO_8859_1)),
        "a:" + Blocks.lineOf("Press") + ":",
        "UTF-8");
  }

  @Test
  void migratesAnOlderTypeVersion() {
    String old =
        Blocks.TEXT.replace("width=", "breadth=").replace("version=\"2\"", "version=\"1\"");
    Document document = Blocks.read(old);
    assertEquals(old, Blocks.saved(document));
    Slot.at(document.assembly(), "length").set("60 mm");
    assertEquals(Blocks.with("50 mm", "60 mm"), Blocks.saved(document));
  }

  @Test
  void migratesAnOlderFormatStepByStep() {
    FormatMigrations steps =
        new FormatMigrations(
            List.of(
                root -> root.setAttribute("name", root.getAttribute("name") + " 2"),
                root -> root.setAttribute("name", root.getAttribute("name") + " 3")));
    Map.of("1", "Press 2 3", "2", "Press 3", "3", "Press")
        .forEach(
            (version, name) -> {
              String text = Blocks.with("formatVersion=\"1", "formatVersion=\"" + version);
              WayReader.Reading reading =
                  WayReader.read("a", text, Fixtures.CATALOGUE::findType, steps);
              assertEquals(List.of(), reading.problems());
              assertEquals(name, reading.assembly().getName());
              assertEquals("3", reading.assembly().getFormatVersion());
            });
  }

  @Test
  void aTypeMayNotSubclassBearingOrHoldAReference() throws IOException {
    String ecore =
        Files.readString(
            Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/test-block.ecore"));
    String reference =
        "<eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"r\" eType=\"#//Block\"/></eClassifiers>";
    for (String faulty :
        List.of(
            ecore.replace("#//Design", "#//Bearing"),
            ecore.replace("</eClassifiers>", reference))) {
      EPackage model = TypeModels.load(BlockSolver.TYPE, faulty.getBytes(StandardCharsets.UTF_8));
      assertRefused(
          () -> TypeModels.subclass(model, WayPackage.Literals.DESIGN), "one subclass of Design");
    }
  }
}
