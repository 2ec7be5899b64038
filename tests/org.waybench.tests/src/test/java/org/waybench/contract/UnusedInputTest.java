package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Finding;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Slot;

/** What the finding {@code unused-input} says, and where. */
class UnusedInputTest {
  @ParameterizedTest
  @CsvSource({
    "TWO_RAILS_FOUR_BLOCKS, ball-guide, Axis, temperature, 60 °C, does not depend on the temperature",
    "DOUBLE_VEE, sliding-way, Bearing, linerThickness, 2 mm, no keeper",
    "DOUBLE_VEE, sliding-way, Bearing, railHeight, 50 mm, no keeper",
    "DOVETAIL, sliding-way, Bearing, railHeight, 50 mm, bedExpansion",
    "ONE_RAIL_TWO_BLOCKS, ball-guide, Axis, heightError, 20 µm, second guideway"
  })
  void namesTheParameterAndTheReason(
      Layout layout, String id, String element, String parameter, String text, String reason) {
    Assembly axis = NoSilentInputTest.fresh(layout, id);
    Solution solution = Probe.solve(Probe.with(axis, element + "." + parameter, text));
    List<Solution.Placed> unused = NoSilentInputTest.unused(solution);
    assertEquals(List.of(element), unused.stream().map(Solution.Placed::where).toList());
    Finding finding = unused.getFirst().finding();
    assertEquals(parameter, finding.parameter());
    assertTrue(finding.message().contains(parameter), finding::message);
    assertTrue(finding.message().contains(reason), finding::message);
    assertEquals(Probe.solve(axis).verdict(), solution.verdict());
  }

  @Test
  void aStudyNamesAVariableThatHasNoEffect() {
    String axis = Fixtures.example("milling-ball-guides").toString();
    String flat = Fixtures.run("sweep", axis, "temperature=20..60°C:3").out();
    assertEquals(2, flat.split("\\(temperature\\) has no effect").length, flat);
    String steep = Fixtures.run("sweep", axis, "toolZ=100..300mm:3").out();
    assertTrue(steep.contains("300") && !steep.contains("no effect"), steep);
  }

  @Test
  void aPadAloneMeasuresItsDisplacementFromTheDesignFilm() {
    Map<String, String> texts = Designs.example("recessed-pad", "load=", "minFilm=22 µm");
    assertEquals(8e-6, Designs.solve("recessed-pad", texts).results().si("displacement"), 1e-15);
  }

  @Test
  void aSolverThatDeclaresNothingIsCoveredByWhatItReads() {
    Map<String, String> texts = Fixtures.texts("width=20 mm", "length=50 mm", "load=1 kN");
    assertEquals(List.of(), Designs.solve("test-block", texts).results().findings());
    texts.put("finish", "scraped");
    List<Finding> findings = Designs.solve("test-block", texts).results().findings();
    assertEquals(List.of("unused-input"), findings.stream().map(Finding::code).toList());
    assertEquals("finish", findings.getFirst().parameter());
  }

  @Test
  void aValueThatOnlyALoadCaseUsesCounts() {
    Assembly axis = NoSilentInputTest.fresh(Layout.BOX_WAY, "sliding-way");
    Slot.at(axis, "Bearing.targetStiffness").set("100 N/µm");
    assertEquals(1, NoSilentInputTest.unused(Probe.solve(axis)).size());
    Designs.type("sliding-way")
        .addCase(axis.getBearings().getFirst(), "Case", Fixtures.texts("load=1 kN"));
    assertEquals(List.of(), NoSilentInputTest.unused(Probe.solve(axis)));
  }

  @Test
  void aWarmLinedWayUsesOrNamesEachValue() {
    Assembly axis = NoSilentInputTest.fresh(Layout.BOX_WAY, "sliding-way");
    NoSilentInputTest.load(axis.getCarriage(), false);
    Fixtures.texts(
            "Axis.temperature=30 °C",
            "Bearing.railHeight=50 mm",
            "Bearing.linerThickness=2 mm",
            "Bearing.shrinkage=0.02 %")
        .forEach((path, text) -> Slot.at(axis, path).set(text));
    assertEquals(
        List.of(), NoSilentInputTest.faults(axis, "warm", axis.getBearings(), each -> true));
  }
}
