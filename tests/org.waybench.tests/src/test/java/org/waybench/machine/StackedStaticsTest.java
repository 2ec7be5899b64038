package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.machine.ThreeAxes.X;
import static org.waybench.machine.ThreeAxes.Y;
import static org.waybench.machine.ThreeAxes.Z;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.dynamics.DynamicOutputs;
import org.waybench.mechanics.motion.MotionError;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;

/** The loads that stacked axes put on each other. */
class StackedStaticsTest {
  private static final double G = 9.80665;
  private static final Map<String, Solution> BY_CATALOGUE =
      Map.of(
          "mill", new ThreeAxes().byCatalogue().solve(),
          "chain", new ThreeAxes().inOneChain().byCatalogue().solve());

  /** From releng/crosschecks/cross_table.py. 0.1 % of the mean load is 0.3 % of the life. */
  @ParameterizedTest
  @CsvSource({
    "mill, Y, 0, 4877.38, 4931.49",
    "mill, Y, 1, 5343.67, 4615.73",
    "mill, Y, 2, 2252.04, 3057.03",
    "mill, Y, 3, 2782.89, 3642.88",
    "mill, X, 0, 3891.60, 3913.47",
    "mill, X, 1, 1421.19, 1504.09",
    "mill, X, 2, 3505.35, 4004.49",
    "mill, X, 3, 1016.28, 1342.64",
    "mill, Z, 0, 1426.81, 1616.64",
    "mill, Z, 1, 1365.75, 1370.14",
    "mill, Z, 2, 862.57, 867.03",
    "mill, Z, 3, 3040.27, 3088.62",
    "chain, Y, 0, 3719.53, 4832.08",
    "chain, Y, 1, 3129.08, 4283.42",
    "chain, Y, 2, 4636.40, 5424.77",
    "chain, Y, 3, 5588.34, 7044.32",
    "chain, X, 0, 2066.52, 2827.24",
    "chain, X, 1, 3818.62, 5241.29",
    "chain, X, 2, 2246.39, 2936.66",
    "chain, X, 3, 2648.07, 3017.30",
    "chain, Z, 0, 1540.90, 1873.50",
    "chain, Z, 1, 1482.96, 1489.94",
    "chain, Z, 2, 792.84, 730.01",
    "chain, Z, 3, 3165.92, 3378.56",
  })
  void matchesASeparateStatics(String machine, String axis, int block, double mean, double peak) {
    Results results =
        BY_CATALOGUE.get(machine).axes().get("YXZ".indexOf(axis)).bearings().get(block).results();
    assertNear(mean, results.si("meanLoad"), 1e-3);
    assertNear(peak, results.si("peakLoad"), 2e-4);
  }

  @Test
  void elasticBlocksCarryAllWeightsAndTheirDrivesAllInertia() {
    Solution solution = new ThreeAxes().inOneChain().standing(X, Z).solve();
    AxisSolution.PhaseSolution speedingUp = solution.axes().get(Y).phases().getFirst();
    double mass = 300 + 450 + 180;
    assertNear(mass * G, sum(speedingUp, "radialLoad"), 1e-6);
    Results own = speedingUp.outcome().results();
    assertNear(mass * 0.5 / 0.3, own.si("driveForce") - own.si(AxisOutputs.FRICTION.name()), 1e-9);
    assertNear(180 * G, solution.axes().get(Z).whole().results().si("driveForce"), 1e-9);
  }

  @Test
  void carriedAxisOnAStandingOneIsAsIfAlone() {
    ThreeAxes stacked = new ThreeAxes().standing(Y, Z).set("x.toolZ=300 mm");
    stacked.axis(Y).setCarries(null);
    stacked.assembly.getFurtherAxes().removeLast();
    Results carried = stacked.solve().axes().get(X).whole().results();
    stacked.axis(X).setCarriedBy(null);
    stacked.assembly.setCarriage(stacked.assembly.getFurtherAxes().removeLast());
    Results alone = stacked.solve().axis().orElseThrow().whole().results();
    for (String name : new String[] {"lifeTime", "staticSafety", "toolDeflection", "heat"}) {
      assertNear(alone.si(name), carried.si(name), 1e-6);
    }
  }

