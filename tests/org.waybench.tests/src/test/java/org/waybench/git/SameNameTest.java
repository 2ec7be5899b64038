package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.PRESS;
import static org.waybench.git.Branches.conflicts;
import static org.waybench.git.Branches.edit;
import static org.waybench.git.Branches.find;
import static org.waybench.git.Branches.merge;
import static org.waybench.git.Branches.resolve;
import static org.waybench.git.Branches.set;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.git.Conflicts.Choice;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Phase;
import org.waybench.model.Variable;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;

class SameNameTest {
  private static final String STUDIES = Branches.text(Fixtures.example("press-studies"));

  /** Adds a copy of an element, with fresh ids. */
  private static String added(String text, String id, String name, String notes) {
    return edit(
        text,
        design -> {
          Element original = Elements.byId(design, id).orElseThrow();
          Element copy = Elements.copy(List.of(original)).getFirst();
          copy.setName(name);
          copy.setNotes(notes);
          Elements.children(original.eContainer(), original.eContainmentFeature()).add(copy);
        });
  }

  private static List<String> fixtures(String text) {
    return Elements.all(Branches.read(text).assembly()).stream()
        .filter(each -> Elements.label(each).startsWith("Fixture"))
        .map(each -> each.getName() + ": " + each.getNotes())
        .toList();
  }

  @Test
  void twoOfOneNameConflictInEveryList() {
    String withForce =
        edit(
            MILL,
            each ->
                each.getCarriage()
                    .getForces()
                    .add(Elements.named(WayFactory.eINSTANCE.createForce(), "Hose")));
    Set<String> kinds = new HashSet<>();
    for (String base : List.of(withForce, STUDIES)) {
      for (Element each : Elements.all(Branches.read(base).assembly())) {
        boolean listed = each.eContainer() != null && each.eContainmentFeature().isMany();
        if (listed
            && !(each instanceof Phase
                || each instanceof Variable
                || each instanceof EmbeddedMaterial)
            && kinds.add(each.eClass().getName())) {
          String ours = added(base, each.getId(), "Fixture", "ours");
          String theirs = added(base, each.getId(), "Fixture", "theirs");
          String merged = merge(base, ours, theirs);
          assertEquals(1, conflicts(merged).size(), conflicts(merged).toString());
          assertEquals(ours, resolve(merged, Choice.OURS));
          assertEquals(theirs, resolve(merged, Choice.THEIRS));
          assertEquals(
              List.of("Fixture: ours", "Fixture 2: theirs"),
              fixtures(resolve(merged, Choice.BOTH)));
          assertEquals(ours, merge(base, ours, added(base, each.getId(), "Fixture", "ours")));
        }
      }
    }
    assertTrue(
        kinds.containsAll(
            List.of("Mass", "Force", "Mount", "Bearing", "LoadCase", "Requirement", "Sweep")),
        kinds.toString());
  }

  @Test
  void whatWasMovedToARivalFollowsTheChoice() {
    String id = Branches.read(MILL).assembly().getBearings().getFirst().getId();
    UnaryOperator<String> side =
        notes ->
            edit(
                added(MILL, id, "Fixture", notes),
                each ->
                    each.getCarriage()
                        .getMounts()
                        .getFirst()
                        .setBearing(each.getBearings().getLast()));
    String ours = side.apply("ours");
    String theirs = side.apply("theirs");
    String merged = merge(MILL, ours, theirs);
    assertEquals(1, conflicts(merged).size(), conflicts(merged).toString());
    assertEquals(ours, resolve(merged, Choice.OURS));
    assertEquals(theirs, resolve(merged, Choice.THEIRS));
  }

  @Test
  void aRenamedElementIsNeverDeletedForItsName() {
    String table = find(Branches.read(MILL).assembly(), "Table").getId();
    String merged =
        merge(
            MILL,
            set(MILL, "Table.notes=old", "Table.name=Fixture"),
            added(MILL, table, "Fixture", "new"));
    assertEquals(1, conflicts(merged).size());
    assertEquals(List.of("Fixture: old", "Fixture 2: new"), fixtures(resolve(merged, Choice.OURS)));
    assertEquals(
        List.of("Fixture 2: old", "Fixture: new"), fixtures(resolve(merged, Choice.THEIRS)));
    assertThrows(InputException.class, () -> resolve(merged, Choice.BOTH));
  }

  @Test
  void aNameThatOneSideGaveTwiceIsItsOwnAffair() {
    String id = find(Branches.read(PRESS).assembly(), "Pressing").getId();
    String twice = added(PRESS, id, "Pressing", "again");
    assertEquals(set(twice, "clearance=0.3mm"), merge(PRESS, set(PRESS, "clearance=0.3mm"), twice));
  }
}
