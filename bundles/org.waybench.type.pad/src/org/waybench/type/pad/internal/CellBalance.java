package org.waybench.type.pad.internal;

/**
 * The linear balance of oil in a grid whose cavity is known, for 1 Pa in the recess and for 1 m/s.
 *
 * <p>Fewer than half of the cells are unknowns. The bed carries what enters a stretch of the cavity
 * to the full cell at its end, so the two have one equation. And a full cell on a dark square of a
 * chessboard follows from its four neighbours, unless it ends such a stretch.
 */
final class CellBalance {
  /** In place of a row: a cell that follows from its neighbours, and a given pressure. */
  private static final int FOLLOWS = -1, GIVEN = -2;

  private final CellGrid grid;
  private final boolean[] cavity;
  private final int[] rows;

  /** The last row at or before each place. */
  private final int[] rowsUpTo;

  private final int[] lastColumns;
  private final RowElimination system;

  /** The right-hand sides of the row that is being entered. */
  private double pressed;

  private double dragged;

  /** The caller changes the cavity between solutions. */
  CellBalance(CellGrid grid, boolean[] cavity) {
    this.grid = grid;
    this.cavity = cavity;
    rows = new int[grid.places()];
    rowsUpTo = new int[grid.places()];
    lastColumns = new int[grid.places()];
    system = new RowElimination(grid.places());
  }

  void solve() {
    system.begin(lastColumns, number());
    for (int cell = 0; cell < rows.length; cell++) {
      if (rows[cell] >= 0) {
        enterRow(cell);
      }
    }
    system.substituteBack();
  }

  /** Numbers the unknowns, and returns their count. */
  private int number() {
    int count = 0;
    for (int i = -1; i <= grid.along.size(); i++) {
      for (int j = 0; j < grid.stride; j++) {
        int cell = grid.place(i, j);
        if (!grid.land[cell] || cavity[cell]) {
          rows[cell] = GIVEN;
        } else {
          rows[cell] = (i + j & 1) == 0 && !cavity[cell - grid.stride] ? FOLLOWS : count++;
        }
        rowsUpTo[cell] = count - 1;
      }
    }
    for (int cell = 0; cell < rows.length; cell++) {
      if (rows[cell] >= 0) {
        lastColumns[rows[cell]] = rowsUpTo[Math.min(cell + 2 * grid.stride, rows.length - 1)];
      }
    }
    return count;
  }

  /** The balance of a full cell together with the stretch of cavity that ends at it. */
  private void enterRow(int cell) {
    pressed = 0;
    dragged = 0;
    system.add(rows[cell], grid.conductance(cell));
    int place = cell;
    do {
      int behind = place - grid.stride;
      enterInflow(behind, grid.ahead[behind]);
      enterInflow(place + grid.stride, grid.ahead[place]);
      enterInflow(place - 1, grid.aside[place - 1]);
      enterInflow(place + 1, grid.aside[place]);
      place = behind;
    } while (cavity[place]);
    system.endRow(pressed, dragged + (grid.swept[place] - grid.swept[cell]));
  }

  private void enterInflow(int from, double conductance) {
    if (rows[from] == FOLLOWS) {
      double share = conductance / grid.conductance(from);
      int behind = from - grid.stride;
      enterPressure(behind, share * grid.ahead[behind]);
      enterPressure(from + grid.stride, share * grid.ahead[from]);
      enterPressure(from - 1, share * grid.aside[from - 1]);
      enterPressure(from + 1, share * grid.aside[from]);
      dragged += share * (grid.swept[behind] - grid.swept[from]);
    } else {
      enterPressure(from, conductance);
    }
  }

  private void enterPressure(int place, double conductance) {
    if (rows[place] >= 0) {
      system.add(rows[place], -conductance);
    } else if (grid.recess[place]) {
      pressed += conductance;
    }
  }

  /** Writes the solution for the state's recess pressure and speed into its arrays. */
  CellState fill(CellState state) {
    double[] pressures = state.pressures();
    double[] lacks = state.lacks();
    for (int cell = 0; cell < rows.length; cell++) {
      if (rows[cell] >= 0) {
        pressures[cell] = system.solution(rows[cell], state.recessPressure(), state.drag());
      } else {
        pressures[cell] = grid.recess[cell] ? state.recessPressure() : 0;
      }
      lacks[cell] = 0;
    }
    for (int cell = 0; cell < rows.length; cell++) {
      if (rows[cell] == FOLLOWS) {
        pressures[cell] = state.surplus(cell) / grid.conductance(cell);
      }
    }
    for (int cell = 0; cell < rows.length; cell++) {
      if (cavity[cell]) {
        lacks[cell] = -state.surplus(cell);
      }
    }
    return state;
  }
}
