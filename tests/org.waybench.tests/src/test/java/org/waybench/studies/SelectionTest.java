package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.results.Finding;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.materials.Libraries;
import org.waybench.materials.ScrewNut;
import org.waybench.model.Assembly;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Slot;
import org.waybench.studies.result.Progress;
import org.waybench.studies.selection.Candidate;
import org.waybench.studies.selection.Choice;
import org.waybench.studies.selection.PartFilter;
import org.waybench.studies.selection.PartSelection;
import org.waybench.studies.selection.SelectionResult;
import org.waybench.studies.selection.SelectionTarget;

/** The selection on the product's own catalogue. */
class SelectionTest {
  private static final Engine ENGINE = new Engine(Fixtures.CATALOGUE);
  private static final PartSelection SELECTION = new PartSelection(ENGINE);
  private static final Libraries LIBRARIES = Fixtures.CATALOGUE.libraries();

  @TempDir Path folder;

  /** A table on four blocks, whose first block also has a load case. */
  private Assembly axis(String... edits) {
    Path file = folder.resolve("axis.way");
    String layout = "axis two-rails-four-blocks profile-rail length=600mm width=400mm mass=650kg";
    List<String> words = new ArrayList<>(List.of(layout.split(" ")));
    words.addAll(List.of("part=hiwin-hgh35ca", "preloadClass=ZA", "--save", file.toString()));
    assertEquals(0, Fixtures.run(words.toArray(String[]::new)).status());
    assertEquals(0, Runs.run("cycle", file, "stroke=800mm speed=1m/s acceleration=5m/s2").status());
    for (String element :
        List.of(
            "case name=Crash load=20kN",
            "requirement name=Life result=lifeDistance atLeast=500km",
            "requirement name=Safety result=staticSafety atLeast=3",
            "requirement name=Stiff result=stiffnessZ atLeast=1500N/um")) {
      Fixtures.Run run = Runs.run("add", file, element);
      assertEquals(0, run.status(), run.err());
    }
    Assembly design = Fixtures.CATALOGUE.read(file).assembly();
    Fixtures.texts(edits).forEach((path, text) -> Slot.at(design, path).set(text));
    return design;
  }

  private static SelectionTarget target(Assembly design) {
    return SelectionTarget.named(design, List.of());
  }

  private static SelectionResult select(Assembly design, String... filters) {
    return SELECTION.run(target(design), PartFilter.of(Fixtures.texts(filters)), Progress.NONE);
  }

  private static Candidate find(SelectionResult result, String key, String preloadClass) {
    return result.candidates().stream()
        .filter(each -> each.choice().label().equals(key + " in class " + preloadClass))
        .findFirst()
        .orElseThrow();
  }

  private static Assembly applied(Assembly design, Candidate candidate) {
    Assembly copy = EcoreUtil.copy(design);
    SELECTION.apply(target(copy), candidate.choice());
    return copy;
  }

  private static void assertSameAsSolve(Assembly design, Candidate candidate) {
    Solution solved = ENGINE.solve(applied(design, candidate));
    assertEquals(solved.checks(), candidate.checks(), candidate.choice().label());
    assertEquals(solved.verdict(), candidate.verdict(), candidate.choice().label());
    assertTrue(solved.findings().containsAll(candidate.findings()), candidate.choice().label());
  }

  @Test
  void eachRowHasTheFiguresOfTheDesignWithThatRowApplied() {
    Assembly design = axis("knownStiffness=900 N/µm", "sealDrag=40 N", "loadFactor=1.5");
    SelectionResult result = select(design, "size=25,35");
    assertFalse(result.passing().isEmpty());
    assertFalse(result.nearMisses().isEmpty());
    assertFalse(result.others().isEmpty());
    for (int i = 0; i < result.candidates().size(); i += 5) {
      assertSameAsSolve(design, result.candidates().get(i));
    }
  }

  @Test
  void everyPartIsOfferedInEachOfItsClassesSmallestFirst() {
    List<Choice> choices = SELECTION.choices(target(axis()));
    assertEquals(
        LIBRARIES.materials().stream()
            .filter(each -> each.category().equals("part") && !ScrewNut.is(each))
            .count(),
        choices.stream().map(Choice::key).distinct().count());
    List<Double> sizes = choices.stream().map(Choice::size).toList();
    assertEquals(sizes.stream().sorted().toList(), sizes);
    List<String> labels = choices.stream().map(Choice::label).toList();
    int first = labels.indexOf("hiwin-hgh25ca in class Z0");
    assertEquals(
        List.of("Z0", "ZA", "ZB"),
        choices.subList(first, first + 3).stream().map(Choice::preloadClass).toList());
    assertTrue(first < labels.indexOf("hiwin-hgh25ha in class Z0"), "short before long");
  }

