package org.waybench.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.core.results.Verdict;
import org.waybench.materials.Libraries;
import org.waybench.model.Assembly;
import org.waybench.model.MaterialValue;
import org.waybench.model.Requirement;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

class EngineTest {
  private final Assembly assembly = Blocks.read(Blocks.TEXT).assembly();
  private final Requirement requirement = assembly.getRequirements().getFirst();

  private Solution solve(String... assignments) {
    Fixtures.texts(assignments).forEach((path, text) -> Slot.at(assembly, path).set(text));
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  private static void assertFinding(
      Solution solution, Verdict verdict, String element, String part) {
    assertEquals(verdict, solution.verdict());
    assertEquals(element, solution.findings().getFirst().elementId());
    assertMentions(solution.findings().getFirst().finding().message(), part);
  }

  @Test
  void aRequirementIsCheckedAgainstItsWorstCase() {
    Solution.Check check = solve().checks().getFirst();
    assertEquals("Pad: Work", check.where());
    assertEquals(0.2, check.margin(), 1e-12);
    assertEquals(Verdict.PASSES, solve("atMost=4 MPa").verdict());
    assertFinding(solve("atLeast=2 MPa"), Verdict.FAILS, "limit", "margin -50 %, in Pad: Idle");
  }

  @Test
  void aSubjectNarrowsARequirement() {
    requirement.setSubject(assembly.getCases().getFirst());
    assertEquals(Verdict.PASSES, solve("atMost=2 MPa").verdict());
    requirement.setSubject(assembly.getBearings().getFirst());
    assertEquals(Verdict.FAILS, solve().verdict());
  }

  @Test
  void aRequirementWithoutAValueNeverPasses() {
    assertFinding(solve("result=drag", "atMost=1 kN"), Verdict.FAILS, "limit", "Drag –");
  }

  @ParameterizedTest
  @CsvSource({
    "result=presure,Did you mean pressure?",
    "atMost=5,needs a unit",
    "atMost=5 mm,does not fit",
    "atMost=,needs atLeast or atMost"
  })
  void aFaultyRequirementIsUnusableInput(String assignment, String cause) {
    assertFinding(solve(assignment), Verdict.INVALID, "limit", cause);
  }

  @Test
  void findingsPointAtTheElementThatHoldsTheirParameter() {
    assertFinding(solve("Work.load=20 kN"), Verdict.FAILS, "pad", "above 10 MPa");
    assertFinding(solve("Work.load="), Verdict.INVALID, "work", "load or mass");
  }

  @Test
  void anUnusualValueIsAWarning() {
    assertFinding(solve("width=20 m"), Verdict.WARNINGS, "pad", "Check the value and its unit");
  }

  @Test
  void aSolverThatFailsOrGivesNoNumberFailsTheDesign() {
    assertFinding(solve("Idle.load=0"), Verdict.FAILS, "idle", "Safety has no finite value");
    assertFinding(solve("pads=7"), Verdict.FAILS, "idle", "a planted fault");
  }

  @Test
  void anUnrelatedFindingDoesNotExplainAnUnknownResult() {
    assertMentions(solve("width=13.1 mm").findings().toString(), "Drag has no finite value");
  }

  @Test
  void aMissingTypeIsNamed() {
    Assembly other = Blocks.read(Blocks.TEXT.replace("test-block", "other")).assembly();
    assertFinding(
        new Engine(Fixtures.CATALOGUE).solve(other),
        Verdict.INVALID,
        "pad",
        "\"other\" is not installed");
  }

  @Test
  void embeddedValuesServeWithoutTheLibrary() {
    solve("material=moglice");
    Embedding.sync(assembly, Fixtures.CATALOGUE::libraries);
    Catalogue bare = new Catalogue(id -> true, () -> new Libraries(List.of(), List.of()));
    Solution solution =
        new Engine(bare).solve(bare.read("a", Document.bytes(assembly)).whole().assembly());
    assertEquals(0.09 * 1000, solution.outcomes().getFirst().results().si("drag"), 1e-12);
  }

  @Test
  void anEmbeddedValueThatAMergeLeftTwiceIsRefused() {
    solve("material=moglice");
    Embedding.sync(assembly, Fixtures.CATALOGUE::libraries);
    List<MaterialValue> values = assembly.getMaterials().getFirst().getValues();
    values.add(EcoreUtil.copy(values.getFirst()));
    assertFinding(solve(), Verdict.INVALID, "pad", "two values for youngsModulus");
  }

  @Test
  void aMaterialMustHaveWhatTheTypeNeeds() {
    assertFinding(solve("material=iso-vg-46"), Verdict.INVALID, "pad", "no value for friction");
  }
}
