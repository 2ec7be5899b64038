package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;

/** Closed forms and separate numerical solutions. None of these is a measurement. */
class CrossCheckTest {
  private static final double RATE = 1e11 * Ways.AREA;

  /** The figures are printed by releng/crosschecks/sliding_way.py. */
  @Test
  void matchesASeparateSolution() {
    Results unloaded = Ways.solve(Ways.POLYNOMIAL + "targetStiffness=1750N/um");
    assertNear(3236.24182, unloaded.si("liftOffLoad"), 1e-8);
    assertNear(0.00319030207, unloaded.si("requiredPadArea"), 1e-8);
    Results loaded = Ways.solve(Ways.POLYNOMIAL, 1500, 0);
    assertNear(148384.229, loaded.si("contactPressure"), 1e-8);
    assertNear(1.8878895e9, loaded.si("stiffness"), 1e-7);
    assertNear(2.78943035e-6, Ways.solve(Ways.POLYNOMIAL, 6000, 0).si("deflection"), 1e-8);
    Results du = Ways.solve("load=6000N targetStiffness=1750N/um");
    assertNear(4000, du.si("liftOffLoad"), 1e-12);
    assertNear(2.41668813e-6, du.si("deflection"), 1e-8);
    assertNear(0.00170261721, du.si("requiredPadArea"), 1e-8);
  }

  @Test
  void sinkageIsTheIntegralOfComplianceForEveryDiscriminant() {
    double[][] laws = {
      {3e10, 5e5, -0.1}, {3e10, 5e5, 0}, {3e10, 5e5, 9}, {1e10, 2e5, 1}, {3e10, 0, 0}
    };
    for (double[] k : laws) {
      ContactLaw law = new PolynomialLaw(k[0], k[1], k[2]);
      double sinkage =
          new IterativeLegendreGaussIntegrator(8, 1e-12, 0)
              .integrate(100_000, p -> 1 / (k[0] + k[1] * p + k[2] * p * p), 0, 1e6);
      assertNear(sinkage, law.sinkage(1e6), 1e-10);
      assertNear(1e6, law.pressure(sinkage), 1e-9);
    }
  }

  /** A load at e from the middle of a linear pad leaves a triangle 3 (L/2 − e) long. */
  @Test
  void partialContactIsTriangular() {
    Results results = Ways.solve(Ways.LINEAR + Ways.OPEN, 1000, 30);
    assertNear(0.03 / 0.08, results.si("contactShare"), 1e-10);
    assertNear(2 * 1000 / (0.03 * 0.16), results.si("maxPressure"), 1e-10);
    assertNear(1e11 * 0.16 * Math.pow(0.03, 3) / 12, results.si("pitchStiffness"), 1e-9);
    assertTrue(results.has("partial-contact"));
    assertFalse(Ways.solve(Ways.LINEAR + Ways.OPEN, 1000, 13.3).has("partial-contact"));
  }

  /** With p ∝ x^n, the load lies at 1 / (n + 2) of the contact from its deep end. */
  @Test
  void partialContactOfAPowerLaw() {
    Results results = Ways.solve(Ways.OPEN + "padMaterial=ferobestos", 1000, -30);
    assertNear((1 / 0.32 + 2) * 0.01 / 0.08, results.si("contactShare"), 1e-9);
  }

  @Test
  void keeperRailIsACantileverInSeries() {
    Results results =
        Ways.solve(Ways.LINEAR + "keeper=rail keeperThickness=10mm keeperOverhang=30mm");
    double rail = 3 * 210e9 * (0.08 * 1e-6 / 12) / 27e-6;
    double keeper = 1 / (1 / RATE + 1 / (4 * rail));
    assertNear(rail, results.si("keeperStiffness"), 1e-12);
    assertNear(RATE + keeper, results.si("stiffness"), 1e-12);
    assertNear(1000 * (1 + keeper / RATE), results.si("liftOffLoad"), 1e-12);
  }

