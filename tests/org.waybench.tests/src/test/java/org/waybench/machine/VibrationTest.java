package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.machine.SpringMachine.LATERAL;
import static org.waybench.machine.SpringMachine.RADIAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Snapshots;
import org.waybench.engine.Variants;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.Mode;
import org.waybench.mechanics.machine.Vibration;

/** Damped modes and the response at the tool, against closed forms and SciPy. */
class VibrationTest {
  private static final double K = 4 * RADIAL;
  private static final double M = 400;

  /** A point mass in the plane of the bearings, so its rotations have no inertia. */
  private static SpringMachine oneMass(String... springs) {
    return new SpringMachine(springs).axis("X", "").mass("mass=400 kg");
  }

  private static String damperFor(double ratio) {
    return "radialDamping=" + ratio * 2 * Math.sqrt(K * M) / 4 + " N s/m";
  }

  private static Results results(SpringMachine machine) {
    return machine.solution().outcomes().getFirst().results();
  }

  private static Vibration vibration(SpringMachine springs) {
    Machine machine = Snapshots.machine(springs.assembly);
    double[] positions = new double[machine.stages().size()];
    return Vibration.at(machine, MachineState.atRest(machine, positions)).orElseThrow();
  }

  private static boolean has(Results results, String code) {
    return results.findings().stream().anyMatch(each -> each.code().equals(code));
  }

  /** k − m ω² + i c ω. */
  private static Complex impedance(double k, double c, double m, double hertz) {
    double omega = 2 * Math.PI * hertz;
    return new Complex(k - m * omega * omega, c * omega);
  }

  private static void assertClose(Complex expected, Complex actual, double relative) {
    assertEquals(0, actual.subtract(expected).abs() / expected.abs(), relative, actual.toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.03, 0.5, 0.7, 0.8, 1, 3, 500})
  void oneMassFollowsTheClosedForm(double ratio) {
    SpringMachine machine = oneMass(damperFor(ratio));
    Results results = results(machine);
    double hertz = Math.sqrt(K / M) / (2 * Math.PI);
    assertEquals("bounce, mostly the bearings", results.find("mode2").orElseThrow().word());
    assertNear(hertz, results.si("modeFrequency2"), 1e-9);
    assertNear(ratio, results.si("dampingRatio2"), 1e-9);
    double square = Math.min(ratio * ratio, 0.5);
    assertNear(2 * K * Math.sqrt(square * (1 - square)), results.si("dynamicStiffnessZ"), 1e-9);
    assertEquals(hertz * Math.sqrt(1 - 2 * square), results.si("dynamicStiffnessFrequencyZ"), 0.01);
    Vibration vibration = vibration(machine);
    for (double at : new double[] {0, 100, hertz, 5000}) {
      Complex expected = impedance(K, 2 * ratio * Math.sqrt(K * M), M, at).reciprocal();
      assertClose(expected, vibration.receptance(at)[2][2], 1e-9);
    }
  }

  @Test
  void anUndampedModeAndARigidDriveGiveNoNumber() {
    Results results = results(oneMass(damperFor(0.03)));
    assertEquals(0, results.si("dampingRatio1"));
    assertTrue(has(results, "undamped-mode"));
    assertTrue(results.find("dynamicStiffnessY").isEmpty());
    assertTrue(results.find("dynamicStiffnessX").isEmpty());
    assertFalse(has(results, "assumed-structural-damping"));
  }

  @Test
  void aTraceOfTheAssumedDampingGivesNoNumber() {
    Results results =
        results(
            oneMass()
                .set("X", "driveStiffness=200 N/um", "driveZ=-5 mm", "driveY=5 mm")
                .mass("mass=50 kg", "x=20 mm", "y=10 mm", "z=20 mm"));
    assertTrue(results.find("dynamicStiffnessZ").isEmpty());
    assertTrue(has(results, "undamped-mode"));
  }

  @Test
  void structuralDampingIsAssumedForTheDriveAndAddsToEveryModeIfGiven() {
    SpringMachine machine = oneMass(damperFor(0.03)).set("X", "driveStiffness=200 N/um");
    Results assumed = results(machine);
    assertEquals("along the travel, mostly the drive", assumed.find("mode1").orElseThrow().word());
    assertNear(200e6 * 0.04 * Math.sqrt(1 - 4e-4), assumed.si("dynamicStiffnessX"), 1e-9);
    assertNear(0.03, assumed.si("dampingRatio3"), 1e-9);
    assertTrue(has(assumed, "assumed-structural-damping"));
    Results given = results(machine.set("X", "structuralDamping=5 %"));
    assertAll(given, "dampingRatio", 0.05, 0.05, 0.08);
    assertFalse(has(given, "assumed-structural-damping") || has(given, "undamped-mode"));
  }

  @Test
  void equalModesAreBothFound() {
    Results results =
        results(oneMass("lateralStiffness=800 N/um").set("X", "structuralDamping=5 %"));
    assertAll(results, "dampingRatio", 0.05, 0.05);
    assertNear(0.1 * K * Math.sqrt(1 - 0.0025), results.si("dynamicStiffnessY"), 1e-9);
    assertNear(0.1 * K * Math.sqrt(1 - 0.0025), results.si("dynamicStiffnessZ"), 1e-9);
  }

