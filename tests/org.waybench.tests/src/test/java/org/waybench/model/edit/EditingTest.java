package org.waybench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.waybench.Messages.assertRefused;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.materials.Libraries;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.io.Document;

class EditingTest {
  private final Assembly assembly = Blocks.read(Blocks.TEXT).assembly();
  private final Bearing pad = assembly.getBearings().getFirst();

  private Slot at(String path) {
    return Slot.at(assembly, path);
  }

  @Test
  void pathsGoByNameIdOrBareParameter() {
    assertEquals(at("width"), at("Pad.width"));
    assertEquals("work.load", at("Work.load").path());
    assertRefused(() -> at("load"), "ambiguous", "idle.load, work.load");
    assertRefused(() -> at("widht"), "Did you mean width?");
    assertRefused(() -> at("Wrok.load"), "Did you mean Work?");
  }

  @Test
  void aRefusedValueChangesNothing() {
    assertRefused(() -> at("width").set("-1 mm"), "width: ", "above 0 mm");
    assertRefused(() -> at("pads").set("1.5"), "whole number");
    assertRefused(() -> at("finish").set("grund"), "Did you mean ground?");
    assertEquals(Blocks.TEXT, new String(Document.bytes(assembly), StandardCharsets.UTF_8));
  }

  @Test
  void aValueClearsTheOneItReplacesInItsOwnCaseOnly() {
    at("Idle.mass").set("5kg");
    assertEquals("", at("Idle.load").text());
    assertEquals("4 kN", at("Work.load").text());
  }

  @Test
  void copiesHaveFreshIdsAndReferToEachOther() {
    List<Element> copies = Elements.copy(List.of(pad, assembly.getCases().getFirst()));
    assertNotEquals(pad.getId(), copies.getFirst().getId());
    assertSame(copies.getFirst(), ((LoadCase) copies.getLast()).getBearing());
    assertEquals("20 mm", Slot.find(copies.getFirst(), "width").orElseThrow().text());
    assertSame(pad, ((LoadCase) Elements.copy(assembly.getCases()).getFirst()).getBearing());
  }

  @Test
  void deletingTakesAlongWhatWouldDangle() {
    assembly.getRequirements().getFirst().setSubject(assembly.getCases().getLast());
    Elements.delete(pad);
    assertEquals(List.of(assembly), Elements.all(assembly));
  }

  @Test
  void embeddedValuesStayUntilNothingNamesThem() {
    at("material").set("moglice");
    Embedding.sync(assembly, Fixtures.CATALOGUE::libraries);
    Embedding.sync(assembly, () -> new Libraries(List.of(), List.of()));
    assertEquals(
        Optional.of(Fixtures.CATALOGUE.libraries().get("moglice")),
        Embedding.find(assembly, "moglice"));
    at("material").set("");
    Embedding.sync(assembly, Fixtures.CATALOGUE::libraries);
    assertEquals(List.of(), assembly.getMaterials());
  }
}
