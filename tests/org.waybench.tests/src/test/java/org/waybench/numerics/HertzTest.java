package org.waybench.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms, and Hertz's own integrals by quadrature. */
class HertzTest {
  private static final double STEEL = Hertz.contactModulus(210e9, 0.3, 210e9, 0.3);

  @Test
  void sphereFollowsTheClosedForm() {
    Hertz sphere = Hertz.sphere(0.005, STEEL);
    double radius = Math.cbrt(3 * 100 * 0.005 / (4 * 210e9 / 1.82));
    assertNear(radius, sphere.semiMajorAxis(100), 1e-14);
    assertNear(radius, sphere.semiMinorAxis(100), 1e-14);
    assertNear(radius * radius / 0.005, sphere.approach(100), 1e-14);
    assertNear(150 / (Math.PI * radius * radius), sphere.maxPressure(100), 1e-14);
    assertNear(2 * STEEL * radius, sphere.stiffness(100), 1e-14);
    assertNear(100, sphere.load(sphere.approach(100)), 1e-14);
  }

  @ParameterizedTest
  @CsvSource({"1.000000001", "1.00000002", "1.001", "2", "26", "500", "100000"})
  void pressureOnTheEllipseClosesTheGap(double ratio) {
    Hertz contact = Hertz.ellipse(0.003 * ratio, 0.003, STEEL);
    double a = contact.semiMajorAxis(200);
    double b = contact.semiMinorAxis(200);
    double[] sums = new double[3];
    double step = 0.1;
    for (int i = -700; i < 700; i++) {
      double w = a * a * Math.exp(i * step);
      double term = 150 / (Math.PI * STEEL) * step * Math.sqrt(w / ((a * a + w) * (b * b + w)));
      sums[0] += term;
      sums[1] += term / (a * a + w);
      sums[2] += term / (b * b + w);
    }
    assertNear(sums[0], contact.approach(200), 1e-10);
    assertNear(sums[1], 1 / (0.006 * ratio), 1e-10);
    assertNear(sums[2], 1 / 0.006, 1e-10);
  }

  @Test
  void bodiesApartCarryNothing() {
    assertEquals(0, Hertz.sphere(1, STEEL).load(-1e-6));
    assertEquals(0, Hertz.sphere(1, STEEL).maxPressure(0));
  }

  @Test
  void refusesALineOrAHollow() {
    for (double radius : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThrows(IllegalArgumentException.class, () -> Hertz.ellipse(1, radius, STEEL));
    }
  }
}