  /** The upper mass stands on the lower one: H = Z11 / (Z11 Z22 − Z12²). */
  @Test
  void twoMassesFollowTheClosedForm() {
    SpringMachine machine = oneMass("radialDamping=20000 N s/m").axis("Y", "X").mass("mass=100 kg");
    Vibration vibration = vibration(machine);
    for (double hertz : new double[] {0, 200, 390, 700, 1050}) {
      assertClose(twoMasses(hertz), vibration.receptance(hertz)[2][2], 1e-9);
    }
    double peak =
        IntStream.range(0, 120_000).mapToDouble(i -> twoMasses(i / 100.0).abs()).max().orElse(0);
    assertNear(1 / peak, machine.results().si("dynamicStiffnessZ"), 1e-6);
    assertEquals("X: bounce, mostly the bearings", vibration.modes().get(1).name());
  }

  private static Complex twoMasses(double hertz) {
    Complex lower = impedance(2 * K, 160e3, M, hertz);
    Complex between = impedance(K, 80e3, 0, hertz);
    return lower.divide(
        lower.multiply(impedance(K, 80e3, 100, hertz)).subtract(between.multiply(between)));
  }

  private static SpringMachine coupled(String radial, String structural) {
    return new SpringMachine("radialDamping=" + radial, "lateralDamping=20 N s/mm")
        .axis("X", "", "driveStiffness=250 N/um", "driveY=50 mm", "driveZ=-30 mm")
        .set("X", "toolX=0.2 m", "toolY=0.1 m", "toolZ=0.5 m", "structuralDamping=" + structural)
        .mass(
            "mass=400 kg",
            "x=60 mm",
            "y=-40 mm",
            "z=250 mm",
            "sizeX=0.7 m",
            "sizeY=0.5 m",
            "sizeZ=0.3 m");
  }

  /** The values here and in the next test are from releng/crosschecks/damped_response.py. */
  @Test
  void aCoupledBodyAgreesWithSciPy() {
    SpringMachine machine = coupled("150 N s/mm", "1 %");
    Results results = results(machine);
    assertAll(
        results,
        "modeFrequency",
        119.0504121,
        243.7760104,
        398.8690871,
        422.5335625,
        572.4844187,
        847.3883057);
    assertAll(
        results,
        "dampingRatio",
        0.01694749431,
        0.1089697428,
        0.06089916004,
        0.2469481165,
        0.3197191629,
        0.249948909);
    assertNear(6774245.813, results.si("dynamicStiffnessX"), 1e-8);
    assertNear(86355071.96, results.si("dynamicStiffnessY"), 1e-8);
    assertNear(964930030.1, results.si("dynamicStiffnessZ"), 1e-8);
    assertNear(395.99312, results.si("dynamicStiffnessFrequencyZ"), 1e-6);
    Complex[][] matrix = vibration(machine).receptance(150);
    assertClose(new Complex(-8.0129759711e-9, -4.6911297076e-10), matrix[0][0], 1e-8);
    assertClose(new Complex(3.1297663890e-10, -2.2601367145e-11), matrix[2][0], 1e-8);
    assertClose(new Complex(-5.0562707936e-10, 1.3255062563e-10), matrix[1][2], 1e-8);
  }

  @Test
  void overdampedFilmsAgreeWithSciPy() {
    SpringMachine machine = coupled("5000 N s/mm", "0 %");
    List<Mode> modes = vibration(machine).modes();
    List<Mode> swinging = modes.stream().filter(mode -> mode.dampingRatio() < 1).toList();
    assertEquals(List.of(6, 3), List.of(modes.size(), swinging.size()));
    assertNear(348.0463981, swinging.get(1).frequency(), 1e-8);
    assertNear(0.05654578698, swinging.get(1).dampingRatio(), 1e-8);
    Results results = results(machine);
    assertNear(164655832.8, results.si("dynamicStiffnessY"), 1e-8);
    assertNear(1693121693, results.si("dynamicStiffnessZ"), 1e-8);
    assertEquals(0, results.si("dynamicStiffnessFrequencyZ"));
  }

  @Test
  void aFloatingMountDoesNotDampAlongItsSlide() {
    SpringMachine machine = oneMass("lateralDamping=20000 N s/m");
    machine.set("Mount 2", "floating=true").set("Mount 4", "floating=true");
    assertNear(40e3 / (2 * Math.sqrt(2 * LATERAL * M)), results(machine).si("dampingRatio1"), 1e-9);
  }

