package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

class QuietFilesTest {
  @ParameterizedTest
  @MethodSource("org.waybench.git.Branches#examples")
  void savingChangesNoByteAndAnEditOneLine(Path example) {
    for (String end : List.of("\n", "\r\n")) {
      String text = Branches.text(example).replace("\r\n", "\n").replace("\n", end);
      assertEquals(text, Branches.set(text));
      assertEquals(text, Branches.merge(text, text, text));
      Document document = Branches.read(text);
      for (Element element : Elements.all(document.assembly())) {
        for (Slot slot : Slot.of(element)) {
          EStructuralFeature feature =
              slot.holder().eClass().getEStructuralFeature(slot.parameter().name());
          Object old = slot.holder().eGet(feature);
          if (old != null || feature.getName().equals("notes") || end.equals("\n")) {
            slot.holder().eSet(feature, "edited\ntwice");
            String saved = new String(document.bytes(), StandardCharsets.UTF_8);
            if (feature.getEAnnotation("urn:waybench:format") != null
                && text.contains("formatVersion=\"1\"")) {
              // An attribute of a later format raises the file's version too.
              saved = saved.replace("formatVersion=\"2\"", "formatVersion=\"1\"");
            }
            assertEquals(1, changedLines(text, saved), slot.path());
            assertFalse(saved.replace(end, "").contains("\n"));
            slot.holder().eSet(feature, old);
          }
        }
      }
    }
  }

  /** The most lines that either text has between their common start and their common end. */
  private static int changedLines(String one, String other) {
    List<String> first = new ArrayList<>(List.of(one.split("\n")));
    List<String> second = new ArrayList<>(List.of(other.split("\n")));
    for (int pass = 0; pass < 2; pass++) {
      while (!first.isEmpty() && !second.isEmpty() && first.getLast().equals(second.getLast())) {
        first.removeLast();
        second.removeLast();
      }
      Collections.reverse(first);
      Collections.reverse(second);
    }
    return Math.max(first.size(), second.size());
  }
}
