package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.machine.ThreeAxes.X;
import static org.waybench.machine.ThreeAxes.Y;
import static org.waybench.machine.ThreeAxes.Z;
import static org.waybench.machine.ThreeAxes.findings;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waybench.Recordings;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.trace.Traces;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.model.Phase;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;

/** Cycles of 1.8 s on Y, 3 s on X and 2.6 s on Z share one clock. */
class ClockTest {
  private static final double G = 9.80665;
  private static final Solution MILL = new ThreeAxes().solve();

  @Test
  void eachAxisListsItsOwnPhasesOnce() {
    assertEquals(
        List.of("y-1", "y-2", "y-3", "y-3/after", "y-4", "y-5", "y/wait", "y/rest"), ids(MILL, Y));
    assertEquals(
        List.of("x-1", "x-2", "x-3", "x-4", "x-5", "x-6", "x-4/peak", "x/rest"), ids(MILL, X));
    Results fastest = MILL.axes().get(X).phases().get(6).outcome().results();
    assertEquals(-1.2, fastest.si("speed"), 1e-12);
    assertEquals(2.2, fastest.si("time"), 1e-12);
    assertEquals(0, fastest.si("position"), 1e-12);
  }

  @Test
  void shorterCycleWaitsAndItsLifeInHoursCountsThat() {
    Results y = MILL.axes().get(Y).whole().results();
    assertEquals(3, y.si("cycleTime"), 1e-12);
    assertEquals(0.6, y.si("cycleDistance"), 1e-12);
    assertNear(y.si("lifeDistance") * 3 / 0.6, y.si("lifeTime"), 1e-12);
    List<Finding> waits = findings(MILL, "axis-waits");
    assertEquals(
        List.of(Severity.INFO, Severity.INFO), waits.stream().map(Finding::severity).toList());
    assertTrue(waits.getFirst().message().contains("for the last 1.2 s"), waits.toString());
  }

  @Test
  void waitingAfterAPhaseInMotionIsAWarning() {
    Solution solution = new ThreeAxes().set("y-5.endSpeed=-0.5 m/s").solve();
    assertEquals(Severity.WARNING, findings(solution, "axis-waits").getFirst().severity());
  }

  @Test
  void standingAxisIsWorstWhenTheCarriedOneTurns() {
    ThreeAxes machine = new ThreeAxes().standing(Y, Z).byCatalogue();
    Solution solution = machine.set("x-2.forceX=0 N", "x-2.forceY=0 N", "x-2.forceZ=0 N").solve();
    assertEquals(List.of("y/rest"), ids(solution, Y));
    Results y = solution.axes().get(Y).whole().results();
    assertEquals(3, y.si("cycleTime"), 1e-12);
    assertEquals(-0.15, y.si("worstPosition"), 1e-12);
    // X leaves its far end at 1.7 s with 2.4 m/s². Its centre of mass is then at -40, 330, 350 mm.
    assertEquals(1.7, y.si("worstTime"), 1e-12);
    double roll = 450 * (G * 0.33 + 2.4 * 0.35) - 300 * G * 0.02;
    double pitch = 450 * G * 0.04 - 300 * G * 0.01;
    double radial = 750 * G / 4 + roll / 1.2 + pitch / 1.0;
    double lateral = 450 * 2.4 * (0.25 + 0.04 / 1.0);
    assertNear(Math.hypot(radial, lateral), y.si("peakLoad"), 1e-9);
  }

  @Test
  void machineWithoutCyclesStands() {
    Solution solution = new ThreeAxes().standing(Y, X, Z).solve();
    assertEquals(List.of("x/rest"), ids(solution, X));
    assertEquals(-0.3, solution.axes().get(X).whole().results().si("worstPosition"), 1e-12);
    assertEquals(List.of(), findings(solution, "axis-waits"));
  }

  @Test
  void processForcesOfTwoAxesAddOnlyWhereTheyOverlap() {
    assertEquals(List.of(), findings(MILL, "process-forces-add"));
    assertEquals(
        List.of(), findings(new ThreeAxes().set("y-5.forceZ=1 kN").solve(), "process-forces-add"));
    Solution both = new ThreeAxes().set("y-2.forceZ=1 kN").solve();
    assertTrue(findings(both, "process-forces-add").getFirst().message().contains("at 0.3 s"));
    double radial =
        both.axes().get(Y).phases().get(1).bearings().stream()
            .mapToDouble(each -> each.results().si("radialLoad"))
            .sum();
    assertNear(750 * G + 1200 + 1000, radial, 1e-6);
  }

