package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.machine.SpringMachine.LATERAL;
import static org.waybench.machine.SpringMachine.RADIAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.DeflectionShares;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.model.Bearing;

/** The machine at its tool, against closed forms and an independent assembly. */
class MachineMatricesTest {
  private static final String[] PLATE = {
    "tableLength=600 mm", "tableWidth=500 mm", "tableThickness=30 mm"
  };
  private static final String[] BEAM = {
    "bedSpan=2 m", "bedEnds=simple", "bedSection=rectangle", "bedWidth=450 mm", "bedHeight=100 mm"
  };

  private static SpringMachine crossTable(String... upper) {
    return new SpringMachine()
        .axis("X", "", "driveStiffness=300 N/um")
        .mass("mass=300 kg")
        .axis("Y", "X", "direction=y", "driveStiffness=200 N/um")
        .set("Y", upper)
        .mass("mass=100 kg");
  }

  private static double series(double first, double second) {
    return 1 / (1 / first + 1 / second);
  }

  @Test
  void springsActInSeries() {
    Results results = crossTable().force("forceZ=-8 kN").results();
    assertNear(series(300e6, 4 * LATERAL), results.si("stiffnessX"), 1e-9);
    assertNear(series(200e6, 4 * LATERAL), results.si("stiffnessY"), 1e-9);
    assertNear(2 * RADIAL, results.si("stiffnessZ"), 1e-9);
    assertNear(-8000 / (2 * RADIAL), results.si("toolDeflectionZ"), 1e-9);
    assertNear(8.0 / 9, results.si("axisShare1X"), 1e-9);
    Grid bars = DeflectionShares.of(results).orElseThrow();
    assertEquals(List.of("", "Share of X", "Share of Y"), bars.columns());
    assertNear(0.5, bars.rows().getFirst().cells().getLast().si(), 1e-9);
    assertEquals(
        "Stiffness z (bearings only)", results.find("stiffnessZ").orElseThrow().output().label());
  }

  /** Each axis alone would meet the first limit. The second result is withheld. */
  @Test
  void requirementsHoldForTheWholeMachine() {
    List<Solution.Check> checks =
        crossTable("driveStiffness=")
            .require("result=stiffnessZ", "atLeast=2000 N/um")
            .require("result=leastStiffnessY", "atLeast=1 N/um")
            .require("result=axisShare2Z", "atMost=60 %")
            .solution()
            .checks();
    assertEquals(List.of(false, false, true), checks.stream().map(Solution.Check::passes).toList());
    assertNear(2 * RADIAL, checks.getFirst().value().si(), 1e-9);
  }

  @Test
  void theWorkpiecesChainIsInSeriesToo() {
    Results results =
        new SpringMachine()
            .axis("Head", "", "driveStiffness=300 N/um")
            .force("forceX=3 kN")
            .axis("Table", "", "carries=workpiece", "driveStiffness=100 N/um")
            .results();
    assertNear(75e6, results.si("stiffnessX"), 1e-9);
    assertNear(40e-6, results.si("toolDeflectionX"), 1e-9);
    assertNear(0.75, results.si("axisShare2"), 1e-9);
  }

  /** Point masses in the plane of the bearings move along x, y and z as chains of two masses. */
  @Test
  void twoMassesHaveTheClosedFormsFrequencies() {
    Results results = crossTable().results();
    double[] expected =
        Stream.of(
                twoMasses(300e6, 4 * LATERAL),
                twoMasses(4 * LATERAL, 200e6),
                twoMasses(4 * RADIAL, 4 * RADIAL))
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    for (int i = 0; i < expected.length; i++) {
      assertNear(expected[i], results.si("naturalFrequency" + (i + 1)), 1e-9);
    }
  }

  /** The roots of m1 m2 ω⁴ − (m1 k2 + m2 (k1 + k2)) ω² + k1 k2, in Hz. */
  private static double[] twoMasses(double lower, double upper) {
    double half = (upper / 100 + (lower + upper) / 300) / 2;
    double root = Math.sqrt(half * half - lower * upper / (300 * 100));
    return new double[] {
      Math.sqrt(half - root) / (2 * Math.PI), Math.sqrt(half + root) / (2 * Math.PI)
    };
  }

