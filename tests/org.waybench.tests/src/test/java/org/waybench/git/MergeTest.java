package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.PRESS;
import static org.waybench.git.Branches.canonical;
import static org.waybench.git.Branches.conflicts;
import static org.waybench.git.Branches.delete;
import static org.waybench.git.Branches.duplicate;
import static org.waybench.git.Branches.edit;
import static org.waybench.git.Branches.find;
import static org.waybench.git.Branches.merge;
import static org.waybench.git.Branches.resolve;
import static org.waybench.git.Branches.set;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.git.Conflicts.Choice;
import org.waybench.model.edit.Elements;

class MergeTest {
  /** The sides have one conflict, whichever is ours, and each choice gives back that side. */
  private static String contested(String base, String ours, String theirs) {
    for (List<String> sides : List.of(List.of(ours, theirs), List.of(theirs, ours))) {
      String merged = merge(base, sides.get(0), sides.get(1));
      assertEquals(1, conflicts(merged).size(), conflicts(merged).toString());
      assertEquals(canonical(sides.get(0)), resolve(merged, Choice.OURS));
      assertEquals(canonical(sides.get(1)), resolve(merged, Choice.THEIRS));
    }
    return conflicts(merge(base, ours, theirs)).getFirst();
  }

  private static String moved(String text, int to, int from) {
    return edit(text, each -> each.getCarriage().getCycle().getPhases().move(to, from));
  }

  @Test
  void neighbouringParametersMerge() {
    assertEquals(
        set(PRESS, "clearance=0.3mm", "roughness=0.4um"),
        merge(PRESS, set(PRESS, "clearance=0.3mm"), set(PRESS, "roughness=0.4um")));
  }

  @Test
  void twoAddedLoadCasesMerge() {
    assertEquals(
        duplicate(duplicate(PRESS, "Pressing", "a"), "a", "b"),
        merge(PRESS, duplicate(PRESS, "Pressing", "a"), duplicate(PRESS, "Pressing", "b")));
  }

  @Test
  void aValueChangedTwiceIsNamedWithAllThree() {
    String conflict =
        contested(PRESS, set(PRESS, "clearance=0.3mm"), set(PRESS, "clearance=0.25mm"));
    assertTrue(
        conflict.endsWith(" of bearing \"Ram guide\" | 0.36 mm | 0.3 mm | 0.25 mm"), conflict);
    contested(PRESS, set(PRESS, "Ram guide.notes=a <b>\n\"c\""), set(PRESS, "Ram guide.notes="));
  }

  @Test
  void anotherUnitIsNoConflict() {
    String ours = set(PRESS, "clearance=0.3mm");
    assertEquals(ours, merge(PRESS, ours, set(PRESS, "clearance=300um")));
    assertEquals(ours, merge(PRESS, set(PRESS, "clearance=360um"), ours));
    assertEquals(ours, merge(PRESS, ours, set(PRESS, "clearance=360um")));
  }

  @Test
  void alternativesThatExcludeEachOtherAreOneConflict() {
    String eccentric = set(PRESS, "Pressing.eccentricity=0.8");
    String conflict = contested(PRESS, set(PRESS, "Pressing.load=20kN"), eccentric);
    assertTrue(conflict.contains("20 kN") && conflict.contains("0.8"), conflict);
    String neither = set(PRESS, "Pressing.load=");
    contested(neither, PRESS, set(neither, "Pressing.eccentricity=0.8"));
  }

  @Test
  void aDeletionMeetsAnEditOrANewUse() {
    String noCase = delete(PRESS, "Pressing");
    String faster = set(PRESS, "Pressing.speed=2m/s");
    assertTrue(contested(PRESS, noCase, faster).contains("1.2 -> 2 m/s"));
    String noBearing = set(delete(PRESS, "Ram guide"));
    contested(PRESS, noBearing, faster);
    assertTrue(
        contested(PRESS, noBearing, duplicate(PRESS, "Pressing", "new"))
            .contains("used by load case \"new\""));
    contested(
        PRESS,
        noCase,
        edit(PRESS, a -> a.getRequirements().getFirst().setSubject(find(a, "Pressing"))));
    contested(MILL, set(delete(MILL, "Table axis")), duplicate(MILL, "Rapid", "new"));
    contested(MILL, delete(MILL, "Duty cycle"), moved(MILL, 0, 6));
    assertEquals(
        set(noCase, "clearance=0.3mm"), merge(PRESS, set(PRESS, "clearance=0.3mm"), noCase));
  }

  @Test
  void aMaterialIsNeverHalfOfEachUpdate() {
    String conflict =
        contested(PRESS, PRESS.replace("11.4 mm", "11.2 mm"), PRESS.replace("870 kg", "880 kg"));
    assertTrue(conflict.contains("11.2 mm") && conflict.contains("880 kg"), conflict);
  }

  @Test
  void materialsFollowTheirUse() {
    String thin = set(PRESS, "lubricant=iso-vg-46");
    contested(PRESS, thin, set(PRESS, "lubricant=iso-vg-68"));
    String second = duplicate(PRESS, "Ram guide", "second");
    String merged = merge(PRESS, thin, second);
    assertEquals(List.of(), conflicts(merged));
    assertEquals(2, Branches.read(merged).assembly().getMaterials().size());
    assertEquals(set(thin, "clearance=0.3mm"), merge(PRESS, set(PRESS, "clearance=0.3mm"), thin));
  }

