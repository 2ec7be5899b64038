package org.waybench.numerics;

import java.util.function.DoubleUnaryOperator;

/** A solution of the Reynolds equation. Immutable. */
public final class Pressure {
  private final ReynoldsSolver solver;
  private final Film film;
  private final Drive drive;
  private final double[] nodal;

  Pressure(ReynoldsSolver solver, Drive drive, double[] nodal) {
    this.solver = solver;
    this.film = solver.film();
    this.drive = drive;
    this.nodal = nodal;
  }

  /** The film that was solved. */
  public Film film() {
    return film;
  }

  /** The pressure at a point of the grid. */
  public double at(int i, int j) {
    return nodal[film.node(i, j)];
  }

  /** The gradient ∂p/∂x at a point of the grid. */
  public double slopeX(int i, int j) {
    return film.slopeX(nodal, i, j);
  }

  /** Whether the film has ruptured at a point of the grid. */
  public boolean isCavitated(int i, int j) {
    return solver.isCavity(film.node(i, j));
  }

  /**
   * Whether the film has ruptured anywhere.
   *
   * @since 1.1
   */
  public boolean isRuptured() {
    return solver.isRuptured();
  }

  /** The pressure anywhere on the rectangle. */
  public double interpolate(double x, double y) {
    return interpolate(film.axisX().shapes(x), film.axisY().shapes(y));
  }

  /** The pressure at the points of another grid on the same rectangle. */
  Field on(Film other) {
    Axis.Shapes[] x = film.axisX().shapesAt(other.axisX());
    Axis.Shapes[] y = film.axisY().shapesAt(other.axisY());
    return (i, j) -> interpolate(x[i], y[j]);
  }

  private double interpolate(Axis.Shapes x, Axis.Shapes y) {
    int stride = film.axisY().nodeCount();
    double sum = 0;
    for (int a = 0; a < x.values().length; a++) {
      int first = (x.firstNode() + a) * stride + y.firstNode();
      sum += x.values()[a] * Film.dot(y.values(), nodal, first, 1);
    }
    return sum;
  }

  /** The peak, sought between the neighbours of the highest point along x and then along y. */
  public double max() {
    Axis x = film.axisX();
    Axis y = film.axisY();
    int topI = 0;
    int topJ = 0;
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j < y.size(); j++) {
        if (at(i, j) > at(topI, topJ)) {
          topI = i;
          topJ = j;
        }
      }
    }
    Axis.Shapes row = y.shapes(y.position(topJ));
    Peak alongX = near(x, topI, position -> interpolate(x.shapes(position), row));
    Axis.Shapes column = x.shapes(alongX.position());
    return near(y, topJ, position -> interpolate(column, y.shapes(position))).value();
  }

  private static Peak near(Axis axis, int point, DoubleUnaryOperator function) {
    // Two points up, since the next one is at the same place on a break.
    double from = axis.position(Math.max(point - 1, 0));
    double to = axis.position(Math.min(point + 2, axis.size() - 1));
    return Peak.of(function, from, axis.position(point), to, 1e-3 * (to - from));
  }

  /**
   * The flow that leaves the film through a part of the fixed region; negative where oil enters. It
   * comes from the balance of the nodes, which is far more exact than the gradient at the edge.
   */
  public double outflow(Region part) {
    double[] inflows = film.inflows(drive, nodal);
    boolean[] nodes = film.nodesOf(part);
    double sum = 0;
    for (int node = 0; node < nodes.length; node++) {
      sum += nodes[node] ? inflows[node] : 0;
    }
    return sum;
  }

  /**
   * The derivative of the pressure by a parameter of the film's shape, under the same drive. It
   * reuses the factorisation.
   *
   * @param thickening the derivative of the thickness by that parameter
   */
  public Field sensitivity(Field thickening) {
    double[] inflows = film.inflowChange(drive.speed(), nodal, thickening);
    double[] change = solver.matrix().balance(inflows, new double[nodal.length]);
    return (i, j) -> change[film.node(i, j)];
  }

  ReynoldsSolver solver() {
    return solver;
  }

  double[] nodal() {
    return nodal;
  }
}
