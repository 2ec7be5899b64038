package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.engine.Engine;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;

class StudyMergeTest {
  private static final String BASE = Branches.text(Fixtures.example("press-studies"));

  @Test
  void editsOfOneStudyMerge() {
    String merged =
        Branches.merge(
            BASE,
            Branches.set(BASE, "made.samples=500"),
            Branches.set(BASE, "made-clearance.iso=H8/c8"));
    assertEquals(Branches.set(BASE, "made.samples=500", "made-clearance.iso=H8/c8"), merged);
  }

  @Test
  void twoWaysToGiveOneToleranceConflict() {
    String merged =
        Branches.merge(
            BASE,
            Branches.set(BASE, "made-temperature.to=70 °C"),
            Branches.set(BASE, "made-temperature.plusMinus=5 K"));
    assertEquals(1, Branches.conflicts(merged).size());
  }

  @Test
  void valuesThatOnlyMakeSenseTogetherAreOneConflict() {
    assertTogether(BASE, "objective", "peakPressure", "goal", "maximize");
    assertTogether(BASE, "result", "friction", "atLeast", "6 um");
    assertTogether(BASE, "parameter", "roughness", "to", "1 mm");
    assertTogether(Branches.MILL, "ratingBasis", "50 km", "dynamicRating", "30 kN");
  }

  private static void assertTogether(
      String base, String one, String first, String other, String second) {
    String id =
        Elements.all(Branches.read(base).assembly()).stream()
            .filter(each -> Slot.find(each, one).isPresent())
            .findFirst()
            .orElseThrow()
            .getId();
    String ours = Branches.set(base, id + "." + one + "=" + first);
    String theirs = Branches.set(base, id + "." + other + "=" + second);
    String merged = Branches.merge(base, ours, theirs);
    assertEquals(1, Branches.conflicts(merged).size(), one);
    assertEquals(ours, Branches.resolve(merged, Conflicts.Choice.OURS));
    assertEquals(theirs, Branches.resolve(merged, Conflicts.Choice.THEIRS));
  }

  @Test
  void aNewStudyOfADeletedLoadCaseIsAConflictThatEitherSideResolves() {
    String ours = Branches.delete(BASE, "Pressing");
    String theirs =
        Branches.edit(
            BASE,
            design ->
                new Studies(new Engine(Fixtures.CATALOGUE))
                    .addSweep(Branches.find(design, "Pressing"), "New"));
    String merged = Branches.merge(BASE, ours, theirs);
    assertEquals(1, Branches.conflicts(merged).size(), merged);
    assertEquals(ours, Branches.resolve(merged, Conflicts.Choice.OURS));
    assertEquals(theirs, Branches.resolve(merged, Conflicts.Choice.THEIRS));
  }

  @Test
  void diffNamesTheStudy(@TempDir Path folder) throws IOException {
    Path changed =
        Files.writeString(folder.resolve("b.way"), Branches.set(BASE, "made-clearance.iso=H8/c8"));
    String out =
        Fixtures.run("diff", Fixtures.example("press-studies").toString(), changed.toString())
            .out();
    assertTrue(
        out.contains("H9/c9") && out.contains("H8/c8") && out.contains("As made and run"), out);
  }
}
