package org.waybench.numerics;

import java.util.Arrays;

/**
 * Solves the Reynolds equation ∇·(h³/12η ∇p) = (v/2) ∂h/∂x + ∂h/∂t by spectral elements: Galerkin's
 * method on Gauss-Lobatto points, which converges exponentially where the film is smooth.
 *
 * <p>The pressure is given in a fixed region: open edges, grooves, recesses. No oil crosses any
 * other edge, which suits a line of symmetry. The film is factorised once, on construction, so each
 * further drive or sensitivity is cheap. Immutable.
 */
public final class ReynoldsSolver {
  /** After this many passes a cavity only grows, so the search must end. */
  private static final int FREE_PASSES = 30;

  private final Film film;
  private final boolean[] fixed;
  private final boolean[] cavity;

  /** The row of each node in the matrix, or -1 where the pressure is given. */
  private final int[] rows;

  private final int unknowns;
  private final EnvelopeMatrix matrix;

  /** Factorises a film whose pressure is given in {@code fixed}, which must not be empty. */
  public ReynoldsSolver(Film film, Region fixed) {
    this(film, film.nodesOf(fixed), new boolean[film.nodeCount()]);
  }

  private ReynoldsSolver(Film film, boolean[] fixed, boolean[] cavity) {
    this.film = film;
    this.fixed = fixed;
    this.cavity = cavity;
    rows = new int[fixed.length];
    int count = 0;
    for (int node = 0; node < rows.length; node++) {
      rows[node] = fixed[node] || cavity[node] ? -1 : count++;
    }
    if (count == rows.length) {
      throw new IllegalArgumentException("The pressure must be fixed somewhere");
    }
    unknowns = count;
    int[] firstColumns = new int[count];
    Arrays.setAll(firstColumns, row -> row);
    forEachLine(
        (axis, point, node, stride, cross) -> reach(firstColumns, axis, point, node, stride));
    matrix = new EnvelopeMatrix(firstColumns);
    forEachLine(this::assemble);
    matrix.factorise();
  }

  /** The pressure in a full film, which may fall below zero. */
  public Pressure solve(Drive drive) {
    double[] pressure = new double[rows.length];
    boolean ambient = true;
    for (int i = 0; i < film.axisX().size(); i++) {
      for (int j = 0; j < film.axisY().size(); j++) {
        if (fixed[film.node(i, j)]) {
          pressure[film.node(i, j)] = drive.fixedPressure().at(i, j);
          ambient &= pressure[film.node(i, j)] == 0;
        }
      }
    }
    double[] inflows = ambient ? film.inflows(drive) : film.inflows(drive, pressure);
    return new Pressure(this, drive, balance(inflows, pressure));
  }

  /**
   * The pressure in a film that ruptures at zero pressure, with no gradient across the edge of the
   * cavity (the Swift-Stieber condition). Oil is not conserved through the cavity. Each pass of the
   * search factorises the film anew, and convergence with the order is no longer exponential.
   */
  public Pressure solveCavitating(Drive drive) {
    Pressure pressure = solve(drive);
    for (int pass = 0; ; pass++) {
      boolean[] current = pressure.solver().cavity;
      double[] inflows = film.inflows(drive, pressure.nodal());
      boolean[] next = new boolean[rows.length];
      for (int node = 0; node < next.length; node++) {
        next[node] =
            current[node]
                ? inflows[node] <= 0 || pass >= FREE_PASSES
                : !fixed[node] && pressure.nodal()[node] < 0;
      }
      if (Arrays.equals(next, current)) {
        return pressure;
      }
      pressure = new ReynoldsSolver(film, fixed, next).solve(drive);
    }
  }

  /**
   * The same as {@link #solveCavitating}, with the search begun at the cavity of another solution
   * on the same rectangle. From a coarser grid's cavity it takes a few passes, however fine the
   * grid.
   *
   * @since 1.1
   */
  public static Pressure solveCavitatingFrom(Pressure guess, Film film, Region fixed, Drive drive) {
    boolean[] given = film.nodesOf(fixed);
    Field pressure = guess.on(film);
    boolean[] cavity = film.nodesOf((i, j) -> !given[film.node(i, j)] && pressure.at(i, j) <= 0);
    return new ReynoldsSolver(film, given, cavity).solveCavitating(drive);
  }

  Film film() {
    return film;
  }

  boolean isCavity(int node) {
    return cavity[node];
  }

  /** Fills in, at the free nodes, the pressure that drives the given inflows away. */
  double[] balance(double[] inflows, double[] pressure) {
    double[] free = new double[unknowns];
    for (int node = 0; node < rows.length; node++) {
      if (rows[node] >= 0) {
        free[rows[node]] = inflows[node];
      }
    }
    matrix.solve(free);
    for (int node = 0; node < rows.length; node++) {
      if (rows[node] >= 0) {
        pressure[node] = free[rows[node]];
      }
    }
    return pressure;
  }

  /** A grid line across one element. Only nodes on a common line are coupled. */
  @FunctionalInterface
  private interface LineVisitor {
    void visit(Axis axis, int firstPoint, int firstNode, int stride, int crossPoint);
  }

  private void forEachLine(LineVisitor visitor) {
    Axis x = film.axisX();
    Axis y = film.axisY();
    for (int i = 0; i < x.size(); i += x.slopes(i).length) {
      for (int j = 0; j < y.size(); j++) {
        visitor.visit(x, i, film.lineX(i, j), y.nodeCount(), j);
      }
    }
    for (int j = 0; j < y.size(); j += y.slopes(j).length) {
      for (int i = 0; i < x.size(); i++) {
        visitor.visit(y, j, film.lineY(i, j), 1, i);
      }
    }
  }

  private void reach(int[] firstColumns, Axis axis, int firstPoint, int firstNode, int stride) {
    int lowest = Integer.MAX_VALUE;
    for (int a = 0; a < axis.slopes(firstPoint).length; a++) {
      int row = rows[firstNode + a * stride];
      if (row >= 0) {
        lowest = Math.min(lowest, row);
        firstColumns[row] = Math.min(firstColumns[row], lowest);
      }
    }
  }

  private void assemble(Axis axis, int firstPoint, int firstNode, int stride, int crossPoint) {
    int size = axis.slopes(firstPoint).length;
    double[] conductances = new double[size];
    for (int q = 0; q < size; q++) {
      int i = stride == 1 ? crossPoint : firstPoint + q;
      int j = stride == 1 ? firstPoint + q : crossPoint;
      conductances[q] = film.area(i, j) * film.conductance(i, j);
    }
    double[] fluxes = new double[size];
    for (int a = 0; a < size; a++) {
      int row = rows[firstNode + a * stride];
      if (row < 0) {
        continue;
      }
      double[] shape = axis.shapeSlopes(firstPoint + a);
      for (int q = 0; q < size; q++) {
        fluxes[q] = conductances[q] * shape[q];
      }
      for (int b = 0; b <= a; b++) {
        int column = rows[firstNode + b * stride];
        if (column >= 0) {
          matrix.add(row, column, Film.dot(fluxes, axis.shapeSlopes(firstPoint + b), 0, 1));
        }
      }
    }
  }
}
