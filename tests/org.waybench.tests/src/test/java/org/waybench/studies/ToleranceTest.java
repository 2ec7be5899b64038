package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;

class ToleranceTest {
  @TempDir Path folder;

  private Runs.Found block(int status, String arguments) {
    return Runs.study(status, "tolerance", Runs.block(folder), arguments + " --subject Work");
  }

  private static void assertShare(double expected, Runs.Found found) {
    assertEquals(
        expected,
        found.result("passShare"),
        3.5 * Math.sqrt(expected * (1 - expected) / found.result("samples")));
  }

  /**
   * The block fails above 5 kN. Normal: 1.5 σ, so (Φ(1.5) − Φ(−3)) / (Φ(3) − Φ(−3)) from tables.
   */
  @ParameterizedTest
  @CsvSource({"uniform, 0.75", "triangular, 0.875", "normal, 0.934366"})
  void thePassShareIsTheProbability(String distribution, double share) {
    Runs.Found found = block(1, "load=+-2kN:" + distribution + " --samples 10000");
    assertShare(share, found);
    assertEquals("fails", found.word("worstCase"));
    assertEquals(6e6, found.cell("statistics", "pressure", "greatest"), 1e-3);
    assertEquals(2e6, found.cell("statistics", "pressure", "least"), 1e-3);
    assertEquals(-0.2, found.cell("requirements", "pressure", "margin"), 1e-12);
    assertEquals(found.result("failing"), found.cell("requirements", "pressure", "failing"));
  }

  /**
   * The block passes where width ≥ load / (250 N/mm): all but a triangle, an eighth of the
   * rectangle.
   */
  @Test
  void tolerancesAreIndependent() {
    assertShare(0.875, block(1, "load=3..5kN width=16..24mm --samples 10000"));
  }

  /** At the interval's ends, the binomial tail beyond the count is 2.5 %. */
  @Test
  void theIntervalIsClopperAndPearsons() {
    Runs.Found found = block(1, "load=+-2kN --samples 50");
    int passing = 50 - (int) found.result("failing");
    assertEquals(
        0.025,
        new BinomialDistribution(50, found.result("passShareHigh")).cumulativeProbability(passing),
        1e-8);
    assertEquals(
        0.975,
        new BinomialDistribution(50, found.result("passShareLow"))
            .cumulativeProbability(passing - 1),
        1e-8);
    assertEquals(
        Math.pow(0.025, 1.0 / 50), block(0, "load=+-5% --samples 50").result("passShareLow"), 1e-9);
    assertEquals(
        1 - Math.pow(0.025, 1.0 / 50),
        block(1, "load=6..7kN --samples 50").result("passShareHigh"),
        1e-9);
  }

  /**
   * For small deviations the variances of p = F / (w l) add as the squares of the shares: 1, 4 and
   * 16.
   */
  @Test
  void theVarianceIsSharedOutAsInTheLinearFormula() {
    Runs.Found found = block(0, "width=+-0.5% load=+-2% length=+-1% --samples 10000");
    assertEquals("load", found.word("mattersMost"));
    assertEquals(1.0 / 21, found.cell("influence", "pressure", "width"), 0.02);
    assertEquals(4.0 / 21, found.cell("influence", "pressure", "length"), 0.02);
    assertEquals(16.0 / 21, found.cell("influence", "pressure", "load"), 0.02);
    Fixtures.assertNear(
        4e6 * 0.005 * Math.sqrt(21.0 / 3), found.cell("statistics", "pressure", "deviation"), 0.02);
  }

  /** The pressure is proportional to the load, and the width gives 1 part in 10 001. */
  @Test
  void aFewSamplesShowTheWholeShareOfOneTolerance() {
    assertEquals(1, block(0, "width=+-2% --samples 20").cell("influence", "pressure", "width"));
    Runs.Found found = block(0, "width=+-0.02% load=+-2% --samples 20");
    assertEquals(1, found.cell("influence", "pressure", "load"), 1e-3);
  }

  @Test
  void aWorstCaseThatNoSampleMeetsStillFails() {
    Runs.Found found =
        block(1, "load=+-8%:normal width=+-8%:normal length=+-8%:normal --samples 200");
    assertEquals(1, found.result("passShare"));
    assertEquals(4e6 * 1.08 / 0.92 / 0.92, found.cell("statistics", "pressure", "greatest"), 1e-3);
    found.assertSays("worst-case-fails", "width 18.4 mm");
  }

  /** Only a narrow band round the closed form's peak carries more than is allowed. */
  @Test
  void aWorstCaseInsideTheLimitsIsFound() {
    double peak =
        IntStream.range(100, 100_000)
            .mapToDouble(i -> 100 * PaperSweepsTest.w0(0.8, i * 1e-5))
            .max()
            .orElseThrow();
    String limit =
        "<requirements name='Load' result='load' atMost='"
            + peak * (1 - 1e-5)
            + " N' id='r'/></way:Assembly>";
    Path file =
        Runs.write(
            folder,
            Runs.text(Fixtures.example("holmdahl-figures")).replace("</way:Assembly>", limit));
    Runs.Found found = Runs.study(1, "tolerance", file, "profileDepth=10..60um --samples 10");
    assertEquals(1, found.result("passShare"));
    Fixtures.assertNear(peak, found.cell("greatest", "load", "value"), 1e-6);
    found.assertSays("extreme-inside", "Load is greatest");
  }