  /** The values are from releng/crosschecks/machine_matrices.py. */
  @Test
  void fourAxesAgreeWithAnAssemblyInAbsoluteCoordinates() {
    SpringMachine machine =
        new SpringMachine(
            "rollStiffness=200 N m/mrad",
            "pitchStiffness=300 N m/mrad",
            "yawStiffness=300 N m/mrad");
    machine.axis("A", "", "direction=y", "originX=0.1 m", "originZ=0.6 m");
    complete(machine, 0.15, 400, 300);
    machine.axis(
        "B", "A", "direction=y", "bank=20°", "originX=0.05 m", "originY=-0.1 m", "originZ=0.3 m");
    complete(machine, -0.2, 250, 200);
    machine.axis("C", "B", "direction=z", "originX=0.1 m", "originY=0.2 m", "originZ=0.25 m");
    complete(machine, 0.1, 120, 150);
    machine.set("C", "toolX=-0.3 m", "toolY=0.05 m", "toolZ=0.2 m");
    machine.force("forceX=1000 N", "forceY=-700 N", "forceZ=1500 N");
    machine.axis("D", "", "carries=workpiece", "incline=10°", "originY=0.1 m");
    complete(machine, -0.25, 300, 250);
    MachineSolution solved = machine.solve();
    Results results = solved.whole().results();
    assertAll(results, "stiffness", "XYZ", 54320401.94, 47672094.68, 83261653.12);
    assertAll(results, "toolDeflection", "XYZ", 2.593576602e-5, 2.5621694e-5, 4.884371799e-6);
    assertAll(
        results,
        "naturalFrequency",
        "123456",
        85.506688119,
        91.487016664,
        143.026572074,
        160.195612566,
        212.897809834,
        281.583900853);
    double[] shares = {0.141104981, 0.062003534, 0.526392727, 0.270498758};
    for (int i = 0; i < shares.length; i++) {
      assertNear(shares[i], results.si("axisShare" + (i + 1) + "Z"), 1e-7);
    }
    double[][] lowerTriangle = {
      {6.908223315e7},
      {-2.358473628e6, 7.387228170e7},
      {1.310764260e7, -1.616269683e7, 1.277677918e8},
      {1.297995353e6, 2.419308182e7, 1.421291938e7, 4.791948128e7},
      {-2.009722188e7, -3.998498727e6, 4.214421303e7, 5.153291890e6, 6.597695105e7},
      {-8.662719479e6, -2.624306461e7, 2.214549932e6, -9.429732049e6, 1.268877877e6, 4.765076473e7}
    };
    for (int i = 0; i < lowerTriangle.length; i++) {
      for (int j = 0; j <= i; j++) {
        assertNear(lowerTriangle[i][j], solved.stiffness()[i][j], 1e-7);
      }
    }
  }

  private static void complete(SpringMachine machine, double position, int mass, int drive) {
    machine
        .set(
            machine.last().getId(),
            "startPosition=" + position + " m",
            "driveStiffness=" + drive + " N/um",
            "driveX=50 mm",
            "driveY=30 mm",
            "driveZ=-40 mm")
        .mass(
            "mass=" + mass + " kg",
            "x=20 mm",
            "y=-30 mm",
            "z=100 mm",
            "sizeX=600 mm",
            "sizeY=500 mm",
            "sizeZ=200 mm");
  }

  private static void assertAll(Results results, String name, String ends, double... expected) {
    for (int i = 0; i < expected.length; i++) {
      assertNear(expected[i], results.si(name + ends.charAt(i)), 1e-7);
    }
  }

  @Test
  void aRigidDriveWithholdsTheStiffnessAlongItsTravel() {
    MachineSolution solved = crossTable("driveStiffness=").solve();
    Results results = solved.whole().results();
    assertTrue(results.has("rigid-drive"));
    assertFalse(results.find("stiffnessY").isPresent());
    assertFalse(results.find("leastStiffnessY").isPresent());
    assertNear(series(300e6, 4 * LATERAL), solved.stiffness()[0][0], 1e-9);
    assertEquals(0, solved.stiffness()[1][1]);
  }

  @Test
  void aFreeMotionHasNoStiffnessAndNoFrequency() {
    SpringMachine machine = crossTable("toolZ=100 mm");
    machine.last().getMounts().forEach(mount -> machine.set(mount.getId(), "y=0 mm"));
    MachineSolution solved = machine.solve();
    Results results = solved.whole().results();
    assertEquals(0, results.si("stiffnessX"));
    assertEquals(1, results.si("axisShare2X"));
    assertEquals(0, results.si("naturalFrequency1"));
    assertNear(2 * RADIAL, results.si("stiffnessZ"), 1e-9);
    assertNear(2 * RADIAL, solved.stiffness()[2][2], 1e-9);
  }

  @Test
  void anAxisWithoutEquilibriumWithholdsTheResults() {
    SpringMachine machine = crossTable("toolZ=100 mm").force("forceY=1 kN");
    machine.last().getMounts().forEach(mount -> machine.set(mount.getId(), "y=0 mm"));
    MachineSolution solved = machine.solve();
    assertTrue(solved.whole().results().has("machine-withheld"));
    assertFalse(solved.whole().results().find("stiffnessZ").isPresent());
    assertEquals(List.of(), solved.tables());
  }

