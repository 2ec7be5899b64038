package org.waybench.engine.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Finding;

/** Against motions in closed form, recorded with rounding, noise and uneven steps. */
class DerivationTest {
  /** Out and back in 4 s: ramps of 0.1 s at 5 m/s², 0.8 s at 0.5 m/s, and a dwell of 1 s. */
  private static final double STROKE = 0.45;

  private final Random random = new Random(1);

  @TempDir Path folder;

  private static double position(double time) {
    double t = Math.min(time % 2, 1);
    double out =
        t < 0.1 ? 2.5 * t * t : t < 0.9 ? 0.5 * t - 0.025 : STROKE - 2.5 * (1 - t) * (1 - t);
    return time % 4 < 2 ? out : STROKE - out;
  }

  private static double speed(double time) {
    double t = Math.min(time % 2, 1);
    return (time % 4 < 2 ? 1 : -1) * Math.min(0.5, 5 * Math.min(t, 1 - t));
  }

  private static double acceleration(double time) {
    double t = time % 2;
    return (time % 4 < 2 ? 1 : -1) * (t < 0.1 ? 5 : t >= 0.9 && t < 1 ? -5 : 0);
  }

  private DoubleUnaryOperator measured(DoubleUnaryOperator exact, double resolution, double noise) {
    return time -> {
      double value = exact.applyAsDouble(time) + noise * random.nextGaussian();
      return resolution == 0 ? value : Math.rint(value / resolution) * resolution;
    };
  }

  /** Eight seconds, with each time off its place by up to a share of the step. */
  private Recording record(
      String header, double step, double jitter, DoubleUnaryOperator... columns)
      throws IOException {
    StringBuilder text = new StringBuilder("time [s]," + header + "\n");
    for (int i = 0; i <= Math.round(8 / step); i++) {
      double time = step * (i + jitter * random.nextDouble());
      text.append(time + 1000);
      for (DoubleUnaryOperator column : columns) {
        text.append(',').append(column.applyAsDouble(time));
      }
      text.append('\n');
    }
    return Recording.read(Files.writeString(folder.resolve("x.csv"), text), Map.of(), share -> {});
  }

  private static double travel(Recording recording) {
    return IntStream.range(0, recording.trace().size())
        .mapToDouble(i -> Math.abs(recording.trace().speed()[i]) * recording.trace().duration()[i])
        .sum();
  }

  private static double peak(double[] values) {
    return DoubleStream.of(values).map(Math::abs).max().orElseThrow();
  }

  private static List<String> codes(Recording recording) {
    return recording.findings().stream().map(Finding::code).toList();
  }

  private static void assertStrokes(Recording recording) {
    assertEquals(4 * STROKE, travel(recording), 0.005 * 4 * STROKE, recording.smoothing());
    assertEquals(0.5, peak(recording.trace().speed()), 0.02 * 0.5, recording.smoothing());
    assertEquals(5, peak(recording.trace().acceleration()), 0.05 * 5, recording.smoothing());
  }

  @ParameterizedTest
  @CsvSource({
    "1e-3, 0, 0, 0",
    "1e-3, 1e-6, 0, 0",
    "1e-3, 1e-5, 0, 0",
    "1e-3, 1e-4, 0, 0",
    "1e-3, 0, 5e-6, 0",
    "1e-3, 1e-5, 5e-5, 0",
    "1e-3, 1e-6, 2e-6, 0.8",
    "2.5e-4, 1e-6, 0, 0",
    "1e-2, 1e-5, 0, 0",
    "1e-2, 1e-6, 0, 0.5",
    "0.025, 0, 0, 0"
  })
  void travelAndPeaksSurviveTheRecorder(double step, double resolution, double noise, double jitter)
      throws IOException {
    Recording recording =
        record("position [m]", step, jitter, measured(DerivationTest::position, resolution, noise));
    assertStrokes(recording);
    assertEquals(
        List.of(),
        codes(recording).stream()
            .filter(code -> jitter == 0 || !code.equals("trace-gap"))
            .toList());
    assertEquals(0, recording.trace().speed()[(int) (1.5 / step)]);
    assertEquals(0, recording.trace().acceleration()[(int) (1.5 / step)]);
  }

