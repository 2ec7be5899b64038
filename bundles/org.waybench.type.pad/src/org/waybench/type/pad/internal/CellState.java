package org.waybench.type.pad.internal;

/**
 * The oil in the cells of a grid. A cell is either full and has a pressure, or is at ambient
 * pressure and lacks oil. The arrays, by place, are not changed once the state is handed out.
 *
 * @param drag the speed towards the thick edge, in m/s
 * @param pressures zero in the cavity
 * @param lacks by how much less the bed drags out of a cell than out of a full one, in m³/s
 */
record CellState(
    CellGrid grid, double recessPressure, double drag, double[] pressures, double[] lacks) {
  /** Of the whole pad. */
  Totals totals() {
    Cells along = grid.along;
    Cells across = grid.across;
    double load = 0;
    double thin = 0;
    double thick = 0;
    double side = 0;
    for (int i = 0; i < along.size(); i++) {
      for (int j = 0; j < across.size(); j++) {
        load += pressures[grid.place(i, j)] * along.width(i) * across.width(j);
      }
      side += flowAside(grid.place(i, across.size() - 1));
    }
    for (int j = 0; j < across.size(); j++) {
      thin -= flowAhead(grid.place(-1, j));
      thick += flowAhead(grid.place(along.size() - 1, j));
    }
    return new Totals(2 * load, flow(), 2 * thin, 2 * thick, 2 * side);
  }

  /** Out of the whole recess. */
  double flow() {
    boolean[] recess = grid.recess;
    int stride = grid.stride;
    double sum = 0;
    for (int line = 0; line < recess.length; line += stride) {
      for (int cell = line; recess[cell]; cell++) {
        sum += recess[cell - stride] ? 0 : -flowAhead(cell - stride);
        sum += recess[cell + stride] ? 0 : flowAhead(cell);
        sum += flowAside(cell);
      }
    }
    return 2 * sum;
  }

  /** The net flow into a cell if it were full and at ambient pressure. Negative in the cavity. */
  double surplus(int cell) {
    int behind = cell - grid.stride;
    return drag * (grid.swept[behind] - grid.swept[cell])
        - lacks[behind]
        + grid.ahead[behind] * pressures[behind]
        + grid.ahead[cell] * pressures[cell + grid.stride]
        + grid.aside[cell] * pressures[cell + 1]
        + grid.aside[cell - 1] * pressures[cell - 1];
  }

  private double flowAhead(int from) {
    return grid.ahead[from] * (pressures[from] - pressures[from + grid.stride])
        + drag * grid.swept[from]
        - lacks[from];
  }

  private double flowAside(int from) {
    return grid.aside[from] * (pressures[from] - pressures[from + 1]);
  }

  /** At x from the thin edge and y from the centre line, linear between the cells' centres. */
  double pressure(double x, double y) {
    if (grid.gap.pad().inRecess(x, y)) {
      return recessPressure;
    }
    Cells along = grid.along;
    Cells across = grid.across;
    int i = along.before(x);
    int j = across.before(Math.abs(y));
    double u = Math.clamp((x - along.centre(i)) / (along.centre(i + 1) - along.centre(i)), 0, 1);
    double v =
        Math.min((Math.abs(y) - across.centre(j)) / (across.centre(j + 1) - across.centre(j)), 1);
    return (1 - u) * ((1 - v) * cellPressure(i, j) + v * cellPressure(i, j + 1))
        + u * ((1 - v) * cellPressure(i + 1, j) + v * cellPressure(i + 1, j + 1));
  }

  private double cellPressure(int i, int j) {
    return pressures[grid.place(i, Math.max(j, 0))];
  }
}
