package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.axis.Layout;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;

/** The motor against the makers' worked examples, and against closed forms. */
class MotorTest {
  private static final double G = 9.80665;
  private static final double RPM = Math.PI / 30;

  /** HIWIN's kgf mm in N m, and its kgf mm s² in kg m². */
  private static final double KGF_MM = G / 1000;

  /** Travel per radian of a lead of 10 mm. */
  private static final double ARM = 0.01 / (2 * Math.PI);

  /** A carriage on four springs, each with a drag. */
  static Rig axis(String mass, double drag, String... screw) {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "linear-spring", "mass=" + mass);
    rig.assembly.getCarriage().getCycle().getPhases().clear();
    rig.assembly
        .getCarriage()
        .setScrew(Elements.named(WayFactory.eINSTANCE.createScrew(), "Screw"));
    return rig.set("Bearing", "drag=" + drag / 4 + " N").set("Screw", screw);
  }

  /** THK General Catalog, A-722 to A-735. The guides resist with μ m g + f. */
  private static Rig thk() {
    return axis(
            "80kg",
            0.003 * 80 * 9.807 + 15,
            "lead=40mm",
            "diameter=20mm",
            "pitchDiameter=20.75mm",
            "screwLength=1200mm",
            "efficiency=0.9",
            "motorInertia=1e-3 kg m2")
        .phase("duration=0.15s", "startSpeed=0m/s", "endSpeed=1m/s")
        .phase("duration=0.85s", "startSpeed=1m/s")
        .phase("duration=0.15s", "startSpeed=1m/s", "endSpeed=0m/s")
        .phase("duration=2.6s", "startSpeed=0m/s");
  }

  private static Rig vertical(String... screw) {
    return axis(
            "100kg",
            0,
            "lead=10mm",
            "diameter=32mm",
            "screwLength=1m",
            "efficiency=0.9",
            "motorInertia=2e-3 kg m2")
        .set("Screw", screw)
        .set("Axis", "incline=90°");
  }

  /** THK rounds the angular acceleration from 1047 to 1050 rad/s², which adds 0.3 %. */
  @Test
  void thkHorizontalTransfer() {
    Results results = thk().whole();
    assertNear(1500 * RPM, results.si("motorSpeed"), 1e-12);
    assertEquals(3.39e-3, results.si("loadInertia"), 0.005e-3);
    assertEquals(3.39, results.si("inertiaRatio"), 0.005);
    assertEquals(0.12, results.si("loadTorque"), 0.005);
    assertNear(4.73, results.si("peakTorque"), 0.003);
    assertNear(1.305, results.si("rmsTorque"), 0.003);
    assertEquals(0, results.si("holdingTorque"), 1e-12);
    double[] torques = plot(thk()).series().getLast().y();
    assertTrue(DoubleStream.of(torques).anyMatch(braking -> Math.abs(braking / 4.49 - 1) < 0.004));
  }

  /** HIWIN S99TE20-1610, example 4.5-4, at its mean load of 272 kgf and 100 rad/s². */
  @Test
  void hiwinGearedMillingDrive() {
    Rig rig =
        axis(
                "300kg",
                0.02 * 300 * G,
                "lead=10mm",
                "diameter=50mm",
                "screwLength=1200mm",
                "efficiency=0.8",
                "ratio=3",
                "preload=" + 110 * G + "N",
                "bearingFriction=" + 10 * KGF_MM + " N m",
                "motorInertia=" + 0.1 * KGF_MM + " kg m2",
                "motorSideInertia=" + 0.064 * KGF_MM + " kg m2",
                "screwSideInertia=" + 81 * 0.064 * KGF_MM + " kg m2")
            .phase(
                "startSpeed=0m/s", "endSpeed=" + 100 * ARM / 3 + "m/s", "forceX=" + -272 * G + "N");
    Results results = rig.whole();
    assertEquals(35, results.si("preloadTorque") / KGF_MM, 0.5);
    assertEquals(199, results.si("loadTorque") / KGF_MM, 0.5);
    // HIWIN rounds the shaft from 18.5 to 18 kgf, and the torque from 280.6 down.
    assertEquals(0.713, results.si("loadInertia") / KGF_MM, 0.002);
    assertEquals(280, results.si("peakTorque") / KGF_MM, 1);
  }

  /** THK A-689, and the efficiencies of HIWIN's example 4.5-5. */
  @Test
  void preloadTorqueAndEfficiencies() {
    Results thk = axis("1kg", 0, "lead=10mm", "pitchDiameter=41.75mm", "preload=3000N").whole();
    assertEquals(0.865, thk.si("preloadTorque"), 0.0005);
    Results hiwin =
        axis("1kg", 0, "lead=10mm", "pitchDiameter=41.4mm", "efficiency=0.9387").whole();
    assertEquals(0.934, hiwin.si("backwardEfficiency"), 0.001);
  }

  @Test
  void powerFlowCountsTheNutsLossOfTheInertialForce() {
    assertTrue(thk().whole().has("inertia-loss"));
    Results results = thk().set("Screw", "efficiencyRule=power-flow").whole();
    double arm = 4 * ARM;
    double turning = 1e-3 + 7850 * Math.PI / 32 * 16e-8 * 1.2;
    assertNear(
        (80 / 0.15 + 17.35368) * arm / 0.9 + turning / 0.15 / arm, results.si("peakTorque"), 1e-6);
    assertFalse(results.has("inertia-loss"));
  }

  @Test
  void loweringAndHoldingFollowTheChosenRule() {
    double ideal = 100 * G * ARM;
    Results makers = vertical().phase("startSpeed=-0.1m/s").whole();
    assertNear(ideal / 0.9, makers.si("peakTorque"), 1e-9);
    Results flow = vertical("efficiencyRule=power-flow").phase("startSpeed=-0.1m/s").whole();
    assertNear(ideal * flow.si("backwardEfficiency"), flow.si("peakTorque"), 1e-9);
    Results standing = vertical().whole();
    assertNear(ideal / 0.9, standing.si("holdingTorque"), 1e-9);
    assertNear(ideal / 0.9, standing.si("rmsTorque"), 1e-9);
    assertTrue(standing.has("needs-brake"));
  }

  @Test
  void screwThatLocksItselfHoldsAloneAndMustBeDrivenDown() {
    Results standing = vertical("efficiencyRule=power-flow", "efficiency=0.3").whole();
    assertEquals(0, standing.si("holdingTorque"));
    assertFalse(standing.has("needs-brake"));
    Results lowering =
        vertical("efficiencyRule=power-flow", "efficiency=0.3").phase("startSpeed=-0.1m/s").whole();
    assertTrue(lowering.si("peakTorque") > 100 * G * ARM);
  }

  @Test
  void counterweightCutsTheHoldingTorqueAndAddsInertia() {
    Results plain = vertical().whole();
    Results balanced = vertical().set("Axis", "counterweightMass=80kg").whole();
    assertNear(0.2 * plain.si("holdingTorque"), balanced.si("holdingTorque"), 1e-9);
    assertNear(80 * ARM * ARM, balanced.si("loadInertia") - plain.si("loadInertia"), 1e-9);
  }

  @Test
  void rampsReachTheirEndSpeeds() {
    Rig rig = vertical("ratio=2").phase("startSpeed=-0.1m/s", "endSpeed=0.3m/s");
    assertNear(0.6 / ARM, rig.whole().si("motorSpeed"), 1e-12);
    double[] speeds = plot(rig).series().getLast().x();
    assertEquals(
        List.of(0L, 200L, 600L),
        DoubleStream.of(speeds)
            .filter(Double::isFinite)
            .mapToObj(speed -> Math.round(1000 * ARM * speed))
            .distinct()
            .sorted()
            .toList());
  }

  @Test
  void motorThatIsTooSmallGetsFindings() {
    List<String> codes =
        List.of("motor-rms-torque", "motor-peak-torque", "motor-speed", "inertia-ratio");
    Results small =
        thk()
            .set(
                "Screw",
                "ratedTorque=0.9 N m",
                "maxTorque=3 N m",
                "maxMotorSpeed=1400rpm",
                "motorInertia=3e-4 kg m2")
            .whole();
    codes.forEach(code -> assertTrue(small.has(code), code));
    Results large =
        thk().set("Screw", "ratedTorque=2 N m", "maxTorque=6 N m", "maxMotorSpeed=3000rpm").whole();
    codes.forEach(code -> assertFalse(large.has(code), code));
    assertNear(0.5, large.si("maxSpeedUsed"), 1e-12);
  }

  @Test
  void missingInertiaWithholdsOnlyWhatNeedsIt() {
    Results results = thk().set("Screw", "screwLength=", "efficiency=").whole();
    assertTrue(results.find("peakTorque").isEmpty() && results.find("rmsTorque").isEmpty());
    assertEquals(0.12, results.si("loadTorque"), 0.005);
    assertTrue(Rig.message(results, "motor-incomplete").contains("screwLength"));
    assertTrue(results.has("assumed-efficiency"));
  }

  private static Plot.Curves plot(Rig rig) {
    return (Plot.Curves)
        rig.solve().whole().plots().get().stream()
            .filter(each -> each.title().startsWith("Motor torque"))
            .findFirst()
            .orElseThrow();
  }
}
