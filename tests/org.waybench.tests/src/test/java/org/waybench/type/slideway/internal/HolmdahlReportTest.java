package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.type.slideway.internal.Sliders.plain;
import static org.waybench.type.slideway.internal.Sliders.reynolds;
import static org.waybench.type.slideway.internal.Sliders.strip;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.numerics.Peak;

/** What is printed in L. Holmdahl, The profiled cylindrical slideway, 2nd edition, 2015. */
class HolmdahlReportTest {
  @ParameterizedTest
  @CsvSource({"0.1,1", "0.5,0.3", "0.8,0.05", "0.9,0.2", "0.95,5", "0.999,0.01"})
  void closedForm(double e, double k) {
    double bracket =
        Math.sqrt((1 + k) * (1 + k) - e * e)
            - Math.sqrt(1 - e * e)
            - k / Math.sqrt(1 - Math.pow(2 * e / (2 + k), 2));
    double printed = 24 * Math.PI / (k * k * e) * bracket;
    assertEquals(printed, 4 * strip(plain(k, 0.3), e), 1e-9 * printed);
    double summed = 4 * strip(plain(k, 0.3).withTilt(1e-15), e);
    assertEquals(printed, summed, 1e-9 * printed);
  }

  /** Table 1, printed in steps of 0.05, without the four entries that are too optimistic. */
  @ParameterizedTest
  @CsvSource({
    "0.1,0.01,0.9", "0.1,0.02,0.9", "0.1,0.05,0.9", "0.1,0.1,0.95", "0.1,0.2,0.95", "0.1,0.5,0.95",
    "0.1,1,0.95", "0.1,2,0.95", "0.1,5,0.95", "0.3,0.2,0.75", "0.3,0.5,0.8", "0.3,1,0.9",
    "0.3,2,0.9", "0.3,5,0.9", "0.5,0.5,0.7", "0.5,1,0.8", "0.5,2,0.85", "0.5,5,0.9"
  })
  void tableOneBoundsTheLossBySideFlow(double length, double depth, double printed) {
    for (double e : new double[] {0.5, 0.7, 0.85, 0.95}) {
      double ratio = reynolds(plain(depth, length), e) / strip(plain(depth, length), e);
      assertTrue(ratio > printed - 0.025 && ratio < 1, "ratio " + ratio + " at " + e);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.7, 0.8, 0.9, 0.95})
  void bestDepthLiesInTheBandOfFigureSeven(double e) {
    double z = BestDepth.atEccentricity(FilmModel.STRIP, plain(1, 0.3), e).orElseThrow() / (1 - e);
    assertTrue(z > 1 && z < 1.8, "z " + z);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 1})
  void groovesCostLittleUpToSectionsOfOneDiameter(double length) {
    double ratio =
        reynolds(Sliders.of(0.3, 0, 0, length, true), 0.8) / reynolds(plain(0.3, length), 0.8);
    assertTrue(ratio > 0.95 && ratio < 1.0001, "ratio " + ratio);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.1, 0.3, 0.5})
  void positiveTiltLowersTheLoadAsInFigureNine(double depth) {
    double before = Double.POSITIVE_INFINITY;
    for (double xi = -0.5; xi <= 1; xi += 0.25) {
      double load = strip(plain(depth, 0.3).withTilt(xi * depth), 0.8);
      assertTrue(load < before, "at " + xi);
      before = load;
    }
  }

  /**
   * A land of c = 0.2 on a plane pad of the same length is worth 16 %, each pad at its best depth.
   * That holds as a share of the larger load; as a share of the smaller one it is 20 %.
   */
  @Test
  void landGain() {
    double gain = 1 - bestPad(0) / (bestPad(0.2) / (1.2 * 1.2));
    assertEquals(0.16, gain, 0.005);
  }

  private static double bestPad(double land) {
    return Peak.of(
            depth -> Strip.of(new Section(0, depth, land, 0, 1, false), 0, 0).load(),
            0.1,
            1,
            5,
            1e-6)
        .value();
  }

  /** At ε = 0.95 the least friction lies just below the printed band, at κ = 0.098. */
  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.7, 0.8, 0.9})
  void frictionIsLeastInTheBandOfFigureSixteen(double e) {
    Peak least =
        Peak.of(
            depth -> {
              SliderFilm film = FilmModel.STRIP.solve(plain(depth, 0.3), e);
              return film.load() / film.friction();
            },
            0.01,
            2,
            5,
            1e-4);
    assertTrue(least.position() > 0.1 && least.position() < 1, "at " + least.position());
  }
}
