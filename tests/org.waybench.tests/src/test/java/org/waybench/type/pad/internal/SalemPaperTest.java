package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Fixtures.assertNear;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;

/** Figures and conclusions printed in Salem, Nasser, Kamal and Gaffer. */
class SalemPaperTest {
  @ParameterizedTest
  @CsvSource({"20, 1.6e-3, 2.54e-3", "100, 1.11e-3, 4.67e-3"})
  void criticalSpeedsOfFigures3And4(int film, double first, double second) {
    Results results = Pads.solve(Pads.PAPER + "minFilm=" + film + "um");
    double omega = 0.03 / (98066.5 * film * 1e-6);
    assertNear(first, omega * results.si("firstCriticalSpeed"), 0.006);
    assertNear(second, omega * results.si("secondCriticalSpeed"), 0.006);
  }

  /** Conclusion 2, at the second critical speed. */
  @ParameterizedTest
  @CsvSource({"20, true", "100, false"})
  void oilRecirculatesOnTheThickSideOfAThinFilm(int film, boolean recirculates) {
    Plot.Curves plot =
        (Plot.Curves)
            new PadSolver()
                .plots(Pads.inputs(Pads.PAPER + "minFilm=" + film + "um")).stream()
                    .filter(each -> each.title().endsWith("thick land"))
                    .findFirst()
                    .orElseThrow();
    Plot.Series profile = plot.series().getLast();
    assertEquals("Second critical speed", profile.label());
    assertEquals(recirculates, Arrays.stream(profile.x()).anyMatch(u -> u > 0));
  }

  /** Conclusion 11. */
  @ParameterizedTest
  @CsvSource({"0, true", "0.16, false"})
  void aWiderRecessHelpsOnlyAtLowSpeed(double speed, boolean helps) {
    String pad = Pads.PAPER + "speed=" + speed + "m/s ";
    assertEquals(
        helps,
        Pads.solve(pad + "recessWidth=30mm").si("load")
            > Pads.solve(pad + "recessWidth=8mm").si("load"));
  }
}
