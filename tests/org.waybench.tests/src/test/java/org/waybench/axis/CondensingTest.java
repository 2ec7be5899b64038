package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waybench.Recordings;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.Outcome;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.trace.Traces;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;
import org.waybench.mechanics.cycle.Trace;

/** The expected values are those of every sample of the trace, solved one by one. */
class CondensingTest {
  private static final double LIFE = 0.02;
  private static final double PEAK = 0.01;

  static CondensedTrace condense(Trace trace) {
    return Traces.condense(trace, () -> false);
  }

  static CondensedTrace everySample(Trace trace, CondensedTrace outline) {
    List<Sample> all = new ArrayList<>();
    for (int i = 0; i < trace.size(); i++) {
      int sample = i;
      all.add(
          new Sample(
              i * Recordings.PERIOD,
              trace.duration()[i],
              trace.position()[i],
              trace.speed()[i],
              trace.acceleration()[i],
              IntStream.range(0, 6).mapToDouble(c -> trace.load(c, sample)).toArray()));
    }
    return new CondensedTrace(all.size(), all, outline.strokes(), outline.envelope(), List.of());
  }

  static AxisSolution solve(Rig rig, CondensedTrace trace) {
    Traces.embed(rig.assembly.getCarriage(), trace, "test.csv", "00", "", List.of());
    return rig.solve();
  }

  static List<Rig> rigs() {
    return List.of(
        new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide")
            .set("Axis", "toolX=150mm", "toolY=-80mm")
            .set("Bearing", "preload=200N"),
        new Rig(Layout.TWO_RAILS_SIX_BLOCKS, "ball-guide", "mass=5kg")
            .set("Axis", "method=catalogue", "bank=60°"),
        new Rig(Layout.ONE_RAIL_TWO_BLOCKS, "ball-guide", "mass=5kg"),
        new Rig(Layout.BOX_WAY, "sliding-way").set("Axis", "driveY=100mm"),
        new Rig(Layout.TWO_SHAFTS, "polymer-bushing", "mass=20kg"));
  }

  /** A sleeve that tilts in its clearance is far from convex: see the limits in docs/traces.md. */
  private static int mountsCompared(AxisSolution axis) {
    return axis.bearings().getFirst().type().equals("polymer-bushing") ? 0 : axis.bearings().size();
  }

  private static void assertAlike(Rig rig, Trace trace, CondensedTrace condensed) {
    AxisSolution expected = solve(rig, everySample(trace, condensed));
    AxisSolution actual = solve(rig, condensed);
    assertTrue(expected.whole().results().si("staticSafety") > 0, "the axis must hold");
    List<Outcome> all = actual.all().limit(1 + mountsCompared(actual)).toList();
    for (Outcome outcome : all) {
      Results wanted = expected.outcome(outcome.id()).orElseThrow().results();
      compare(wanted, outcome, LIFE, "lifeDistance", "lifeTime", "meanLoad", "heat");
      compare(wanted, outcome, PEAK, "peakLoad", "staticSafety");
      compare(wanted, outcome, 1e-9, "cycleTime", "cycleDistance");
    }
  }

  private static void compare(Results wanted, Outcome actual, double share, String... names) {
    for (String name : names) {
      double value = wanted.si(name);
      double tolerance = Double.isFinite(value) ? share * value : 0;
      assertEquals(value, actual.results().si(name), tolerance, actual.name() + " " + name);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MILLING", "HEAVY_TAILS"})
  void oneCondensingServesEveryAxis(Recordings recording) {
    Trace trace = recording.of(1500, 300);
    CondensedTrace condensed = condense(trace);
    assertTrue(condensed.states().size() < trace.size() / 2);
    rigs().forEach(rig -> assertAlike(rig, trace, condensed));
  }

  /** Blocks as in the catalogue method, with random levers, on more samples than an axis takes. */
  @ParameterizedTest
  @EnumSource(names = {"MOTION", "MILLING", "WAVES"})
  void keepsDamageAndPeakForAnyLevers(Recordings recording) {
    Trace trace = recording.of(6000, 1);
    CondensedTrace condensed = condense(trace);
    List<Sample> all = everySample(trace, condensed).states();
    assertEquals(List.of(), condensed.doubts());
    Random random = new Random(7);
    for (int block = 0; block < 100; block++) {
      double[][] levers = levers(random);
      double[] expected = damageAndPeak(all, levers);
      double[] actual = damageAndPeak(condensed.states(), levers);
      assertNear(expected[0], actual[0], LIFE);
      assertNear(expected[1], actual[1], PEAK);
    }
  }

  static double[][] levers(Random random) {
    double[][] levers = new double[2][8];
    for (double[] row : levers) {
      Arrays.setAll(
          row,
          c ->
              random.nextGaussian()
                  * Math.pow(10, -2 * random.nextDouble())
                  * (c > 2 && c < 6 ? 5 : 1));
    }
    return levers;
  }

  static double[] damageAndPeak(List<Sample> samples, double[][] levers) {
    double damage = 0;
    double peak = 0;
    for (Sample sample : samples) {
      double load = 0;
      for (double[] row : levers) {
        double part = row[6] * sample.acceleration() + row[7];
        for (int c = 0; c < 6; c++) {
          part += row[c] * sample.loads()[c];
        }
        load += Math.abs(part);
      }
      damage += load * load * load * Math.abs(sample.speed()) * sample.duration();
      peak = Math.max(peak, load);
    }
    return new double[] {damage, peak};
  }

  @Test
  void keepsASpikeThatIsExtremeInNoColumn() {
    Trace trace = Recordings.MOTION.of(1500, 0);
    for (int i = 0; i < trace.size(); i++) {
      trace.loads()[1][i] = 2000 * Math.cos(0.37 * i);
      trace.loads()[2][i] = 2000 * Math.sin(0.37 * i);
    }
    trace.loads()[1][777] = 1900;
    trace.loads()[2][777] = -1900;
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide").set("Axis", "method=catalogue");
    assertAlike(rig, trace, condense(trace));
    assertEquals("At 3.108 s", rig.whole().find("worstPhase").orElseThrow().word());
  }

  @Test
  void aPlainTraceNeedsFewStates() {
    assertTrue(condense(Recordings.MOTION.of(5000, 0)).states().size() < 100);
    Trace steady = Recordings.MOTION.of(5000, 0);
    Arrays.fill(steady.speed(), 0.5);
    Arrays.fill(steady.acceleration(), 0);
    CondensedTrace condensed = condense(steady);
    assertTrue(condensed.states().size() < 20);
    assertNear(10, condensed.distance(), 1e-12);
    assertEquals(List.of(), condensed.strokes());
  }

  @Test
  void aTraceAtRestAndASingleSampleKeepTheirTime() {
    Trace still = Recordings.MILLING.of(500, 100);
    Arrays.fill(still.speed(), 0);
    assertNear(2, condense(still).duration(), 1e-12);
    assertNear(Recordings.PERIOD, condense(Recordings.NOISE.of(1, 100)).duration(), 1e-12);
  }

  @Test
  void refusesWhatIsNoNumberAndCanBeCancelled() {
    Trace trace = Recordings.MILLING.of(500, 100);
    assertThrows(CancellationException.class, () -> Traces.condense(trace, () -> true));
    trace.loads()[1][4] = Double.NaN;
    assertEquals(
        "sample 5 of the trace has an impossible forceY: NaN in SI units.",
        assertThrows(InputException.class, () -> condense(trace)).getMessage());
  }
}
