package org.waybench.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Estimates how much each segment of a grid adds to the error of a force ∬ p w dx dy, and splits
 * the segments that add most. This suits a ruptured film, where a higher order gains little.
 * Immutable.
 *
 * <p>The error of the force is the product, in the norm of the Reynolds equation, of the errors of
 * the pressure and of the adjoint solution, which is the pressure under a squeeze at the rate w. On
 * each grid line across an element, the two highest Legendre coefficients stand for those errors.
 *
 * @since 1.1
 */
public final class GridError {
  /** The order of the pieces of a split segment. */
  private static final int ORDER = 5;

  /**
   * The weight of the second highest coefficient, which counts where the highest happens to be 0.
   */
  private static final double SECOND = 0.25;

  /** The weight of the quadrature's error. This and the next are fitted to converged grids. */
  private static final double QUADRATURE = 0.4;

  /** Raises the estimate so that it covers the true error. */
  private static final double SAFETY = 1.5;

  /** A segment is split if its error is at least this share of the largest. */
  private static final double SPLIT_SHARE = 0.15;

  private final Film film;
  private final ReynoldsSolver solver;
  private final double[] nodal;
  private final double[] adjoint;
  private final double[] alongX;
  private final double[] alongY;

  /** Estimates the error of a solution, for the force whose weight w is given. */
  public GridError(Pressure pressure, Field weight) {
    film = pressure.film();
    solver = pressure.solver();
    nodal = pressure.nodal();
    adjoint = solver.solve(new Drive(0, weight, Field.ZERO)).nodal();
    Axis x = film.axisX();
    Axis y = film.axisY();
    alongX = new double[x.segments().size()];
    alongY = new double[y.segments().size()];
    for (int i = 0; i < x.size(); i += x.slopes(i).length) {
      for (int j = 0; j < y.size(); j++) {
        int across = j;
        IntToDoubleFunction conductance = q -> y.weight(across) * film.conductance(q, across);
        IntToDoubleFunction strip = q -> y.weight(across) * weight.at(q, across);
        addLine(alongX, x, i, film.lineX(i, j), y.nodeCount(), conductance, strip);
      }
    }
    for (int j = 0; j < y.size(); j += y.slopes(j).length) {
      for (int i = 0; i < x.size(); i++) {
        int across = i;
        IntToDoubleFunction conductance = q -> x.weight(across) * film.conductance(across, q);
        IntToDoubleFunction strip = q -> x.weight(across) * weight.at(across, q);
        addLine(alongY, y, j, film.lineY(i, j), 1, conductance, strip);
      }
    }
  }

  /**
   * Adds the error of one grid line across an element.
   *
   * @param start the line's first point on the axis
   * @param first its first node; the others follow at steps of {@code stride}
   * @param conductance of the strip that the line stands for, by the point on the axis
   * @param weight w times the width of that strip, likewise
   */
  private void addLine(
      double[] errors,
      Axis axis,
      int start,
      int first,
      int stride,
      IntToDoubleFunction conductance,
      IntToDoubleFunction weight) {
    int order = axis.order(start);
    LobattoRule rule = LobattoRule.of(order);
    double sum = 0;
    for (int q = 0; q <= order; q++) {
      sum +=
          rule.weights[q]
              * rule.weights[q]
              / axis.weight(start + q)
              * conductance.applyAsDouble(start + q);
    }
    errors[axis.segment(start)] +=
        order * sum * tail(rule, nodal, first, stride) * tail(rule, adjoint, first, stride);
    // A cavity that begins at the element's end leaves both polynomials smooth. There the pressure
    // gradient, which should be zero, shows how far the full film would reach into the next
    // element.
    for (int q = 0; q <= order; q += order) {
      int point = start + q;
      int next = q == 0 ? point - 1 : point + 1;
      if (next >= 0 && next < axis.size() && solver.isCavity(first + q * stride)) {
        double[] slopes = axis.slopes(point);
        double product =
            Film.dot(slopes, nodal, first, stride) * Film.dot(slopes, adjoint, first, stride);
        double scale = axis.slopeScale(point) * axis.slopeScale(point);
        errors[axis.segment(next)] +=
            axis.weight(next) * conductance.applyAsDouble(point) * scale * Math.abs(product);
      }
    }
    // The quadrature of the force itself is poor on a line that the cavity's edge cuts.
    int ruptured = 0;
    double force = 0;
    for (int q = 0; q <= order; q++) {
      ruptured += solver.isCavity(first + q * stride) ? 1 : 0;
      force += axis.weight(start + q) * Math.abs(weight.applyAsDouble(start + q));
    }
    if (ruptured > 0) {
      errors[axis.segment(start)] += QUADRATURE * force * tail(rule, nodal, first, stride);
    }
  }

  private static double tail(LobattoRule rule, double[] nodal, int first, int stride) {
    return Math.max(
        Math.abs(Film.dot(rule.highest, nodal, first, stride)),
        SECOND * Math.abs(Film.dot(rule.secondHighest, nodal, first, stride)));
  }

  /** The estimated error of the force, in its own units. */
  public double total() {
    return SAFETY * (Arrays.stream(alongX).sum() + Arrays.stream(alongY).sum());
  }

  /** The number of nodes that a film on the two refined axes has. */
  public long refinedNodeCount() {
    return (long) refinedX().nodeCount() * refinedY().nodeCount();
  }

  /** The x axis with its worst segments split. */
  public Axis refinedX() {
    return refined(film.axisX(), alongX);
  }

  /** The y axis with its worst segments split. */
  public Axis refinedY() {
    return refined(film.axisY(), alongY);
  }

  private Axis refined(Axis axis, double[] errors) {
    double largest =
        Math.max(Arrays.stream(alongX).max().orElse(0), Arrays.stream(alongY).max().orElse(0));
    List<Segment> segments = axis.segments();
    List<Segment> pieces = new ArrayList<>();
    for (int s = 0; s < errors.length; s++) {
      Segment segment = segments.get(s);
      if (errors[s] >= SPLIT_SHARE * largest) {
        int count = Math.max(2, Math.ceilDiv(3 * segment.order(), 2 * ORDER));
        pieces.addAll(segment.withOrder(ORDER).split(count));
      } else {
        pieces.add(segment);
      }
    }
    return new Axis(pieces);
  }
}
