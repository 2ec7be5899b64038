package org.waybench.git;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Conflict;
import org.waybench.model.ConflictEdit;
import org.waybench.model.Element;
import org.waybench.model.MissingContent;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.io.Document;

/** Stores the conflicts of a merge in the document, and resolves them. */
public final class Conflicts {
  private static final int ID_DIGITS = 6;

  /** How a conflict is resolved. */
  public enum Choice {
    OURS,
    THEIRS,
    /** Leaves the design as it is now, as after typing a third value. */
    KEEP,
    /** Of two elements of one name, keeps ours and adds theirs under a numbered name. */
    BOTH;

    /** The spelling in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Conflicts() {}

  /** Whether the conflict can be resolved in this way. */
  public static boolean offers(Conflict conflict, Choice choice) {
    return choice != Choice.BOTH
        || conflict.getEdits().stream().anyMatch(edit -> choice.id().equals(edit.getSide()));
  }

  /**
   * Makes the choice, and removes the conflict from its assembly.
   *
   * @throws InputException if the design no longer allows it; it may be half changed then
   */
  public static void resolve(Catalogue catalogue, Conflict conflict, Choice choice) {
    if (!offers(conflict, choice)) {
      throw new InputException(
          Elements.label(conflict) + ": there is no room for both. Choose ours, theirs or keep.");
    }
    Assembly assembly = (Assembly) conflict.eContainer();
    Map<Cell, String> edits = new LinkedHashMap<>();
    for (ConflictEdit edit : conflict.getEdits()) {
      if (choice.id().equals(edit.getSide())) {
        edits.put(
            new Cell(
                Objects.toString(edit.getElement(), ""), Objects.toString(edit.getField(), "")),
            Objects.toString(edit.getValue(), ""));
      }
    }
    try {
      List<Carriage> inRing =
          Axes.of(assembly).stream().filter(axis -> !Axes.ring(axis).isEmpty()).toList();
      Edits.apply(catalogue, assembly, edits);
      Axes.of(assembly).stream().filter(axis -> !inRing.contains(axis)).forEach(Axes::refuseRing);
      EcoreUtil.remove(conflict);
      adopt(catalogue, assembly);
    } catch (InputException e) {
      throw e.at(Elements.label(conflict));
    }
  }

  static void store(Assembly assembly, Clash clash) {
    Conflict conflict = WayFactory.eINSTANCE.createConflict();
    conflict.setName(clash.about());
    conflict.setBase(clash.base());
    conflict.setOurs(clash.ours().words());
    conflict.setTheirs(clash.theirs().words());
    store(conflict, Choice.OURS, clash.ours().edits());
    store(conflict, Choice.THEIRS, clash.theirs().edits());
    store(conflict, Choice.BOTH, clash.both());
    // The id follows from the content, so that the same merge always writes the same bytes.
    String seed = String.join("\n", clash.about(), conflict.getOurs(), conflict.getTheirs());
    do {
      seed = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8)).toString();
      conflict.setId("conflict-" + seed.substring(0, ID_DIGITS));
    } while (Elements.byId(assembly, conflict.getId()).isPresent());
    assembly.getConflicts().add(conflict);
  }

  private static void store(Conflict conflict, Choice choice, Map<Cell, String> edits) {
    edits.forEach(
        (cell, text) -> {
          ConflictEdit edit = WayFactory.eINSTANCE.createConflictEdit();
          edit.setSide(choice.id());
          edit.setElement(cell.id());
          edit.setField(cell.field());
          edit.setValue(text.isEmpty() ? null : text);
          conflict.getEdits().add(edit);
        });
  }

  /**
   * Reads the design back, which proves that it can be saved. A merge on a machine without a
   * plug-in has stored that type's content as text; here the plug-in may be installed.
   */
  private static void adopt(Catalogue catalogue, Assembly assembly) {
    Assembly read = catalogue.read("the result", Document.bytes(assembly)).whole().assembly();
    for (Element element : Elements.all(assembly)) {
      if (Elements.content(element).orElse(null) instanceof MissingContent text) {
        Elements.byId(read, element.getId())
            .flatMap(Elements::content)
            .filter(content -> !(content instanceof MissingContent))
            .ifPresent(content -> element.eSet(text.eContainmentFeature(), content));
      }
    }
  }
}
