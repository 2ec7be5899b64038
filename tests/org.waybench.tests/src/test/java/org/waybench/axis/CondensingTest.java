package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;
import org.waybench.mechanics.cycle.Condenser;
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
    return new CondensedTrace(
        all.size(), all, outline.strokes(), outline.envelope(), outline.travel(), List.of());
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
        new Rig(Layout.BOX_WAY, "sliding-way").set("Axis", "driveY=100mm"));
  }

  private static Rig bushings() {
    return new Rig(Layout.TWO_SHAFTS, "polymer-bushing", "mass=20kg");
  }

  /** With far fewer weighted samples than an import keeps, so that a short trace is a hard test. */
  static CondensedTrace condenseTightly(Trace trace) {
    CondensedTrace condensed = Condenser.condense(trace, 800, () -> {});
    assertTrue(condensed.states().size() < 0.6 * trace.size());
    return condensed;
  }

  static AxisSolution assertAlike(Rig rig, Trace trace, CondensedTrace condensed) {
    AxisSolution expected = solve(rig, everySample(trace, condensed));
    AxisSolution actual = solve(rig, condensed);
    assertTrue(expected.whole().results().si("staticSafety") > 0, "the axis must hold");
    List<Outcome> all = actual.all().limit(1 + actual.bearings().size()).toList();
    for (Outcome outcome : all) {
      Results wanted = expected.outcome(outcome.id()).orElseThrow().results();
      compare(wanted, outcome, LIFE, "lifeDistance", "lifeTime", "meanLoad", "heat");
      compare(wanted, outcome, PEAK, "peakLoad", "staticSafety");
      compare(wanted, outcome, 1e-9, "cycleTime", "cycleDistance");
    }
    return actual;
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
    CondensedTrace condensed = condenseTightly(trace);
    rigs().forEach(rig -> assertAlike(rig, trace, condensed));
  }

  @Test
  void everyBushingKeepsItsLifeThoughItTiltsOntoItsEdge() {
    Trace trace = Recordings.MILLING.of(9000, 300);
    CondensedTrace condensed = condense(trace);
    assertTrue(condensed.states().size() < 0.6 * trace.size());
    assertTrue(warnsOfEdges(assertAlike(bushings(), trace, condensed)));
  }

  @Test
  void onlySleevesOnACondensedTraceAreWarnedOfTheirEdges() {
    CondensedTrace whole = condense(Recordings.MILLING.of(100, 300));
    assertEquals(100, whole.states().size());
    assertFalse(warnsOfEdges(solve(bushings(), whole)));
    assertFalse(warnsOfEdges(solve(rigs().getLast(), condense(Recordings.MOTION.of(900, 0)))));
  }

  private static boolean warnsOfEdges(AxisSolution axis) {
    return axis.whole().results().findings().toString().contains("trace-edge-pressure");
  }

  @Test
  void wavesThatFillTheLoadSpaceKeepTheirPeaksInUnderOneMegabyte() {
    Trace trace = Recordings.WAVES.of(30_000, 1);
    CondensedTrace condensed = assertLevers(trace);
    String text = new EmbeddedTrace("a.csv", "00", "", List.of(), condensed).text();
    // In a design, each end of a line takes five characters.
    assertTrue(text.length() + 4 * text.lines().count() < 950_000);
  }

  /** Blocks as in the catalogue method, with random levers, on more samples than an axis takes. */
  @ParameterizedTest
  @EnumSource(names = {"MOTION", "MILLING"})
  void keepsDamageAndPeakForAnyLevers(Recordings recording) {
    assertLevers(recording.of(12_000, 1));
  }

  private static CondensedTrace assertLevers(Trace trace) {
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
    return condensed;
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
    assertAlike(rig, trace, condenseTightly(trace));
    assertEquals("At 3.108 s", rig.whole().find("worstPhase").orElseThrow().word());
  }

  @Test
  void aPlainTraceNeedsFewStates() {
    assertTrue(condense(Recordings.MOTION.of(5000, 0)).states().size() < 300);
    Trace steady = Recordings.MOTION.of(5000, 0);
    Arrays.fill(steady.speed(), 0.5);
    Arrays.fill(steady.acceleration(), 0);
    CondensedTrace condensed = condense(steady);
    assertTrue(condensed.states().size() < 100);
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
