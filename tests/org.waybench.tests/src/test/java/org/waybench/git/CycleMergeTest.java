package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.conflicts;
import static org.waybench.git.Branches.edit;
import static org.waybench.git.Branches.merge;
import static org.waybench.git.Branches.resolve;
import static org.waybench.git.Branches.set;
import static org.waybench.git.Branches.withFreshIds;
import static org.waybench.git.Branches.withoutIds;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.git.Conflicts.Choice;
import org.waybench.model.Phase;
import org.waybench.studies.Studies;

class CycleMergeTest {
  @TempDir Path folder;

  private String table(String text, String... rows) {
    return Branches.imported(text, folder, List.of(rows));
  }

  private static String profile(String text, String... values) {
    Inputs inputs =
        Inputs.of(Cycles.PROFILE, Fixtures.texts(values), Branches.CATALOGUE.libraries()::get);
    return edit(text, each -> Cycles.replace(each.getCarriage(), Cycles.of(inputs)));
  }

  private static List<Phase> phases(String text) {
    return Branches.read(text).assembly().getCarriage().getCycle().getPhases();
  }

  /** There is one conflict, and each choice gives that side's design, whichever side is ours. */
  private static void assertOneOrTheOther(String base, String one, String other) {
    for (List<String> sides : List.of(List.of(one, other), List.of(other, one))) {
      String merged = merge(base, sides.get(0), sides.get(1));
      assertEquals(1, conflicts(merged).size(), conflicts(merged).toString());
      assertEquals(phases(sides.get(0)).size(), phases(merged).size());
      assertEquals(withoutIds(sides.get(0)), withoutIds(resolve(merged, Choice.OURS)));
      assertEquals(withoutIds(sides.get(1)), withoutIds(resolve(merged, Choice.THEIRS)));
    }
  }

  @Test
  void twoProfilesAreOneChoice() {
    String base = profile(MILL, "stroke=800mm", "speed=0.5m/s", "acceleration=2m/s2");
    String slow = profile(base, "stroke=800mm", "speed=0.2m/s", "acceleration=2m/s2");
    String fast = profile(base, "stroke=800mm", "speed=1m/s", "acceleration=5m/s2");
    assertOneOrTheOther(base, slow, fast);
    assertOneOrTheOther(base, withFreshIds(slow), withFreshIds(fast));
    assertOneOrTheOther(base, slow, withFreshIds(fast));
    String longer = profile(base, "stroke=900mm", "speed=0.5m/s", "acceleration=2m/s2");
    assertOneOrTheOther(
        base, longer, profile(base, "stroke=800mm", "speed=0.5m/s", "acceleration=4m/s2"));
    assertOneOrTheOther(
        base, longer, profile(base, "stroke=20mm", "speed=0.5m/s", "acceleration=2m/s2"));
    assertOneOrTheOther(MILL, profile(MILL, "stroke=1m", "speed=1m/s", "acceleration=2m/s2"), fast);
  }

  @Test
  void cyclesMadeWhereThereWasNoneAreOneChoice() {
    String none = Branches.delete(MILL, "Duty cycle");
    for (String base :
        List.of(none, edit(none, each -> Cycles.replace(each.getCarriage(), List.of())))) {
      String ours = table(base, "Cut,20,1,1800", "Return,2,-10,");
      assertOneOrTheOther(base, ours, table(base, "Drill,5,1,900", "Return,2,-10,"));
      assertOneOrTheOther(base, ours, table(base, "Cut,20,1,2500", "Return,2,-10,"));
      assertEquals(ours, merge(base, ours, table(base, "Cut,20,1,1800", "Return,2,-10,")));
    }
  }

  @Test
  void aReplacedCycleIsNeverMixedWithTheOtherSides() {
    String ours = table(MILL, "Cut,20,1,1800", "Return,2,-10,");
    assertOneOrTheOther(MILL, ours, table(MILL, "Drill,5,1,900"));
    assertOneOrTheOther(MILL, ours, set(MILL, "Roughing.forceY=9kN"));
    assertOneOrTheOther(MILL, ours, Branches.duplicate(MILL, "Roughing", "again"));
    assertOneOrTheOther(
        MILL,
        ours,
        edit(
            MILL,
            each -> each.getRequirements().getFirst().setSubject(Branches.find(each, "Rapid"))));
    String base = table(MILL, "Wait,9,0,", "Old,1,1,1");
    assertOneOrTheOther(
        base, table(base, "A,2,2,2", "Wait,9,0,"), table(base, "Wait,9,0,", "B,3,3,3"));
  }

  @Test
  void editsOfTwoCellsMerge() {
    String base = table(MILL, "Cut,20,1,1800", "Return,2,-10,");
    String ours = table(base, "Cut,20,1,1800", "Return,3,-10,");
    String theirs = table(base, "Cut,20,1,2500", "Return,2,-10,");
    assertEquals(set(base, "Return.duration=3s"), ours);
    assertEquals(table(base, "Cut,20,1,2500", "Return,3,-10,"), merge(base, ours, theirs));
    String renewed = withFreshIds(theirs);
    assertEquals(renewed, merge(base, base, renewed));
    assertEquals(renewed, merge(base, renewed, base));
  }

  @Test
  void aRowAddedAboveNumberedPhasesDoesNotShiftTheirEdit() {
    String base = table(MILL, ",20,1,1800", ",2,-10,");
    String ours = table(base, ",5,0,", ",20,1,1800", ",2,-10,");
    assertEquals(
        withoutIds(table(base, ",5,0,", ",20,1,2500", ",2,-10,")),
        withoutIds(merge(base, ours, table(base, ",20,1,2500", ",2,-10,"))));
  }

  @Test
  void aStudyFollowsItsPhaseOrRefusesTheCycle() {
    String base =
        edit(
            table(MILL, "Cut,20,1,1800"),
            each ->
                new Studies(new Engine(Fixtures.CATALOGUE))
                    .addSweep(each.getCarriage(), "Forces")
                    .setSubject(Branches.find(each, "Cut")));
    assertEquals(set(base, "Cut.forceY=2500N"), table(base, "Cut,20,1,2500"));
    String message =
        assertThrows(InputException.class, () -> table(base, "Drill,5,1,900")).getMessage();
    assertTrue(message.contains("study") && message.contains("Forces"), message);
  }

  @Test
  void theDirectionOfAPhaseIsThatOfItsSpeed() {
    List<Phase> phases =
        phases(profile(MILL, "stroke=1m", "speed=1m/s", "acceleration=2m/s2", "dwell=1s"));
    phases.forEach(phase -> phase.setName("Out"));
    assertEquals(phases.subList(0, 3), phases.stream().filter(Cycles::isOutward).toList());
  }
}