  /** With all mounts floating nothing holds the mass sideways, so H = −1 / (m ω²) there. */
  @Test
  void aFreeMotionHasNoStiffnessAndLeavesTheOtherModes() {
    SpringMachine machine = oneMass(damperFor(0.03));
    IntStream.rangeClosed(1, 4).forEach(i -> machine.set("Mount " + i, "floating=true"));
    Vibration vibration = vibration(machine);
    assertEquals(0, vibration.modes().getFirst().frequency());
    assertNear(0.03, vibration.modes().getLast().dampingRatio(), 1e-9);
    assertEquals(0, vibration.leastStiffness(1).orElseThrow().stiffness());
    assertNear(
        0.06 * K * Math.sqrt(1 - 9e-4),
        vibration.leastStiffness(2).orElseThrow().stiffness(),
        1e-9);
    assertClose(impedance(0, 0, M, 100).reciprocal(), vibration.receptance(100)[1][1], 1e-6);
    assertTrue(vibration.receptance(0)[1][1].isInfinite());
  }

  /** Stiff dampers hold the bearings still, and the table then rings by itself. */
  @ParameterizedTest
  @ValueSource(strings = {"30 N s/mm", "1000 N s/mm"})
  void anElasticTableAgreesWithADirectSolve(String damper) {
    SpringMachine machine =
        new SpringMachine("radialDamping=" + damper, "lateralDamping=" + damper)
            .axis("X", "", "tableLength=600 mm", "tableWidth=500 mm", "tableThickness=30 mm")
            .set(
                "X",
                "driveStiffness=200 N/um",
                "structuralDamping=0 %",
                "toolX=50 mm",
                "toolY=30 mm")
            .mass("mass=100 kg", "z=50 mm");
    Vibration vibration = vibration(machine);
    var least = vibration.leastStiffness(2).orElseThrow();
    assertNear(1 / direct(vibration.model(), least.frequency()).abs(), least.stiffness(), 1e-4);
    assertClose(direct(vibration.model(), 700), vibration.receptance(700)[2][2], 1e-7);
    for (int hertz = 0; hertz < 3000; hertz += 5) {
      assertTrue(vibration.receptance(hertz)[2][2].abs() * least.stiffness() < 1 + 1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({"0 N s/mm, 1e-9", "30 N s/mm, 1e-5", "1000 N s/mm, 0.01"})
  void aReducedMachineAgreesWithADirectSolve(String damper, double tolerance) {
    SpringMachine machine =
        new SpringMachine("radialDamping=" + damper, "lateralDamping=" + damper);
    String carrier = "";
    for (String name : List.of("A", "B", "C")) {
      machine
          .axis(name, carrier, "tableLength=600 mm", "tableWidth=500 mm", "tableThickness=60 mm")
          .set(name, "driveStiffness=200 N/um", "structuralDamping=0 %", "originZ=0.15 m")
          .set(name, "originX=40 mm", "originY=30 mm")
          .mass("mass=100 kg", "z=50 mm", "x=-100 mm", "y=70 mm");
      carrier = name;
    }
    Vibration vibration = vibration(machine);
    assertTrue(vibration.model().size() > 100);
    assertClose(direct(vibration.model(), 0), vibration.receptance(0)[2][2], 1e-9);
    for (Mode mode : List.of(vibration.modes().get(2), vibration.modes().getLast())) {
      double hertz = 1.02 * mode.frequency();
      assertClose(direct(vibration.model(), hertz), vibration.receptance(hertz)[2][2], tolerance);
    }
  }

  private static Complex direct(MachineModel model, double hertz) {
    double[][] k = model.stiffness();
    double[][] m = model.mass();
    double[][] c = new double[k.length][k.length];
    for (int stage = 0; stage < model.stages().size(); stage++) {
      double[][] own = model.stages().get(stage).damping().get().viscous();
      int from = model.range(stage).from();
      for (int i = 0; i < own.length; i++) {
        System.arraycopy(own[i], 0, c[from + i], from, own.length);
      }
    }
    Complex[][] matrix = new Complex[k.length][k.length];
    Complex[] row = new Complex[k.length];
    double[] tool = model.toolRows()[2];
    for (int i = 0; i < k.length; i++) {
      row[i] = new Complex(tool[i]);
      for (int j = 0; j < k.length; j++) {
        matrix[i][j] = impedance(k[i][j], c[i][j], m[i][j], hertz);
      }
    }
    FieldVector<Complex> force = new ArrayFieldVector<>(row);
    return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(matrix))
        .getSolver()
        .solve(force)
        .dotProduct(force);
  }

  @Test
  void aQuickSolveLeavesThemOutButARequirementIsStillJudged() {
    SpringMachine machine =
        oneMass(damperFor(0.03))
            .require("result=dynamicStiffnessZ", "atLeast=150 N/um")
            .require("result=dynamicStiffnessY", "atLeast=1 N/um");
    Engine engine = new Engine(Fixtures.CATALOGUE);
    var quick = new Variants(engine, machine.assembly, List.of(), true).solve(List.of());
    assertTrue(quick.outcomes().getFirst().results().find("dynamicStiffnessZ").isEmpty());
    assertEquals(
        List.of(true, false),
        engine.judge(machine.assembly).checks().stream().map(each -> each.passes()).toList());
  }

  private static void assertAll(Results results, String prefix, double... expected) {
    for (int i = 0; i < expected.length; i++) {
      assertNear(expected[i], results.si(prefix + (i + 1)), 1e-8);
    }
  }
}