  /** A quarter of the shafts are shorter than the bushing of 100 mm, which its solver refuses. */
  @Test
  void samplesThatCannotBeSolvedFailAndAreCounted() {
    Runs.Found found =
        Runs.study(
            1,
            "tolerance",
            Fixtures.example("chernets-figures"),
            "shaftLength=50..250mm --samples 400");
    long refused = Arrays.stream(found.column("shaftLength")).filter(si -> si < 0.1).count();
    assertShare(0.75, found);
    assertEquals(refused, found.result("failing"));
    assertEquals(refused, found.cell("statistics", "maxPressure", "missing"));
    found.assertSays("values-missing", refused + " of 400 samples");
    found.assertSays("points-fail", "shorter than the bushing");
    found.assertSays("outside-limits", "500 mm");
  }

  /** ISO 286 at 40 mm: H9 is 0 to 62 µm, d9 is −142 to −80 µm, f7 is −50 to −25 µm. */
  @Test
  void fitsAndClassesHaveTheStandardsLimits() {
    Runs.Found found =
        Runs.study(
            0, "tolerance", Fixtures.example("packer-slide"), "radialClearance=H9/d9 diameter=f7");
    assertEquals(40e-6, found.cell("tolerances", "radialClearance", "from"), 1e-12);
    assertEquals(102e-6, found.cell("tolerances", "radialClearance", "to"), 1e-12);
    assertEquals(39.95e-3, found.cell("tolerances", "diameter", "from"), 1e-12);
    assertEquals(39.975e-3, found.cell("tolerances", "diameter", "to"), 1e-12);
    // Hole and shaft scatter on their own, so the variances of two widths of 31 µm add.
    Fixtures.assertNear(
        31e-6 * Math.sqrt(2.0 / 12),
        new StandardDeviation().evaluate(found.column("radialClearance")),
        0.04);
  }

  /** At 100 mm: H8 is 0 to 54 µm and e8 is −126 to −72 µm. */
  @Test
  void aClearanceOnTheDiameterTakesTheWholeFit() {
    Runs.Found found =
        Runs.study(
            0, "tolerance", Fixtures.example("holmdahl-figures"), "clearance=H8/e8 --samples 10");
    assertEquals(72e-6, found.cell("tolerances", "clearance", "from"), 1e-12);
    assertEquals(180e-6, found.cell("tolerances", "clearance", "to"), 1e-12);
  }

  @Test
  void aRequiredShareIsJudgedOnItsLowerBound() {
    block(0, "load=+-2kN --required-share 70%").assertSays("worst-case-fails", "load 6000 N");
    block(1, "load=+-2kN --required-share 80%").assertSays("share-missed", "Tighten");
    block(1, "load=+-5% --required-share 99% --samples 100")
        .assertSays("share-missed", "more samples");
  }

  @Test
  void theSeedChoosesTheSamplesAndMoreOfThemExtendTheRun() {
    double[] few = block(0, "load=+-5% --samples 10").column("load");
    assertArrayEquals(few, Arrays.copyOf(block(0, "load=+-5% --samples 20").column("load"), 10));
    assertNotEquals(few[0], block(0, "load=+-5% --samples 10 --seed 2").column("load")[0]);
    assertEquals(3800 + 400 * new Well19937c(1).nextDouble(), few[0], 1e-9);
  }

  @Test
  void theOilTemperatureOfAnAxisGivesWhatSolveGivesAtItsLimits() {
    String warm =
        Runs.text(Fixtures.example("milling-hydrostatic-pads"))
            .replace("viscosity=\"40 mPa s\"", "lubricant=\"iso-vg-46\"")
            .replace("driveZ=", "temperature=\"40 °C\" driveZ=");
    Path file = Runs.write(folder, warm);
    Runs.Found found =
        Runs.study(0, "tolerance", file, "temperature=38..43C --samples 10 --results minFilm");
    Map.of("least", "43", "greatest", "38")
        .forEach(
            (end, degrees) -> {
              Assembly design =
                  Blocks.read(warm.replace("\"40 °C\" driveZ", "\"" + degrees + " °C\" driveZ"))
                      .assembly();
              Results results =
                  new Engine(Fixtures.CATALOGUE).solve(design).outcomes().getFirst().results();
              Fixtures.assertNear(results.si("minFilm"), found.cell(end, "minFilm", "value"), 1e-9);
            });
  }

  @Test
  void withManyTolerancesTheWorstCornerIsStillFound() {
    String nine =
        "diameter=+-1% clearance=+-2% profileDepth=8..12um taperLength=+-3% viscosity=+-4% speed=+-5%"
            + " eccentricity=+-0.01 roughness=+-9% landLength=0..1mm --samples 10 --results load";
    Runs.Found found = Runs.study(0, "tolerance", Fixtures.example("holmdahl-figures"), nine);
    double least =
        0.096 * 0.95 * 0.099 * Math.pow(19.4 / 0.204, 2) * PaperSweepsTest.w0(0.79, 8 / 102.0);
    Fixtures.assertNear(least, found.cell("least", "load", "value"), 1e-7);
    found.assertSays("no-effect", "Roughness");
  }
}