  @Test
  void theCatalogueMethodWithholdsTheResults() {
    SpringMachine machine = crossTable("method=catalogue");
    Bearing block =
        Fixtures.CATALOGUE
            .type("profile-rail")
            .addBearing(machine.assembly, "Block", Fixtures.texts("part=hiwin-hgh35ca"));
    machine.last().getMounts().forEach(mount -> mount.setBearing(block));
    MachineSolution solved = machine.solve();
    assertTrue(solved.whole().results().has("machine-withheld"));
    assertEquals(List.of(), solved.whole().results().values());
    assertTrue(solved.map().isEmpty());
  }

  /** The plate's compliance at its seat is that of the same axis alone, with the tool there. */
  @Test
  void anElasticTableCarriesTheNextAxisAtItsOrigin() {
    SpringMachine alone = new SpringMachine().axis("X", "", PLATE).mass("mass=300 kg");
    double table = alone.solution().axes().getFirst().whole().results().si("stiffnessZ");
    Results results = crossTable("toolZ=300 mm").set("X", PLATE).results();
    assertNear(series(table, 4 * RADIAL), results.si("stiffnessZ"), 1e-3);
    assertEquals(
        "Stiffness z (partly rigid)", results.find("stiffnessZ").orElseThrow().output().label());
  }

  /** An axis on a very stiff one has the frequencies and the stiffness that it has alone. */
  @Test
  void anElasticAxisOnAStiffOneActsAsAlone() {
    SpringMachine machine =
        new SpringMachine("radialStiffness=1e6 N/um", "lateralStiffness=1e6 N/um")
            .axis("X", "", "driveStiffness=1e6 N/um")
            .axis("Y", "X", "direction=y", "driveStiffness=200 N/um", "toolZ=100 mm")
            .set("Y", BEAM)
            .set("Y", PLATE)
            .mass("mass=100 kg", "z=50 mm");
    Solution solution = machine.solution();
    Results own = solution.axes().getLast().whole().results();
    Results whole = machine.results();
    assertNear(own.si("stiffnessZ"), whole.si("stiffnessZ"), 1e-3);
    for (String name : List.of("naturalFrequency1", "naturalFrequency2", "naturalFrequency3")) {
      assertNear(own.si(name), whole.si(name), 1e-3);
    }
  }

  /**
   * A simply supported beam of mass m, half-span a and first frequency ω1 has its supports on a
   * rigid base. With λ = π/2 √(ω/ω1), it bounces on a spring k = m ω² (tan λ + tanh λ) / (2 λ), and
   * pitches on a rotary spring k = m a² ω² (coth λ − cot λ) / (2 λ). Here a = 1 m.
   */
  @Test
  void aCarriedBeamMovesWithItsOwnMass() {
    assertBeamFrequency(20, 80e6, Math.PI / 2, half -> Math.tan(half) + Math.tanh(half));
    assertBeamFrequency(400, 100e6, Math.PI, half -> 1 / Math.tanh(half) - 1 / Math.tan(half));
  }

  private static void assertBeamFrequency(
      int radial, double spring, double pole, DoubleUnaryOperator factor) {
    double mass = 7850 * 0.45 * 0.1 * 2;
    double first = Math.PI * Math.PI / 4 * Math.sqrt(210e9 * 0.1 * 0.1 / 12 / 7850);
    DoubleUnaryOperator omega = half -> first * Math.pow(2 * half / Math.PI, 2);
    UnivariateFunction excess =
        half ->
            mass * Math.pow(omega.applyAsDouble(half), 2) * factor.applyAsDouble(half) / (2 * half)
                - spring;
    double hertz =
        omega.applyAsDouble(new BrentSolver().solve(100, excess, 0.1, 0.999 * pole))
            / (2 * Math.PI);
    Results results =
        new SpringMachine("radialStiffness=" + radial + " N/um")
            .axis("X", "")
            .axis("Y", "X", BEAM)
            .set("Y", "bedAxisZ=0 mm", "startPosition=0.3 m")
            .results();
    List<Double> frequencies =
        results.values().stream()
            .filter(value -> value.output().name().startsWith("naturalFrequency"))
            .map(Value::si)
            .toList();
    // The product's beam also shears and has rotary inertia, which the closed forms leave out.
    assertTrue(
        frequencies.stream().anyMatch(each -> Math.abs(each / hertz - 1) < 0.005),
        hertz + " is not among " + frequencies);
  }
}