  /** Vibration and motion errors are left out, since both take in the whole machine. */
  @ParameterizedTest
  @CsvSource({"gantry-beam", "milling-sliding-ways", "milling-trace", "thk-horizontal"})
  void axisKeepsItsResultsBesideAStandingOne(String example) {
    Assembly assembly = Fixtures.CATALOGUE.read(Fixtures.example(example)).assembly();
    Engine engine = new Engine(Fixtures.CATALOGUE);
    Results alone = engine.solve(assembly).axis().orElseThrow().whole().results();
    Solution machine = engine.solve(withStandingCopy(assembly));
    Results beside = machine.axes().getFirst().whole().results();
    Set<String> ofMachine =
        Stream.concat(
                DynamicOutputs.REQUIRABLE.stream(),
                Stream.of(MotionError.values()).map(MotionError::output))
            .map(Output::name)
            .collect(Collectors.toSet());
    for (Value value : alone.values().stream().filter(each -> !each.isWord()).toList()) {
      String name = value.output().name();
      if (!ofMachine.contains(name)) {
        assertEquals(value.si(), beside.si(name), 2e-3 * Math.abs(value.si()) + 1e-12, name);
      }
    }
  }

  /** No reference line is removed, so the workpiece's slope times the stroke is an error. */
  @Test
  void tiltOfAStandingAxisCountsAsStraightness() {
    Assembly assembly =
        Fixtures.CATALOGUE.read(Fixtures.example("milling-sliding-ways")).assembly();
    Solution machine = new Engine(Fixtures.CATALOGUE).solve(withStandingCopy(assembly));
    Results moving = machine.axes().getFirst().whole().results();
    double pitch = machine.axes().getFirst().phases().getLast().outcome().results().si("pitch");
    assertNear(Math.abs(pitch) * moving.si("cycleDistance") / 2, moving.si("straightnessZ"), 1e-3);
  }

  /** The second axis is a copy of the first, which stands and holds the workpiece. */
  private static Assembly withStandingCopy(Assembly assembly) {
    Carriage copy = EcoreUtil.copy(assembly.getCarriage());
    copy.setCycle(null);
    copy.getForces().clear();
    copy.setCarries("workpiece");
    copy.setId("copy");
    copy.getMounts().forEach(each -> each.setId("copy-" + each.getId()));
    copy.getMasses().forEach(each -> each.setId("copy-" + each.getId()));
    assembly.getFurtherAxes().add(copy);
    return assembly;
  }

  @Test
  void otherMethodGivesItsOwnFigures() {
    Solution elastic = new ThreeAxes().solve();
    for (int axis : new int[] {Y, X, Z}) {
      Results catalogue = BY_CATALOGUE.get("mill").axes().get(axis).whole().results();
      Results own = elastic.axes().get(axis).whole().results();
      assertNear(catalogue.si("lifeDistance"), own.si("catalogueLifeDistance"), 0.005);
      assertNear(own.si("lifeDistance"), catalogue.si("elasticLifeDistance"), 0.005);
    }
  }

  @Test
  void mountingErrorCostsTheLifeThatTwoSolutionsDifferBy() {
    Results exact = new ThreeAxes().solve().axes().get(Y).whole().results();
    Results warped =
        new ThreeAxes().set("y-block-1.offsetZ=30 µm").solve().axes().get(Y).whole().results();
    double left = warped.si("lifeDistance") / exact.si("lifeDistance");
    assertTrue(left < 0.9);
    assertEquals(1 - left, warped.si("lifeLost"), 0.005);
  }

  @Test
  void blocksLoseTheirPreloadUnderAnAxisThatOverhangs() {
    ThreeAxes machine = new ThreeAxes().standing(Y, X, Z).set("x.startPosition=0 mm");
    assertEquals(List.of(), ThreeAxes.findings(machine.solve(), "lift-off"));
    Solution far = machine.set("x.startPosition=5 m").solve();
    assertTrue(ThreeAxes.findings(far, "lift-off").getFirst().message().startsWith("Y block"));
  }

  private static double sum(AxisSolution.PhaseSolution phase, String name) {
    return phase.bearings().stream().mapToDouble(each -> each.results().si(name)).sum();
  }
}