  @Test
  void aMaterialStaysForTheListOfAStudy() {
    String listing = Branches.text(Fixtures.example("press-studies"));
    String base = set(listing, "friction-lubricant.values=iso-vg-46; iso-vg-68");
    String ours = set(base, "lubricant=iso-vg-46");
    assertFalse(ours.contains("iso-vg-100"));
    String theirs = set(base, "friction-lubricant.values=iso-vg-46; iso-vg-68; iso-vg-100");
    assertTrue(merge(base, ours, theirs).contains("key=\"iso-vg-100\""));
  }

  @Test
  void theirEmbeddedValuesOutliveAnEditWhileTheConflictIsOpen() {
    String theirs = set(PRESS, "lubricant=iso-vg-68").replace("\"68 mm", "\"67 mm");
    String edited = set(merge(PRESS, set(PRESS, "lubricant=iso-vg-46"), theirs), "clearance=0.3mm");
    assertTrue(resolve(edited, Choice.THEIRS).contains("\"67 mm"));
  }

  @Test
  void twoCarriagesAreRivals() {
    String base = delete(MILL, "Table axis");
    UnaryOperator<String> build =
        id ->
            edit(
                MILL,
                assembly -> {
                  Elements.all(assembly.getCarriage())
                      .forEach(each -> each.setId(id + each.getId()));
                  Branches.duplicate(find(assembly, "Static safety"), id);
                  assembly.getRequirements().getLast().setSubject(assembly.getCarriage());
                });
    assertTrue(
        contested(base, build.apply("a"), build.apply("b")).startsWith("carriage of design"));
    contested(MILL, build.apply("a"), set(MILL, "Table.mass=500kg"));
  }

  @Test
  void phasesMergeUnlessTheirOrderIsOpen() {
    String ours = duplicate(MILL, "Roughing", "a");
    assertEquals(duplicate(ours, "Rapid", "b"), merge(MILL, ours, duplicate(MILL, "Rapid", "b")));
    assertEquals(moved(ours, 0, 7), merge(MILL, ours, moved(MILL, 0, 6)));
    String merged = merge(MILL, ours, duplicate(MILL, "Roughing", "b"));
    assertEquals(duplicate(ours, "a", "b"), resolve(merged, Choice.OURS));
    assertEquals(duplicate(ours, "Roughing", "b"), resolve(merged, Choice.THEIRS));
    contested(MILL, moved(MILL, 0, 6), moved(MILL, 1, 2));
  }

  @Test
  void commentsAndLineEndsSurvive() {
    UnaryOperator<String> ours =
        text -> text.replace("  <requirements", "  <!-- ours -->\n  <requirements");
    UnaryOperator<String> theirs =
        text ->
            text.replace("  <requirements", "  <!-- theirs -->\n  <requirements")
                .replace("    <design", "    <!-- inner -->\n    <design");
    assertEquals(
        canonical(theirs.apply(ours.apply(PRESS))).replace("\n", "\r\n"),
        merge(PRESS, ours.apply(PRESS).replace("\n", "\r\n"), theirs.apply(PRESS)));
  }

  @Test
  void withNoBaseEveryDifferenceConflicts() {
    assertEquals(PRESS, merge("", PRESS, PRESS));
    contested("", PRESS, set(PRESS, "landLength="));
    String more = duplicate(PRESS, "Pressing", "a");
    assertEquals(more, merge("", PRESS, more));
  }

  @Test
  void contentOfAMissingTypeSurvives() {
    String base = PRESS.replace("profiled-slideway", "absent");
    String ours = base.replace("0.36 mm", "0.3 mm");
    UnaryOperator<String> tilt =
        text -> duplicate(text.replace("-0.04 mrad", "0"), "Pressing", "a");
    assertEquals(tilt.apply(ours), merge(base, ours, tilt.apply(base)));
    String theirs = base.replace("0.36 mm", "0.2 mm");
    assertTrue(contested(base, ours, theirs).endsWith("0.36 mm | 0.3 mm | 0.2 mm"));
    String withPlugin = merge(base, ours, theirs).replace("absent", "profiled-slideway");
    assertEquals(set(PRESS, "clearance=0.2mm"), resolve(withPlugin, Choice.THEIRS));
  }

  @Test
  void aChoiceThatNeedsAMissingPluginIsRefused() {
    String merged = merge(PRESS, set(PRESS, "landLength=5mm"), set(PRESS, "landLength="));
    String elsewhere = merged.replace("profiled-slideway", "absent");
    assertThrows(InputException.class, () -> resolve(elsewhere, Choice.THEIRS));
  }

  @Test
  void aConflictInTheBaseIsNobodysDecision() {
    String one = set(PRESS, "clearance=0.3mm");
    String other = set(PRESS, "clearance=0.25mm");
    contested(merge(PRESS, one, other), one, other);
    String faster = set(PRESS, "Pressing.speed=2m/s");
    String gone = delete(PRESS, "Pressing");
    contested(merge(PRESS, gone, faster), gone, faster);
    String open = merge(PRESS, one, other);
    assertEquals(conflicts(open), conflicts(merge(PRESS, set(PRESS, "sections=2"), open)));
  }

  @Test
  void aThirdValueCanBeKept() {
    String merged = merge(PRESS, set(PRESS, "clearance=0.3mm"), set(PRESS, "clearance=0.2mm"));
    String kept = resolve(set(merged, "clearance=0.25mm"), Choice.KEEP);
    assertEquals(set(PRESS, "clearance=0.25mm"), kept);
    assertFalse(kept.contains("conflict"));
  }
}
