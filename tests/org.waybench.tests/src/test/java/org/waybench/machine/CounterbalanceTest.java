package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.machine.ThreeAxes.X;
import static org.waybench.machine.ThreeAxes.Y;
import static org.waybench.machine.ThreeAxes.Z;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.results.Results;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.model.Carriage;
import org.waybench.model.Force;
import org.waybench.model.Mass;
import org.waybench.model.WayFactory;

/** Counterweights and balancing cylinders against Newton's laws, worked by hand. */
class CounterbalanceTest {
  private static final double G = 9.80665;

  /** The slide of 180 kg starts downwards at 1.25 m/s². */
  @ParameterizedTest
  @ValueSource(strings = {"elastic", "catalogue"})
  void counterweightRelievesWeightAndAddsInertia(String method) {
    AxisSolution axis = alone("z.method=" + method, "z.counterweightMass=150 kg").axes().getFirst();
    assertNear(30 * G - 330 * 1.25, withoutFriction(axis, 0, -1), 1e-9);
    assertNear(30 * G, withoutFriction(axis, 2, 0), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"elastic", "catalogue"})
  void cylinderAddsNoInertia(String method) {
    AxisSolution axis = alone("z.method=" + method, "z.cylinderForce=1500 N").axes().getFirst();
    assertNear(180 * (G - 1.25) - 1500, withoutFriction(axis, 0, -1), 1e-9);
  }

  @Test
  void counterweightOfASlopeHangsVerticallyAndPullsUphill() {
    AxisSolution axis =
        alone("z.direction=x", "z.incline=-30°", "z.counterweightMass=60 kg").axes().getFirst();
    assertNear(-90 * G + 60 * G - 240 * 1.25, withoutFriction(axis, 0, -1), 1e-9);
  }

  /** The weight acts 270 mm and the pull 150 mm in front of the drive. Blocks are 400 mm apart. */
  @ParameterizedTest
  @ValueSource(strings = {"rope", "cylinder"})
  void pullActsAtItsOwnPoint(String kind) {
    String size = kind.equals("rope") ? "counterweightMass=100 kg" : "cylinderForce=980.665 N";
    AxisSolution axis =
        alone("z.method=catalogue", "z." + size, "z." + kind + "Z=100 mm").axes().getFirst();
    double load = axis.phases().get(2).bearings().getFirst().results().si("radialLoad");
    assertNear((180 * 0.27 - 100 * 0.15) * G / 0.8, Math.abs(load), 1e-9);
  }

  /** A cylinder is a constant force at its point. */
  @Test
  void cylinderBendsAnElasticTable() {
    ThreeAxes forced = plate();
    Force force = WayFactory.eINSTANCE.createForce();
    force.setId("f");
    forced.axis(Z).getForces().add(force);
    forced.set("f.forceX=1500 N", "f.x=280 mm", "f.y=0 mm", "f.z=100 mm");
    ThreeAxes balanced =
        plate().set("z.cylinderForce=1500 N", "z.cylinderX=280 mm", "z.cylinderZ=100 mm");
    assertNear(
        alone(forced).axes().getFirst().bearings().getFirst().results().si("peakLoad"),
        alone(balanced).axes().getFirst().bearings().getFirst().results().si("peakLoad"),
        1e-7);
  }

  @Test
  void slackRopeGivesNoForceAndAFinding() {
    Solution solution = alone("z.counterweightMass=150 kg", "z-4.duration=0.04 s");
    assertNear(180 * (G + 12.5), withoutFriction(solution.axes().getFirst(), 3, 1), 1e-9);
    assertEquals(1, ThreeAxes.findings(solution, "slack-rope").size());
    assertEquals(List.of(), ThreeAxes.findings(alone("z.counterweightMass=150 kg"), "slack-rope"));
  }

  @Test
  void horizontalAxisGetsAFinding() {
    Solution solution = alone("z.direction=x", "z.cylinderForce=500 N");
    assertEquals(1, ThreeAxes.findings(solution, "nothing-to-balance").size());
    assertNear(-500, withoutFriction(solution.axes().getFirst(), 2, 0), 1e-9);
  }

  @Test
  void cylinderChangesNothingBelow() {
    assertSameBelow(
        new ThreeAxes().inOneChain().byCatalogue(),
        new ThreeAxes()
            .inOneChain()
            .byCatalogue()
            .set("z.cylinderForce=1500 N", "z.cylinderZ=1 m"));
  }

  /** Z stands 100 mm high, so its counterweight hangs 100 mm lower than it is drawn. */
  @Test
  void standingCounterweightLoadsTheAxesBelowLikeAMassOfTheCarrier() {
    ThreeAxes plain = new ThreeAxes().inOneChain().standing(Z).byCatalogue();
    Mass mass = EcoreUtil.copy(plain.axis(X).getMasses().getFirst());
    mass.setId("m");
    plain.axis(X).getMasses().add(mass);
    assertSameBelow(
        plain.set("m.mass=150 kg", "m.x=300 mm", "m.y=-350 mm", "m.z=1300 mm"),
        new ThreeAxes()
            .inOneChain()
            .standing(Z)
            .byCatalogue()
            .set(
                "z.counterweightMass=150 kg",
                "z.counterweightX=500 mm",
                "z.counterweightY=50 mm",
                "z.counterweightZ=-300 mm"));
  }

  /** In the first 0.3 s the slide accelerates downwards, and so the counterweight upwards. */
  @Test
  void movingCounterweightHandsItsInertiaDown() {
    Solution solution =
        new ThreeAxes()
            .inOneChain()
            .standing(X)
            .byCatalogue()
            .set("z.counterweightMass=150 kg")
            .solve();
    double load =
        solution.axes().get(Y).phases().getFirst().bearings().stream()
            .mapToDouble(each -> each.results().si("radialLoad"))
            .sum();
    assertNear(750 * G + 180 * (G - 1.25) + 150 * (G + 1.25), load, 1e-9);
    assertEquals(1, ThreeAxes.findings(solution, "counterweight-place").size());
  }

  private static void assertSameBelow(ThreeAxes expected, ThreeAxes actual) {
    List<AxisSolution> first = expected.solve().axes();
    List<AxisSolution> second = actual.solve().axes();
    for (int axis : new int[] {X, Y}) {
      for (int block = 0; block < 4; block++) {
        assertNear(
            first.get(axis).bearings().get(block).results().si("peakLoad"),
            second.get(axis).bearings().get(block).results().si("peakLoad"),
            1e-9);
      }
    }
  }

  private static Solution alone(String... settings) {
    return alone(new ThreeAxes().set(settings));
  }

  private static ThreeAxes plate() {
    return new ThreeAxes()
        .standing(Z)
        .set("z.tableLength=700 mm", "z.tableWidth=500 mm", "z.tableThickness=30 mm");
  }

  private static Solution alone(ThreeAxes machine) {
    Carriage vertical = machine.axis(Z);
    machine.assembly.getFurtherAxes().clear();
    machine.assembly.setCarriage(vertical);
    return machine.solve();
  }

  private static double withoutFriction(AxisSolution axis, int phase, int way) {
    Results results = axis.phases().get(phase).outcome().results();
    return results.si("driveForce") - way * results.si(AxisOutputs.FRICTION.name());
  }
}
