package org.waybench.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms, derived beside each test. */
class ReynoldsSolverTest {
  private static final Axis UNIT_WIDTH = axis(Segment.uniform(0, 1, 1));

  private static Axis axis(Segment... segments) {
    return new Axis(List.of(segments));
  }

  private static Region ends(Axis x) {
    return (i, j) -> i == 0 || i == x.size() - 1;
  }

  private static double load(Pressure pressure) {
    return pressure.film().integral(pressure::at);
  }

  private static Pressure wedge(double outlet) {
    Axis x = axis(new Segment(0, 1, 26, 1, outlet));
    Film film = new Film(x, UNIT_WIDTH, (i, j) -> outlet + 1 - x.position(i), 0.5);
    return new ReynoldsSolver(film, ends(x)).solve(Drive.sliding(2));
  }

  @Test
  void planeWedgeWithThinOutlet() {
    double b = 0.001;
    double a = b + 1;
    Pressure pressure = wedge(b);
    assertEquals(6 * (Math.log(a / b) - 2 / (a + b)), load(pressure), 1e-8);
    assertEquals(1, pressure.max() / (1.5 / (a * b * (a + b))), 1e-5);
    assertEquals(2 * a * b / (a + b), pressure.outflow((i, j) -> i > 0), 1e-11);
    assertEquals(-2 * a * b / (a + b), pressure.outflow((i, j) -> i == 0), 1e-11);
  }

  @Test
  void sensitivityIsTheDerivativeOfTheWedgeLoad() {
    Pressure pressure = wedge(0.1);
    double exact = 6 * (1 / 1.1 - 1 / 0.1 + 4 / (1.2 * 1.2));
    assertEquals(exact, pressure.film().integral(pressure.sensitivity((i, j) -> 1)), 1e-8);
  }

  @Test
  void filmMayStepAtBreak() {
    Axis x = axis(Segment.uniform(0, 2, 3), Segment.uniform(2, 3, 2));
    Film film = new Film(x, UNIT_WIDTH, (i, j) -> x.segment(i) == 0 ? 2 : 1, 1);
    Pressure pressure = new ReynoldsSolver(film, ends(x)).solve(Drive.sliding(1));
    // Rayleigh's step: p = 6 (h1 - h2) / (h1³/l1 + h2³/l2), falling straight to both ends.
    assertEquals(1.2, pressure.max(), 1e-12);
    assertEquals(0.3, pressure.interpolate(0.5, 0.4), 1e-12);
  }

  @Test
  void squeezedRectangleMatchesItsFourierSeries() {
    Axis x = axis(Segment.uniform(0, 0.7, 12), Segment.uniform(0.7, 2, 15));
    Axis y = axis(Segment.uniform(0, 0.4, 11), Segment.uniform(0.4, 1, 12));
    Film film = new Film(x, y, (i, j) -> 1, 1);
    Region rim = (i, j) -> ends(x).contains(i, j) || j == 0 || j == y.size() - 1;
    Pressure pressure = new ReynoldsSolver(film, rim).solve(new Drive(0, (i, j) -> -1, Field.ZERO));
    double sum = 0;
    for (int n = 1; n < 999; n += 2) {
      sum += Math.tanh(n * Math.PI) / Math.pow(n, 5);
    }
    assertEquals(2 * (1 - 96 / Math.pow(Math.PI, 5) * sum), load(pressure), 1e-7);
    assertEquals(2, pressure.outflow(rim), 1e-10);
  }

  @Test
  void recessWithReentrantCornerPassesTheExactFlow() {
    // A quarter of a square frame with sides 2 to 1. The corner makes the gradient infinite.
    Axis axis = axis(new Segment(0, 1, 10, 1, 0.01), new Segment(1, 2, 10, 1, 0.01));
    Region recess = (i, j) -> axis.position(i) <= 1 && axis.position(j) <= 1;
    Region rim = (i, j) -> i == axis.size() - 1 || j == axis.size() - 1;
    Film film = new Film(axis, axis, (i, j) -> 1, 1.0 / 12);
    Pressure pressure =
        new ReynoldsSolver(film, (i, j) -> recess.contains(i, j) || rim.contains(i, j))
            .solve(new Drive(0, Field.ZERO, (i, j) -> recess.contains(i, j) ? 1 : 0));
    assertEquals(squareFrameConductance(0.5), 4 * pressure.outflow(rim), 2e-3);
    assertEquals(-pressure.outflow(rim), pressure.outflow(recess), 1e-10);
  }

  /** By conformal mapping: 4π / μ(r), with μ the modulus of Grötzsch's ring. */
  private static double squareFrameConductance(double sideRatio) {
    double target = Math.PI / 2 * (1 - sideRatio) / (1 + sideRatio);
    double low = 0;
    double high = 1;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      if (modulus(middle) > target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double dual = Math.sqrt(1 - low * low);
    return 4 * Math.PI / modulus(Math.pow((low - dual) / (low + dual), 2));
  }

  private static double modulus(double r) {
    return Math.PI / 2 * mean(Math.sqrt(1 - r * r)) / mean(r);
  }

  private static double mean(double x) {
    double arithmetic = 1;
    double geometric = x;
    for (int step = 0; step < 20; step++) {
      double next = (arithmetic + geometric) / 2;
      geometric = Math.sqrt(arithmetic * geometric);
      arithmetic = next;
    }
    return arithmetic;
  }

  @Test
  void cavityStartsWhereTheGradientVanishes() {
    // p'' = 2 with p(0) = 1 and p >= 0 is p = (1 - x)² up to x = 1, and zero beyond.
    Axis x = axis(Segment.uniform(0, 1.5, 24), Segment.uniform(1.5, 3, 6));
    Film film = new Film(x, UNIT_WIDTH, (i, j) -> 1, 1.0 / 12);
    ReynoldsSolver solver = new ReynoldsSolver(film, ends(x));
    Drive drive = new Drive(0, (i, j) -> 2, (i, j) -> i == 0 ? 1 : 0);
    Pressure pressure = solver.solveCavitating(drive);
    assertEquals(1.0 / 3, load(pressure), 1e-3);
    assertFalse(pressure.isCavitated(5, 0));
    assertTrue(pressure.isCavitated(24, 0));
    assertEquals(-3, load(solver.solve(drive)), 1e-10);
  }

  @Test
  void refinementStopsAtItsToleranceOrItsBudget() {
    Refinement<Double> met =
        Refinement.until(0.01, level -> Math.pow(2, -level), (a, b) -> a - b, level -> true);
    assertEquals(7, met.level());
    Refinement<Double> cut =
        Refinement.until(0.01, level -> Math.pow(2, -level), (a, b) -> a - b, level -> level < 4);
    assertEquals(0.125, cut.error());
  }

  @Test
  void refusesWhatItCannotSolve() {
    Film film = new Film(UNIT_WIDTH, UNIT_WIDTH, (i, j) -> 1, 1);
    assertThrows(IllegalArgumentException.class, () -> new ReynoldsSolver(film, (i, j) -> false));
    assertThrows(
        IllegalArgumentException.class, () -> new Film(UNIT_WIDTH, UNIT_WIDTH, Field.ZERO, 1));
    assertThrows(
        IllegalArgumentException.class,
        () -> axis(Segment.uniform(0, 1, 2), Segment.uniform(2, 3, 2)));
  }
}
