package org.waybench.type.pad.internal;

/**
 * Searches for the cavity in reverse travel, by finite volumes on half the pad. It conserves oil
 * through the cavity (the conditions of Jakobsson, Floberg and Olsson).
 *
 * <p>Each pass takes the cavity as known, which makes all linear, and then ruptures or fills the
 * cells that contradict it. A good guess saves passes, and does not change the result.
 */
final class CavitatingFilm {
  /** After this many passes the cavity only grows, so the search must end. */
  private static final int FREE_PASSES = 200;

  /** The first passes are each followed by some sweeps, which saves most of the others. */
  private static final int SWEPT_PASSES = 12;

  private static final int SWEEPS = 8;

  /** The cavity is a good guess for a film and a speed within this share of its own. */
  private static final double ALIKE = 0.1;

  private final CellGrid grid;
  private final Feed feed;
  private final double drag;
  private final double extraConductance;
  private final boolean[] cavity;
  private final double[] pressures;
  private final double[] lacks;

  /**
   * Prepares one search.
   *
   * @param drag the speed towards the thick edge, in m/s, not negative
   * @param extraConductance what the recess is to pass besides, in m³/(Pa s)
   */
  CavitatingFilm(CellGrid grid, Feed feed, double drag, double extraConductance) {
    this.grid = grid;
    this.feed = feed;
    this.drag = drag;
    this.extraConductance = extraConductance;
    cavity = new boolean[grid.places()];
    pressures = new double[grid.places()];
    lacks = new double[grid.places()];
  }

  /** Begins with the cavity on a coarser grid, and so on {@code depth} times to a full film. */
  CellState fromCoarser(int depth) {
    if (depth > 0) {
      CellState coarse =
          new CavitatingFilm(grid.coarser(), feed, drag, extraConductance).fromCoarser(depth - 1);
      for (int i = 0; i < grid.along.size(); i++) {
        for (int j = 0; j < grid.across.size(); j++) {
          cavity[grid.place(i, j)] = coarse.lacks()[coarse.grid().place(i / 2, j / 2)] > 0;
        }
      }
    }
    return search();
  }

  boolean resembles(CellState other) {
    double film = grid.gap.minFilm();
    return Math.abs(other.grid().gap.minFilm() - film) <= ALIKE * film
        && Math.abs(other.drag() - drag) <= ALIKE * drag;
  }

  /** Begins with the cavity of a like film, on as many cells. */
  CellState from(CellState guess) {
    return beyond(guess, guess);
  }

  /** Begins with the cavity that two like films, in equal steps towards this one, lead to. */
  CellState beyond(CellState earlier, CellState later) {
    for (int cell = 0; cell < cavity.length; cell++) {
      cavity[cell] = grid.land[cell] && 2 * later.surplus(cell) < earlier.surplus(cell);
    }
    return search();
  }

  private CellState search() {
    CellBalance balance = new CellBalance(grid, cavity);
    for (int pass = 0; ; pass++) {
      balance.solve();
      double conductance = balance.fill(state(1, 0)).flow() + extraConductance;
      double drawn = balance.fill(state(0, drag)).flow();
      CellState state = balance.fill(state(Math.max(feed.pressure(conductance, -drawn), 0), drag));
      if (!correctCavity(pass < FREE_PASSES)) {
        return state;
      }
      if (pass < SWEPT_PASSES) {
        sweep(state);
      }
    }
  }

  /** All states of one search share their arrays. */
  private CellState state(double recessPressure, double speed) {
    return new CellState(grid, recessPressure, speed, pressures, lacks);
  }

  /** Ruptures the cells below ambient pressure, fills those with a surplus, and tells if any. */
  private boolean correctCavity(boolean mayFill) {
    boolean changed = false;
    for (int cell = 0; cell < cavity.length; cell++) {
      if (cavity[cell] ? mayFill && lacks[cell] < 0 : pressures[cell] < 0) {
        cavity[cell] = !cavity[cell];
        changed = true;
      }
    }
    return changed;
  }

  /**
   * Balances each cell in turn, with the motion. That carries a lack of oil down a whole row, where
   * a pass moves it by one cell.
   */
  private void sweep(CellState state) {
    for (int cell = 0; cell < pressures.length; cell++) {
      pressures[cell] = Math.max(pressures[cell], 0);
    }
    for (int step = 0; step < SWEEPS; step++) {
      for (int cell = 0; cell < cavity.length; cell++) {
        if (grid.land[cell]) {
          double surplus = state.surplus(cell);
          cavity[cell] = surplus < 0;
          pressures[cell] = surplus < 0 ? 0 : surplus * (1 / grid.conductance(cell));
          lacks[cell] = surplus < 0 ? -surplus : 0;
        }
      }
    }
  }
}
