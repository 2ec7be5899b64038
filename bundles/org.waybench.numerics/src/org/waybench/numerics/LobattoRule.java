package org.waybench.numerics;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

/** Gauss-Lobatto-Legendre points on [-1, 1], and the polynomials that interpolate at them. */
final class LobattoRule {
  private static final AtomicReferenceArray<@Nullable LobattoRule> RULES =
      new AtomicReferenceArray<>(Segment.MAX_ORDER + 1);
  private static final int NEWTON_STEPS = 12;

  final double[] points;
  final double[] weights;

  /** Entry [q][a] is the slope at point q of the polynomial that is one at point a. */
  final double[][] slopes;

  /** The Legendre polynomial P of the rule's order, at the points. */
  final double[] legendre;

  /** Entry [a][q] is 1 / (point q − point a), and the slope [a][a] where they are the same. */
  final double[][] nearness;

  /** Entry [a][b] is the nearness over P(a) P(b), and 1 / P(a)² where they are the same. */
  final double[][] pairFactors;

  /** Times the values at the points, these give the two highest Legendre coefficients. */
  final double[] highest;

  final double[] secondHighest;

  private LobattoRule(int order) {
    points = new double[order + 1];
    weights = new double[order + 1];
    legendre = new double[order + 1];
    highest = new double[order + 1];
    secondHighest = new double[order + 1];
    slopes = new double[order + 1][order + 1];
    nearness = new double[order + 1][order + 1];
    pairFactors = new double[order + 1][order + 1];
    for (int q = 0; q <= order; q++) {
      double x = -Math.cos(Math.PI * q / order);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = legendre(order, x);
        x -= (x * value - legendre(order - 1, x)) / ((order + 1) * value);
      }
      points[q] = x;
      legendre[q] = legendre(order, x);
      weights[q] = 2 / (order * (order + 1) * legendre[q] * legendre[q]);
      highest[q] = weights[q] * legendre[q] * order / 2;
      secondHighest[q] = weights[q] * legendre(order - 1, x) * (order - 0.5);
    }
    for (int q = 0; q <= order; q++) {
      for (int a = 0; a <= order; a++) {
        if (a != q) {
          slopes[q][a] = legendre[q] / (legendre[a] * (points[q] - points[a]));
          slopes[q][q] -= slopes[q][a];
          nearness[q][a] = 1 / (points[a] - points[q]);
          pairFactors[q][a] = nearness[q][a] / (legendre[q] * legendre[a]);
        }
      }
      nearness[q][q] = slopes[q][q];
      pairFactors[q][q] = 1 / (legendre[q] * legendre[q]);
    }
  }

  static LobattoRule of(int order) {
    LobattoRule rule = RULES.get(order);
    if (rule == null) {
      rule = new LobattoRule(order);
      RULES.set(order, rule);
    }
    return rule;
  }

  /** The value of each interpolating polynomial at x, by the barycentric formula. */
  double[] shapes(double x) {
    double[] shapes = new double[points.length];
    double sum = 0;
    for (int a = 0; a < shapes.length; a++) {
      if (Math.abs(x - points[a]) < Math.ulp(1.0)) {
        double[] unit = new double[points.length];
        unit[a] = 1;
        return unit;
      }
      shapes[a] = 1 / (legendre[a] * (x - points[a]));
      sum += shapes[a];
    }
    for (int a = 0; a < shapes.length; a++) {
      shapes[a] /= sum;
    }
    return shapes;
  }

  private static double legendre(int degree, double x) {
    double previous = 0;
    double value = 1;
    for (int k = 0; k < degree; k++) {
      double next = ((2 * k + 1) * x * value - k * previous) / (k + 1);
      previous = value;
      value = next;
    }
    return value;
  }
}