  @ParameterizedTest
  @CsvSource({
    "2e-3, 1e-6, 1e-6, 0.02",
    "1e-3, 1e-5, 0, 0.02",
    "0.02, 1e-4, 0, 0.05",
    "0.05, 1e-3, 0, 0.1"
  })
  void aSineKeepsItsPeaks(double step, double resolution, double noise, double tolerance)
      throws IOException {
    Recording recording =
        record(
            "position [m]", step, 0, measured(t -> 0.1 * Math.sin(Math.PI * t), resolution, noise));
    assertEquals(1.6, travel(recording), 1.6 * tolerance / 2);
    assertEquals(1, peak(recording.trace().speed()) / (0.1 * Math.PI), tolerance);
    assertEquals(
        1,
        peak(recording.trace().acceleration()) / (0.1 * Math.PI * Math.PI),
        0.06 + tolerance / 2);
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 0.2, 1", "1e-3, 2e-4, 1", "1e-3, -0.01, 3", "1e-2, 0.05, 1", "1e-2, 0.05, 2"})
  void falsePositionsMoveNothing(double step, double error, int inARow) throws IOException {
    DoubleUnaryOperator good = measured(DerivationTest::position, 1e-6, 1e-6);
    Recording recording =
        record(
            "position [m]",
            step,
            0,
            t ->
                good.applyAsDouble(t)
                    + (t == 0 || t > 0.1 && Math.round(t / step) % 73 < inARow ? error : 0));
    assertStrokes(recording);
    assertEquals(STROKE, peak(recording.trace().position()), 1e-4);
    assertEquals(List.of("trace-false-position"), codes(recording));
  }

  @Test
  void falsePositionsOfDifferentSizesDoNotHideEachOther() throws IOException {
    Map<Long, Double> errors =
        Map.of(12L, 0.7, 13L, 0.047, 30L, 0.047, 31L, -0.6, 50L, 0.5, 52L, 0.047);
    Recording recording =
        record(
            "position [m]",
            0.1,
            0,
            t -> 0.2 * Math.sin(Math.PI / 2 * t) + errors.getOrDefault(Math.round(10 * t), 0.0));
    assertEquals(1.6, travel(recording), 0.016);
    assertEquals(0.05 * Math.PI * Math.PI, peak(recording.trace().acceleration()), 0.025);
  }

  /** The error is about the 31 mm that the axis travels in one step. */
  @ParameterizedTest
  @CsvSource({"0.031, 1", "-0.031, 1", "0.01, 1", "0.031, 2"})
  void aFalsePositionInASlowRecordingIsMendedOrTold(double error, int inARow) throws IOException {
    DoubleUnaryOperator good = measured(t -> 0.2 * Math.sin(Math.PI / 2 * t), 1e-5, 0);
    assertEquals(List.of(), codes(record("position [m]", 0.1, 0, good)));
    for (int place : IntStream.range(0, 81).filter(i -> i < 25 || i > 76).toArray()) {
      Recording recording =
          record(
              "position [m]",
              0.1,
              0,
              t ->
                  good.applyAsDouble(t)
                      + (10 * t > place - 0.5 && 10 * t < place + inARow - 0.5 ? error : 0));
      double factor = peak(recording.trace().acceleration()) / (0.05 * Math.PI * Math.PI);
      boolean told = recording.findings().toString().contains("gives a peak acceleration");
      assertTrue(factor <= 1.1 || told, "sample " + place + " gives a factor of " + factor);
    }
  }

  @Test
  void aJumpIsNoTravel() throws IOException {
    Recording recording =
        record("position [m]", 1e-3, 0, measured(t -> position(t) + (t > 2.5 ? 0.1 : 0), 1e-6, 0));
    assertStrokes(recording);
    assertEquals(0.1, recording.trace().position()[8000], 1e-9);
    assertTrue(
        recording.findings().getFirst().message().contains("jumps within one step in line 2503"));
  }

  @Test
  void aSlowRecordingKeepsItsTravel() throws IOException {
    Recording recording = record("position [m]", 0.25, 0, t -> position(t + 0.1));
    assertEquals(4 * STROKE, travel(recording), 0.02);
    assertEquals(List.of(), codes(recording));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1e-5", "1e-6, 3e-7", "1e-5, 1.5e-6", "1e-3, 5e-4"})
  void standingAddsNoTravelButCreepingDoes(double resolution, double noise) throws IOException {
    assertEquals(
        0,
        travel(record("position [m]", 1e-3, 0, measured(t -> 0.2, resolution, noise))),
        resolution + noise);
    double creep = Math.max(1e-6, Math.max(resolution, noise)) * 100;
    assertEquals(
        creep,
        travel(record("position [m]", 1e-3, 0, measured(t -> creep * t / 8, resolution, noise))),
        0.04 * creep);
  }

  @Test
  void givenSpeedsStayAndGiveTheRest() throws IOException {
    Recording recording =
        record("speed [m/s]", 1e-3, 0, measured(DerivationTest::speed, 1e-3, 1e-3));
    assertEquals(5, peak(recording.trace().acceleration()), 0.25);
    assertEquals(STROKE, peak(recording.trace().position()), 1e-3);
    assertEquals(
        0.37,
        record("speed [m/s]", 0.1, 0, t -> Math.abs(t - 4) < 0.01 ? 0.37 : 0).trace().speed()[40]);
  }

  @ParameterizedTest
  @CsvSource({
    "1e-3, 1, 1, 0",
    "0.07, 1, 1, 0",
    "1e-3, -1, -1, 1",
    "1e-3, 1.2, 1.2, 1",
    "1e-3, 1, 0.001, 1",
    "1e-2, 1, -1, 1",
    "1e-3, 0.0167, 1, 2"
  })
  void contradictionsAreTold(double step, double speedFactor, double accelerationFactor, int told)
      throws IOException {
    Recording recording =
        record(
            "position [m],speed [m/s],acceleration [m/s2]",
            step,
            0,
            measured(DerivationTest::position, 1e-4, 0),
            measured(t -> speedFactor * speed(t), 0, 1e-4),
            measured(t -> accelerationFactor * acceleration(t), 0, 0.05));
    assertEquals(Collections.nCopies(told, "trace-inconsistent"), codes(recording));
  }
}