  @Test
  void plotsRunOverTheMachinesCycle() {
    for (AxisSolution axis : MILL.axes()) {
      List<Plot> plots = axis.whole().plots().get();
      assertEquals("Bearing loads along the stroke", plots.getFirst().title());
      double[] times =
          plots.stream()
              .map(Plot.Curves.class::cast)
              .filter(each -> each.x().kind() == Kind.TIME)
              .toList()
              .getLast()
              .series()
              .getFirst()
              .x();
      assertEquals(3, times[times.length - 1], 1e-12);
      for (int i = 1; i < times.length; i++) {
        assertTrue(times[i] >= times[i - 1] - 1e-12);
      }
    }
  }

  @Test
  void axesWithoutACycleStandBesideATrace() {
    ThreeAxes machine = new ThreeAxes().inOneChain().standing(Y, Z).byCatalogue();
    record(machine, X, Recordings.MOTION.of(900, 0));
    Solution solution = machine.solve();
    Results y = solution.axes().get(Y).whole().results();
    assertEquals(900 * Recordings.PERIOD, y.si("cycleTime"), 1e-6);
    assertEquals(List.of("y/rest"), ids(solution, Y));
    assertFalse(Double.isNaN(solution.axes().get(X).whole().results().si("lifeTime")));
  }

  @Test
  void samplesOfOneRecordingActTogether() {
    ThreeAxes machine = new ThreeAxes().standing(Z).byCatalogue();
    CondensedTrace ofX = Traces.condense(Recordings.MOTION.of(900, 0), () -> false);
    List<Sample> halved =
        ofX.states().stream()
            .map(
                s ->
                    new Sample(
                        s.time(),
                        s.duration(),
                        s.position() / 2,
                        s.speed() / 2,
                        s.acceleration() / 2,
                        s.loads()))
            .toList();
    record(machine, X, ofX);
    record(
        machine,
        Y,
        new CondensedTrace(900, halved, ofX.strokes(), ofX.envelope(), ofX.travel(), List.of()));
    AxisSolution y = machine.solve().axes().get(Y);
    assertEquals(halved.size() + 1, y.phases().size());
    for (int i = 0; i < halved.size(); i++) {
      double lateral =
          y.phases().get(i).bearings().stream()
              .mapToDouble(each -> each.results().si("lateralLoad"))
              .sum();
      assertEquals(450 * Math.abs(ofX.states().get(i).acceleration()), Math.abs(lateral), 0.01);
    }
    assertNear(ofX.distance() / 2, y.whole().results().si("cycleDistance"), 1e-5);
  }

  /** With little preload the loads have kinks. Dwells on Z cut the time into short steps. */
  @Test
  void lifeIsThatOfManyShortSteps() {
    Solution[] solutions = new Solution[2];
    for (int i = 0; i < 2; i++) {
      ThreeAxes machine = new ThreeAxes().inOneChain().standing(Z).set("block.preloadClass=Z0");
      Cycles.replace(machine.axis(Z), dwells(60 * i, "0.05 s"));
      solutions[i] = machine.solve();
    }
    for (int axis : new int[] {Y, X}) {
      for (int block = 0; block < 4; block++) {
        Results coarse = solutions[0].axes().get(axis).bearings().get(block).results();
        Results fine = solutions[1].axes().get(axis).bearings().get(block).results();
        assertNear(fine.si("lifeDistance"), coarse.si("lifeDistance"), 0.003);
        assertNear(fine.si("staticSafety"), coarse.si("staticSafety"), 0.001);
      }
    }
  }

  @Test
  void traceBesidePhasesOrAnotherTraceIsAnError() {
    ThreeAxes machine = new ThreeAxes().standing(Z);
    record(machine, X, Recordings.MOTION.of(900, 0));
    assertRefused(machine, "has phases");
    record(machine, Y, Recordings.MOTION.of(700, 0));
    assertRefused(machine, "not imported together");
  }

  @Test
  void tooLongACycleIsRefused() {
    ThreeAxes machine = new ThreeAxes();
    Cycles.replace(machine.axis(Z), dwells(1700, "1 ms"));
    assertRefused(machine, "limit of 60000 for mounts times moments");
  }

  private static List<Phase> dwells(int count, String duration) {
    List<Phase> dwells = Stream.generate(WayFactory.eINSTANCE::createPhase).limit(count).toList();
    dwells.forEach(each -> Elements.named(each, "Dwell").setDuration(duration));
    return dwells;
  }

  private static void assertRefused(ThreeAxes machine, String cause) {
    Solution solution = machine.solve();
    assertEquals(List.of(), solution.axes());
    assertTrue(
        solution.findings().stream().anyMatch(each -> each.finding().message().contains(cause)),
        solution.findings().toString());
  }

  private static void record(ThreeAxes machine, int axis, Trace trace) {
    record(machine, axis, Traces.condense(trace, () -> false));
  }

  private static void record(ThreeAxes machine, int axis, CondensedTrace trace) {
    Traces.embed(machine.axis(axis), trace, "a.csv", "00", "", List.of());
  }

  private static List<String> ids(Solution solution, int axis) {
    return solution.axes().get(axis).phases().stream().map(each -> each.outcome().id()).toList();
  }
}