  @Test
  void theValuesOfThePresentPartCountForThatPartAlone() {
    Assembly plain = axis();
    Assembly own = EcoreUtil.copy(plain);
    Slot.at(own, "knownStiffness").set("200 N/µm");
    Slot.at(own, "rollMomentRating").set("100 N m");
    Slot.at(own, "reliability").set("90 %");
    SelectionResult with = select(own, "series=HG", "size=35");
    SelectionResult without = select(plain, "series=HG", "size=35");
    Finding finding = with.findings().getFirst();
    assertEquals("own-values-dropped", finding.code());
    assertTrue(finding.message().contains(": rollMomentRating 100 N m, knownStiffness 200 N/µm."));

    Candidate present = find(with, "hiwin-hgh35ca", "ZA");
    assertEquals("Stiff", present.missed().getFirst().name());
    assertTrue(find(without, "hiwin-hgh35ca", "ZA").passes());
    assertTrue(EcoreUtil.equals(own, applied(own, present)));
    assertSameAsSolve(own, present);

    Candidate other = find(with, "hiwin-hgh35ca", "ZB");
    assertEquals(find(without, "hiwin-hgh35ca", "ZB").checks(), other.checks());
    assertEquals("", Slot.at(applied(own, other), "knownStiffness").text());
    assertEquals("90 %", Slot.at(applied(own, other), "reliability").text());
  }

  @Test
  void ofARailOnlyWhatDescribesItsUseCarriesOver() {
    Assembly design = axis();
    List<String> carried = new ArrayList<>();
    for (Slot slot : Slot.of(design.getBearings().getFirst())) {
      if (slot.holder() != slot.element()) {
        slot.holder().eSet(slot.holder().eClass().getEStructuralFeature(name(slot)), "1");
        if (!target(design).ownValues(LIBRARIES).contains(slot)) {
          carried.add(name(slot));
        }
      }
    }
    assertEquals(
        List.of("part", "preloadClass", "loadFactor", "reliability", "lossFactor"), carried);
  }

  private static String name(Slot slot) {
    return slot.parameter().name();
  }

  @Test
  void aChangedCopyOfThePresentPartCountsAndIsMarkedThereAlone() {
    Assembly design = axis();
    Assembly fresh = EcoreUtil.copy(design);
    design.getMaterials().getFirst().getValues().stream()
        .filter(value -> value.getProperty().equals("dynamicRating"))
        .forEach(value -> value.setValue("40 kN"));
    SelectionResult result = select(design, "series=HG", "size=35", "preloadClass=ZB");
    Candidate same = find(result, "hiwin-hgh35ca", "ZB");
    Candidate other = find(result, "hiwin-hgw35ca", "ZB");
    assertNotEquals(
        find(select(fresh, "series=HG", "size=35"), "hiwin-hgh35ca", "ZB").checks(), same.checks());
    assertTrue(same.findings().toString().contains("library-changed"));
    assertSameAsSolve(design, same);
    assertSameAsSolve(design, other);
    assertEquals(
        List.of("hiwin-hgw35ca"),
        applied(design, other).getMaterials().stream().map(EmbeddedMaterial::getKey).toList());
  }

  @Test
  void anEstimateIsMarked() {
    SelectionResult result = select(axis(), "series=HG,RG", "size=35", "preloadClass=ZA");
    assertFalse(find(result, "hiwin-hgh35ca", "ZA").isEstimate());
    assertTrue(find(result, "hiwin-rgh35ca", "ZA").isEstimate());
  }

  @Test
  void theResultDoesNotDependOnTheThreadsAndTheDesignStaysAsItIs() {
    Assembly design = axis("preload=2 kN");
    Assembly before = EcoreUtil.copy(design);
    PartFilter filter = PartFilter.of(Fixtures.texts("size=20"));
    assertEquals(
        SELECTION.run(target(design), filter, Progress.NONE, 1),
        SELECTION.run(target(design), filter, Progress.NONE, 4));
    assertTrue(EcoreUtil.equals(before, design));
  }

  @Test
  void progressIsToldAndCancelStopsTheRun() {
    SelectionTarget target = target(axis());
    List<List<Integer>> told = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void worked(int done, int total) {
            told.add(List.of(done, total));
          }

          @Override
          public boolean isCancelled() {
            return told.size() >= 2;
          }
        };
    assertThrows(
        CancellationException.class, () -> SELECTION.run(target, PartFilter.NONE, progress, 1));
    int total = SELECTION.choices(target).size();
    assertEquals(List.of(List.of(1, total), List.of(2, total)), told);
  }
}
