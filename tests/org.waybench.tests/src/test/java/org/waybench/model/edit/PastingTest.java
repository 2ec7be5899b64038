package org.waybench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.core.results.Value;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.DutyCycle;
import org.waybench.model.LoadCase;
import org.waybench.model.Mount;
import org.waybench.model.io.Document;

class PastingTest {
  private static final Engine ENGINE = new Engine(Fixtures.CATALOGUE);

  private static Assembly example(String name) {
    return Fixtures.CATALOGUE.read(Fixtures.example(name)).assembly();
  }

  /** As saved and read again, which refuses a reference that leaves the document. */
  private static Assembly reread(Assembly assembly) {
    return Fixtures.CATALOGUE.read("pasted.way", Document.bytes(assembly)).whole().assembly();
  }

  private static List<List<Value>> results(Assembly assembly) {
    return ENGINE.solve(assembly).outcomes().stream().map(each -> each.results().values()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "briquette-press",
        "grinder-table-pad",
        "lined-table",
        "packer-slide",
        "ball-guide-block"
      })
  void bearingBringsItsLoadCasesAndMaterials(String name) {
    Assembly source = example(name);
    Assembly target = Elements.newAssembly("Empty");
    source.getBearings().forEach(bearing -> Pasting.paste(bearing, target));
    assertEquals(results(source), results(reread(target)));
    assertEquals(source.getMaterials().size(), target.getMaterials().size());
  }

  @Test
  void axisBringsEachOfItsBearingsOnceAndItsRequirementsFollowByName() {
    Assembly source = example("milling-sliding-ways");
    source.getRequirements().getFirst().setSubject(source.getCarriage());
    Assembly target = Elements.newAssembly("Empty");
    assertThrows(
        InputException.class, () -> Pasting.paste(source.getRequirements().getFirst(), target));
    Pasting.paste(source.getCarriage(), target);
    Pasting.paste(source.getRequirements().getFirst(), target);
    assertEquals(source.getBearings().size(), target.getBearings().size());
    assertEquals(results(source), results(reread(target)));
    assertSame(target.getCarriage(), target.getRequirements().getFirst().getSubject());
    assertEquals(List.of(Pasting.paste(source.getCarriage(), target)), target.getFurtherAxes());
  }

  @Test
  void loadCaseGoesToTheSelectedBearingOnlyIfThatIsOfItsType() {
    LoadCase pressing = example("briquette-press").getCases().getFirst();
    Assembly same = example("briquette-press");
    Pasting.paste(pressing, same.getCases().getLast());
    assertEquals(1, same.getBearings().size());
    assertEquals("Pressing 2", same.getCases().getLast().getName());
    Assembly other = example("lined-table");
    Pasting.paste(pressing, other.getBearings().getFirst());
    assertEquals("Ram guide", reread(other).getCases().getLast().getBearing().getName());
  }

  @Test
  void mountUsesTheSameBearingOnlyWhileThatHasTheSameValues() {
    Mount mount = example("milling-ball-guides").getCarriage().getMounts().getFirst();
    Assembly target = example("milling-ball-guides");
    Pasting.paste(mount, target);
    assertEquals(1, target.getBearings().size());
    Slot.at(target, "block.dynamicRating").set("12 kN");
    Pasting.paste(mount, target);
    assertEquals(2, reread(target).getBearings().size());
    assertThrows(InputException.class, () -> Pasting.paste(mount, Elements.newAssembly("No axis")));
  }

  @Test
  void cycleAddsItsPhases() {
    DutyCycle cycle = example("milling-ball-guides").getCarriage().getCycle();
    Assembly target = example("thk-horizontal");
    int before = target.getCarriage().getCycle().getPhases().size();
    assertSame(target.getCarriage().getCycle(), Pasting.paste(cycle, target));
    assertEquals(
        before + cycle.getPhases().size(),
        reread(target).getCarriage().getCycle().getPhases().size());
  }

  @Test
  void studyBringsTheMaterialsThatItLists() {
    Assembly source = example("press-studies");
    Assembly target = Elements.newAssembly("Empty");
    Pasting.paste(source.getBearings().getFirst(), target);
    assertTrue(Embedding.find(target, "iso-vg-68").isEmpty());
    source.getStudies().forEach(study -> Pasting.paste(study, target));
    assertTrue(Embedding.find(target, "iso-vg-68").isPresent());
  }

  @Test
  void materialWithOtherValuesInTheTargetRefuses() {
    Assembly target = example("briquette-press");
    target.getMaterials().getFirst().getValues().getFirst().setValue("1 mm2/s");
    Bearing bearing = example("briquette-press").getBearings().getFirst();
    InputException refusal =
        assertThrows(InputException.class, () -> Pasting.paste(bearing, target));
    assertTrue(refusal.getMessage().contains("different values"), refusal.getMessage());
  }

  @Test
  void bearingOfAMissingTypeSolvesAsBeforeOnceItsTypeIsBack() {
    Assembly unknown =
        Document.read(Fixtures.example("briquette-press"), id -> Optional.empty()).assembly();
    Assembly target = Elements.newAssembly("Empty");
    Pasting.paste(unknown.getBearings().getFirst(), target);
    assertEquals(1, target.getMaterials().size());
    assertEquals(results(example("briquette-press")), results(reread(target)));
  }
}
