package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.recording.TraceImport;
import org.waybench.engine.recording.TraceTarget;
import org.waybench.engine.trace.Traces;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Axes;

/** One recording for three axes. The expected values are those of every sample, solved in turn. */
class MachineTraceTest {
  private static final double STEP = 0.0078125;
  private static final int SAMPLES = 9000;
  private static final int PART = 4500;
  private static final String HEADER =
      "time [s],Y position [m],Y.speed [m/s],y_acceleration [m/s2],position X [m],X speed [m/s],"
          + "X acceleration [m/s2],Z position [m],Z speed [m/s],Z acceleration [m/s2],"
          + "forceX [N],forceY [N],forceZ [N]\n";

  @TempDir private Path folder;

  /** Each axis swings at a rate of its own and rests between. The force turns with a cutter. */
  private static List<double[]> rows(int count) {
    Random random = new Random(1);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double time = i * STEP;
      double[] row = new double[13];
      row[0] = time;
      for (int k = 0; k < 3; k++) {
        double rate = 2.3 + Math.sqrt(2.1 * k);
        double reach = 0.25 - 0.06 * k;
        double angle = rate * time % (7 + k);
        if (angle < 2 * Math.PI) {
          row[1 + 3 * k] = reach * (1 - Math.cos(angle));
          row[2 + 3 * k] = reach * rate * Math.sin(angle);
          row[3 + 3 * k] = reach * rate * rate * Math.cos(angle);
        }
        double cut = 0.6 + Math.sin(83 * time + 2 * k) + 0.1 * random.nextGaussian();
        row[10 + k] = Math.sin(0.9 * time) < -0.3 ? 0 : 2000 * cut;
      }
      rows.add(row);
    }
    return rows;
  }

  private Path write(List<double[]> rows) throws IOException {
    return Files.writeString(
        folder.resolve("run.csv"),
        rows.stream()
            .map(row -> DoubleStream.of(row).mapToObj(Double::toString).toList())
            .map(cells -> String.join(",", cells))
            .collect(Collectors.joining("\n", HEADER, "\n")));
  }

  private static void feed(Assembly design, Path file, String... options) {
    TraceTarget target = new TraceTarget(new Engine(Fixtures.CATALOGUE), design);
    TraceImport.of(file, Fixtures.texts(options), target, share -> {}, () -> false)
        .embedAll(design);
  }

  private static CondensedTrace stored(ThreeAxes machine, int axis) {
    return EmbeddedTrace.of(machine.axis(axis)).orElseThrow().content();
  }

  /** The import gives the force to Y. This gives it to X, whose frame is turned by half a turn. */
  private static void keepEverySample(ThreeAxes machine, List<double[]> rows) {
    for (int axis = 0; axis < 3; axis++) {
      List<Sample> all = new ArrayList<>();
      for (double[] row : rows) {
        double[] loads =
            axis == ThreeAxes.X
                ? new double[] {-row[10], -row[11], row[12], 0, 0, 0}
                : new double[6];
        int at = 1 + 3 * axis;
        all.add(new Sample(row[0], STEP, row[at], row[at + 1], row[at + 2], loads));
      }
      CondensedTrace outline = stored(machine, axis);
      CondensedTrace whole =
          new CondensedTrace(
              all.size(), all, outline.strokes(), outline.envelope(), outline.travel(), List.of());
      Traces.embed(machine.axis(axis), whole, "run.csv", "00", "", List.of());
    }
  }

  @Test
  void everyBlockKeepsItsLifeAndItsPeakLoad() throws IOException {
    ThreeAxes machine = new ThreeAxes().byCatalogue();
    List<double[]> rows = rows(SAMPLES);
    feed(machine.assembly, write(rows));
    int kept = stored(machine, 0).states().size();
    Solution actual = machine.solve();
    Map<String, Double> damage = new HashMap<>();
    Map<String, Double> peaks = new HashMap<>();
    // A machine cannot be solved at all samples at once. Damage adds up over the parts.
    for (int from = 0; from < SAMPLES; from += PART) {
      keepEverySample(machine, rows.subList(from, from + PART));
      for (AxisSolution axis : machine.solve().axes()) {
        for (Outcome block : axis.all().skip(1).limit(axis.bearings().size()).toList()) {
          damage.merge(block.id(), PART / block.results().si("lifeTime"), Double::sum);
          peaks.merge(block.id(), block.results().si("peakLoad"), Math::max);
        }
      }
    }
    assertEquals(12, damage.size());
    assertEquals(3, actual.axes().size(), actual.findings().toString());
    for (String id : damage.keySet()) {
      Results found = actual.outcome(id).orElseThrow().results();
      assertEquals(1, found.si("lifeTime") * damage.get(id) / SAMPLES, 0.02, id);
      assertEquals(1, found.si("peakLoad") / peaks.get(id), 0.01, id);
    }
    assertTrue(kept < 0.6 * SAMPLES);
  }

  @Test
  void theCommandFeedsAllAxesAndOneWithoutColumnsStands() throws IOException {
    Path design =
        Files.copy(
            Fixtures.ROOT.resolve(
                "tests/org.waybench.tests/src/test/resources/machine/three-axes.way"),
            folder.resolve("m.way"));
    Path file = Files.writeString(folder.resolve("v.csv"), "A,B\n" + "20,-30\n".repeat(11));
    Fixtures.Run run =
        Fixtures.run(
            "cycle",
            design.toString(),
            "--trace",
            file.toString(),
            "period=100ms",
            "X.speed=A [mm/s]",
            "y.speed=2 [mm/s]");
    assertEquals(0, run.status(), run.err());
    assertMentions(run.err(), "trace-standing-axis", "\"Z\"");
    Assembly read = Fixtures.CATALOGUE.read(design).assembly();
    assertNull(Axes.called(read, "Z").getCycle().getTrace());
    List<AxisSolution> axes = new Engine(Fixtures.CATALOGUE).solve(read).axes();
    assertEquals(0.03, axes.get(ThreeAxes.Y).whole().results().si("cycleDistance"), 1e-12);
    assertEquals(0.02, axes.get(ThreeAxes.X).whole().results().si("cycleDistance"), 1e-12);
  }

  @Test
  void aColumnWithoutItsAxisIsRefused() throws IOException {
    Path file = write(rows(20));
    assertMentions(refusal(file, "speed=3"), "several axes", "Y.speed");
    assertMentions(refusal(file, "W.speed=3"), "W.speed");
    assertMentions(refusal(file, "X.speed=3", "x.speed=6"), "X.speed is given twice");
    assertMentions(refusal(file, "Z.speed=none", "Z.position=none"), "of the axis \"Z\"");
  }

  private static String refusal(Path file, String... options) {
    return assertThrows(InputException.class, () -> feed(new ThreeAxes().assembly, file, options))
        .getMessage();
  }

  @Test
  void tracesOfTwoImportsAreRefused() throws IOException {
    ThreeAxes machine = new ThreeAxes();
    feed(machine.assembly, write(rows(20)));
    String older = machine.axis(ThreeAxes.Z).getCycle().getTrace();
    feed(machine.assembly, write(rows(30)));
    machine.axis(ThreeAxes.Z).getCycle().setTrace(older);
    assertMentions(machine.solve().findings().toString(), "not imported together");
  }
}
