package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;

/** The shipped sweeps against the papers whose figures they draw. */
class PaperSweepsTest {
  private static Runs.Found sweep(String example, String id) {
    return Runs.study(0, "sweep", Fixtures.example(example + "-figures"), "--study " + id);
  }

  /** Holmdahl's closed form for the dimensionless load. */
  static double w0(double e, double k) {
    double bracket =
        Math.sqrt((1 + k) * (1 + k) - e * e)
            - Math.sqrt(1 - e * e)
            - k / Math.sqrt(1 - Math.pow(2 * e / (2 + k), 2));
    return 24 * Math.PI / (k * k * e) * bracket;
  }

  @ParameterizedTest
  @CsvSource({"figure-3, 185", "figure-4, 275"})
  void holmdahlsCurvesAreHisClosedForm(String id, int points) {
    Runs.Found found = sweep("holmdahl", id);
    double[] e = found.column("eccentricity");
    double[] depth = found.column("profileDepth");
    double[] load = found.column("load");
    assertEquals(points, load.length);
    for (int i = 0; i < points; i++) {
      Fixtures.assertNear(100 * w0(e[i], depth[i] / 100e-6), load[i], 1e-7);
    }
  }

  /** Table 1 at κ between 0.2 and 0.5: L/d of 0.1, 0.3 and 0.5. */
  @Test
  void sideFlowKeepsWithinTableOne() {
    double[] load = sweep("holmdahl", "side-flow").column("load");
    Map.of(0, 0.95, 10, 0.75, 20, 0.7)
        .forEach(
            (step, least) -> {
              double ratio = load[2 * step + 1] / load[2 * step];
              assertTrue(ratio > least - 0.025 && ratio < 1, step + ": " + ratio);
            });
  }

  /** The critical speeds printed with figures 3 and 4, as Ω, at a tilt of 1 mrad. */
  @ParameterizedTest
  @CsvSource({"0, 20e-6, 1.6e-3, 2.54e-3", "48, 100e-6, 1.11e-3, 4.67e-3"})
  void salemsLimitingSpeeds(int point, double film, double first, double second) {
    Runs.Found found = sweep("salem", "figure-7");
    double omega = 0.03 / (98066.5 * film);
    Fixtures.assertNear(first, omega * found.column("firstCriticalSpeed")[point], 0.006);
    Fixtures.assertNear(second, omega * found.column("secondCriticalSpeed")[point], 0.006);
  }

  /** The text on figures 20 and 22. */
  @Test
  void salemsShapeFactorRisesLinearlyAndItsCurvesCross() {
    double[] byTilt = sweep("salem", "figure-20").column("shapeFactor");
    Fixtures.assertNear((byTilt[0] + byTilt[30]) / 2, byTilt[15], 1e-9);
    assertTrue(byTilt[30] > byTilt[31] && byTilt[31] > byTilt[32] && byTilt[30] > byTilt[0]);
    double[] byRecess = sweep("salem", "figure-22").column("shapeFactor");
    assertTrue(byRecess[0] < byRecess[2] && byRecess[48] > byRecess[50]);
  }

  /** Table 1, in km, at clearances of 0.05, 0.075 and 0.1 mm. */
  @Test
  void chernetsLives() {
    int[][] printed = {{1756, 996, 685, 296}, {987, 586, 413, 186}, {677, 412, 294, 135}};
    double[] life = sweep("chernets", "figures").column("lifeDistance");
    for (int c = 0; c < 3; c++) {
      for (int load = 0; load < 4; load++) {
        Fixtures.assertNear(1e3 * printed[c][load], life[40 * c + load], 0.0025);
      }
    }
  }

  @Test
  void popescusAxisTurnsMostBetweenRatios8And6() {
    Runs.Found found = sweep("popescu", "friction");
    double[] angle = found.column("ballAxisAngle");
    int jump =
        IntStream.range(1, angle.length / 2)
            .boxed()
            .max(Comparator.comparingDouble(i -> angle[2 * i] - angle[2 * i - 2]))
            .orElseThrow();
    assertEquals(7, 38e3 / found.column("load")[2 * jump], 1);
    assertEquals(0, angle[0], 1e-6);
  }
}
