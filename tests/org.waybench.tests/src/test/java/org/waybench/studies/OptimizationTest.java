package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;

class OptimizationTest {
  @TempDir Path folder;

  private Runs.Found block(int status, String arguments) {
    return Runs.study(status, "optimize", Runs.block(folder), arguments);
  }

  /** The closed form's peak, on a grid that is finer than the search's. */
  @Test
  void theBestProfileDepthIsThatOfTheClosedForm() {
    double best =
        IntStream.range(100, 100_000)
            .mapToObj(i -> i * 1e-5)
            .max(Comparator.comparingDouble(k -> PaperSweepsTest.w0(0.8, k)))
            .orElseThrow();
    for (String bounds : List.of("5..90um", "1..900um")) {
      Runs.Found found =
          Runs.study(
              0,
              "optimize",
              Fixtures.example("holmdahl-figures"),
              "profileDepth=" + bounds + " --maximize load");
      assertEquals(best * 100e-6, found.cell("optimum", "profileDepth", "value"), 0.006e-6);
      Fixtures.assertNear(100 * PaperSweepsTest.w0(0.8, best), found.result("optimum"), 1e-7);
    }
  }

  /** 4 kN on 50 mm need 16 mm for 5 MPa. The nearest multiples, 15 mm and 0.6 in, fail. */
  @ParameterizedTest
  @CsvSource({
    "1..100mm:3mm, 18 mm",
    "1..100mm:0.3in, 0.9 in",
    "10;15;25;40mm, 25 mm",
    "0.7..99mm:0.007mm, 16.002 mm"
  })
  void aRoundedAnswerStillMeetsTheRequirement(String values, String best) {
    assertEquals(List.of(best), block(0, "width=" + values + " --minimize width").edits());
  }

  /** The safety 10 MPa / p is least where p is at its limit, along a curved edge of the region. */
  @Test
  void followsAnActiveRequirement() {
    Runs.Found found = block(0, "width=5..60mm length=5..60mm --minimize safety --subject Work");
    assertEquals(2, found.result("optimum"), 2e-4);
    assertTrue(found.cell("requirements", "pressure", "margin") >= 0);
  }

  @Test
  void theWorstLoadCaseCounts() {
    Runs.Found found = block(0, "width=20..40mm pads=1..4 --maximize safety");
    assertEquals(List.of("40 mm", "4"), found.edits());
    assertEquals(10e6 * 0.04 * 0.05 * 4 / 4e3, found.result("optimum"), 1e-9);
    assertEquals(2.5, found.result("present"), 1e-9);
    found.assertSays("at-bound", "upper bound");
  }

  /**
   * Seven pads are a planted fault of the solver; the width for six is 4 kN / (6 × 50 mm × 5 MPa).
   */
  @Test
  void anErrorIsAConstraint() {
    assertEquals(
        List.of("2.67 mm", "6"), block(0, "width=1..20mm pads=1..7 --minimize width").edits());
  }

  @Test
  void aSmallFeasibleCornerIsFound() {
    // 800 mm² over 40.5 mm is 19.753 mm.
    assertEquals(
        "19.76 mm",
        block(0, "width=1.1..20mm length=3..40.5mm --minimize width").edits().getFirst());
  }

  /**
   * Holmdahl's friction against a load that must be carried, by brute force over the same
   * increments.
   */
  @Test
  void agreesWithABruteForceGrid() {
    Path file =
        Runs.write(
            folder,
            Runs.text(Fixtures.example("holmdahl-figures"))
                .replace(
                    "</way:Assembly>",
                    "<requirements name='Load' result='load' atLeast='2500 N' id='r'/></way:Assembly>"));
    double least = Double.POSITIVE_INFINITY;
    for (int depth = 5; depth <= 100; depth++) {
      for (int length = 10; length <= 60; length++) {
        Results results =
            Fixtures.solve(
                "profiled-slideway",
                ("diameter=100mm clearance=0.2mm roughness=0.4um viscosity=100mPas method=strip eccentricity=0.8 speed=1m/s"
                        + " profileDepth="
                        + depth
                        + "um taperLength="
                        + length
                        + "mm")
                    .split(" "));
        least = results.si("load") >= 2500 ? Math.min(least, results.si("frictionForce")) : least;
      }
    }
    Runs.Found found =
        Runs.study(
            0,
            "optimize",
            file,
            "profileDepth=5..100um:1um taperLength=10..60mm:1mm --minimize frictionForce");
    assertEquals("heuristic", found.word("search"));
    Fixtures.assertNear(least, found.result("optimum"), 1e-12);
  }

  @Test
  void saysWhenNothingIsFeasibleAndAppliesNothing() {
    Runs.Found found = block(1, "width=1..10mm length=1..20mm --maximize safety");
    found.assertSays("nothing-feasible", "width 10 mm, length 20 mm");
    assertEquals(List.of(), found.edits());
    Path file = Runs.block(folder);
    Fixtures.Run run = Runs.run("optimize", file, "width=1..10mm --maximize safety --apply");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("is unchanged"), run::err);
    assertEquals(Blocks.TEXT, Runs.text(file));
  }

  @Test
  void warnsIfTheDesignIsBetterAlready() {
    block(0, "width=16..18mm --maximize safety").assertSays("no-gain", "2.5");
  }

  @Test
  void applyChangesOnlyTheOptimumAndEmbedsItsMaterial() {
    Path file = Runs.block(folder);
    Runs.study(0, "optimize", file, "width=1..100mm:3mm --minimize width --apply");
    assertEquals(Blocks.with("20 mm", "18 mm"), Runs.text(file));
    file = Runs.copy(folder, "briquette-press");
    Runs.study(
        0,
        "optimize",
        file,
        "lubricant=iso-vg-68;iso-vg-220;iso-vg-100 --maximize minFilm --apply");
    assertTrue(
        Runs.text(file).contains("key=\"iso-vg-220\"") && !Runs.text(file).contains("iso-vg-100"));
  }

  @Test
  void onAnAxisOneMoreIncrementOfPreloadMissesTheLife() {
    Path file = Runs.copy(folder, "milling-studies");
    double preload = Runs.study(0, "optimize", file, "--apply").cell("optimum", "preload", "value");
    assertEquals(0, Runs.run("solve", file, "").status());
    assertEquals(0, Runs.run("set", file, "Block.preload=" + (preload + 100) + "N").status());
    Fixtures.Run run = Runs.run("solve", file, "");
    assertTrue(run.status() == 1 && run.out().contains("FAIL  Life"), run::out);
  }
}
