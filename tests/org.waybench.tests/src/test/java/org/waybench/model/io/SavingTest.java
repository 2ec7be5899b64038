package org.waybench.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;
import static org.waybench.Messages.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.BlockSolver;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.engine.BearingType;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

class SavingTest {
  @TempDir Path folder;

  private static String edited(String text, String path, String value) {
    Document document = Blocks.read(text);
    Slot.at(document.assembly(), path).set(value);
    return Blocks.saved(document);
  }

  @Test
  void writesTheCanonicalForm() {
    assertEquals(
        Blocks.TEXT,
        new String(Document.bytes(Blocks.read(Blocks.TEXT).assembly()), StandardCharsets.UTF_8));
  }

  @Test
  void anUnchangedFileKeepsItsBytesHoweverItIsLaidOut() {
    String text = Blocks.TEXT.replaceAll("\n +", " ").replace('"', '\'');
    assertEquals(text, Blocks.saved(Blocks.read(text)));
  }

  @Test
  void oneEditIsOneLine() {
    assertEquals(Blocks.with("20 mm", "0.025 in"), edited(Blocks.TEXT, "width", "0,025in"));
    assertEquals(Blocks.with("\"1 kN\"", "\"0\""), edited(Blocks.TEXT, "Idle.load", "0"));
    assertEquals(
        Blocks.with("50 mm\"\n", "50 mm\"\n        pads=\"1\"\n"),
        edited(Blocks.TEXT, "pads", "1"));
  }

  @Test
  void keepsLineEndsAndByteOrderMark() {
    UnaryOperator<String> windows = text -> "\uFEFF" + text.replace("\n", "\r\n");
    assertEquals(
        windows.apply(Blocks.with("20 mm", "21 mm")),
        edited(windows.apply(Blocks.TEXT), "width", "21mm"));
  }

  @Test
  void keepsComments() {
    String text =
        Blocks.with("  <cases", "  <!-- $1 per <drawing> 7 -->\n  <cases")
            .replace("<way:A", "<!-- Top -->\n<way:A");
    assertEquals(text.replace("20 mm", "21 mm"), edited(text, "width", "21mm"));
    assertMentions(edited(Blocks.TEXT + "<!-- End -->", "width", "21mm"), "<!-- End -->");
  }

  @Test
  void anyPrintableTextComesBack() {
    String notes = " <a href=\"x\">&amp; ]]> --> Ø 𝜀\r\n>>>>>>> b\t";
    assertEquals(
        notes,
        Blocks.read(edited(Blocks.TEXT, "Pad.notes", notes))
            .whole()
            .assembly()
            .getBearings()
            .getFirst()
            .getNotes());
  }

  @Test
  void referencesGoByIdNotByPosition() {
    Document document = Blocks.read(Blocks.TEXT);
    BearingType type = Fixtures.CATALOGUE.type(BlockSolver.TYPE);
    document
        .assembly()
        .getBearings()
        .move(0, type.addBearing(document.assembly(), "New", type.example()));
    assertEquals(
        "Pad",
        Blocks.read(Blocks.saved(document))
            .whole()
            .assembly()
            .getCases()
            .getFirst()
            .getBearing()
            .getName());
  }

  @Test
  void aMissingTypeSurvivesEditCopyAndSave() {
    String text =
        Blocks.with("version=\"2\"/>", "version='9' ><rib  n=\"&#65;>\"/><!-- c -->t</design>")
            .replace("test-block", "other");
    assertEquals(text.replace("\"Pad\"", "\"Shoe\""), edited(text, "Pad.name", "Shoe"));

    Assembly original = Blocks.read(text).whole().assembly();
    Assembly other = Elements.newAssembly("Other");
    other.getBearings().add((Bearing) Elements.copy(original.getBearings()).getFirst());
    String saved = new String(Document.bytes(other), StandardCharsets.UTF_8);
    assertMentions(saved, text.substring(text.indexOf("<design"), text.indexOf("</bearings>")));
    assertEquals(List.of(), Blocks.read(saved).problems());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\1b", "\0", "\uFFFF"})
  void aControlCharacterLeavesTheFileWhole(String name) throws IOException {
    assertNotSaved(assembly -> assembly.setName(name), "control character");
  }

  @Test
  void aDanglingReferenceLeavesTheFileWhole() throws IOException {
    assertNotSaved(assembly -> assembly.getBearings().clear(), "lacks its bearing");
  }

  private void assertNotSaved(Consumer<Assembly> edit, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), Blocks.TEXT);
    Document document = Fixtures.CATALOGUE.read(file);
    edit.accept(document.assembly());
    assertRefused(() -> document.save(file), cause);
    assertEquals(Blocks.TEXT, Files.readString(file));
    assertEquals(1, folder.toFile().list().length);
  }
}