  @Test
  void aPullCrossesTheClearance() {
    String way = Ways.LINEAR + "preload= clearance=20um";
    assertNear(500 / RATE, Ways.solve(way, 500, 0).si("deflection"), 1e-10);
    assertNear(-20e-6 - 500 / RATE, Ways.solve(way, -500, 0).si("deflection"), 1e-10);
    assertNear(RATE, Ways.solve(Ways.LINEAR + "preload=0").si("stiffness"), 1e-12);
  }

  @Test
  void heatAndShrinkageChangeThePreload() {
    String warm = Ways.LINEAR + "railHeight=40mm railWarming=2K ";
    assertNear(1000 + RATE / 2 * 0.04 * 11e-6 * 2, Ways.solve(warm).si("workingPreload"), 1e-10);
    Results lined = Ways.solve(Ways.LINEAR + "railHeight=40mm linerThickness=2mm temperature=30°C");
    assertNear(1000 + RATE / 2 * 0.004 * 39e-6 * 10, lined.si("workingPreload"), 1e-10);
    String cast = Ways.LINEAR + "linerThickness=3mm shrinkage=0.2% ";
    assertNear(12e-6 - 2000 / RATE, Ways.solve(cast).si("workingClearance"), 1e-10);
    assertTrue(Ways.solve(cast).has("preload-lost"));
    assertNear(1000, Ways.solve(cast + "keeperSet=after-curing").si("workingPreload"), 1e-12);
    Results sprung = Ways.solve(warm + "keeper=spring springStiffness=1N/um");
    assertNear(1000 + 0.88e-6 / (2 / RATE + 1 / 4e6), sprung.si("workingPreload"), 1e-10);
  }

  /** A square film has three times the torsion constant of a square bar, 0.1406. */
  @Test
  void dampingOfSquarePads() {
    Results results = Ways.solve("padLength=40mm viscosity=100cP");
    assertNear(8 * 3 * 0.1406 * 0.1 * Math.pow(0.04, 4) / 1e-15, results.si("damping"), 4e-4);
  }

  @Test
  void frictionActsOnBothFacesAndTheOilAddsItsShear() {
    Results results = Ways.solve("viscosity=100cP speed=-0.2m/s driveStiffness=100N/um");
    double force = 0.08 * 2000 + 2 * Ways.AREA * 0.1 * 0.2 / 10e-6;
    assertNear(force, results.si("frictionForce"), 1e-12);
    assertNear(0.2 * force, results.si("powerLoss"), 1e-12);
    assertNear(0.2 * force / (2 * Ways.AREA), results.si("heatFlux"), 1e-12);
    assertNear(2 * 200 / 1e8, results.si("lostMotion"), 1e-12);
    assertNear(2000 * (0.08 + 0.02 / Math.E), Ways.solve("speed=2mm/s").si("frictionForce"), 1e-12);
  }

  @Test
  void stickingSpeedMatchesASimulation() {
    for (double damping : new double[] {2e3, 2e4, 2e5}) {
      double speed = new StickSlip(400, 1e8, damping).stickingSpeed(100);
      assertTrue(sticksAgain(0.99 * speed, damping));
      assertFalse(sticksAgain(1.01 * speed, damping));
    }
    assertEquals(0, new StickSlip(400, 1e8, 1e6).stickingSpeed(100));
  }

  @Test
  void atTheUnstableSpeedTheSlopeOfFrictionCancelsTheDamping() {
    double speed = new StickSlip(400, 1e8, 2e3).unstableSpeed(100, 2e-3);
    Friction friction = new Friction(0.1, 0.08, 2e-3, true);
    double slope =
        5000 * (friction.coefficient(speed + 1e-8) - friction.coefficient(speed - 1e-8)) / 2e-8;
    assertNear(-2e3, slope, 1e-6);
  }

  private static boolean sticksAgain(double drive, double damping) {
    double surplus = 100;
    double speed = 0;
    double step = 1e-7;
    for (int i = 0; i < 300_000 && speed >= 0; i++) {
      speed += step * (surplus - damping * speed) / 400;
      surplus += step * 1e8 * (drive - speed);
    }
    return speed < 0;
  }
}
