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
  private final boolean ruptured;
  private final FilmMatrix matrix;

  /** Factorises a film whose pressure is given in {@code fixed}, which must not be empty. */
  public ReynoldsSolver(Film film, Region fixed) {
    this(film, film.nodesOf(fixed), new boolean[film.nodeCount()]);
  }

  private ReynoldsSolver(Film film, boolean[] fixed, boolean[] cavity) {
    this.film = film;
    this.fixed = fixed;
    this.cavity = cavity;
    boolean[] given = new boolean[fixed.length];
    boolean anyCavity = false;
    for (int node = 0; node < given.length; node++) {
      given[node] = fixed[node] || cavity[node];
      anyCavity |= cavity[node];
    }
    ruptured = anyCavity;
    matrix = new FilmMatrix(film, given);
  }

  /** The pressure in a full film, which may fall below zero. */
  public Pressure solve(Drive drive) {
    double[] pressure = new double[fixed.length];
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
    return new Pressure(this, drive, matrix.balance(inflows, pressure));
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
      double[] inflows =
          pressure.isRuptured() ? film.inflows(drive, pressure.nodal()) : new double[0];
      boolean[] next = new boolean[fixed.length];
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

  boolean isRuptured() {
    return ruptured;
  }

  FilmMatrix matrix() {
    return matrix;
  }
}
