package org.waybench.type.pad.internal;

/**
 * The finite volumes on half a pad, and the passages between them. Cell (i, j) is the i-th from the
 * thin edge and the j-th from the centre line. The places are the cells and a border of ambient
 * pressure round them, numbered across the travel first.
 */
final class CellGrid {
  final Gap gap;
  final Cells along;
  final Cells across;

  /** From a place to the next one towards the thick edge. */
  final int stride;

  /** The conductance from each place to the next towards the thick edge, in m³/(Pa s). */
  final double[] ahead;

  /** The same to the next place towards the side. It is zero across the centre line. */
  final double[] aside;

  /** The flow that 1 m/s drags out of each place in a full film, in m³/s. */
  final double[] swept;

  /** Which places are cells of the lands. */
  final boolean[] land;

  /** Which places are cells of the recess. */
  final boolean[] recess;

  /**
   * Lays a grid whose coarsest cells are halved {@code depth} times.
   *
   * @param shift moves the faces on the lands by this share of a cell, between −0.5 and 0.5
   */
  CellGrid(Gap gap, int depth, double shift) {
    this(gap, Cells.along(gap, 1 << depth, shift), Cells.across(gap.pad(), 1 << depth, shift));
  }

  private CellGrid(Gap gap, Cells along, Cells across) {
    this.gap = gap;
    this.along = along;
    this.across = across;
    stride = across.size() + 1;
    int places = (along.size() + 2) * stride;
    ahead = new double[places];
    aside = new double[places];
    swept = new double[places];
    land = new boolean[places];
    recess = new boolean[places];
    for (int i = 0; i < along.size(); i++) {
      for (int j = 0; j < across.size(); j++) {
        recess[place(i, j)] = gap.pad().inRecess(along.centre(i), across.centre(j));
        land[place(i, j)] = !recess[place(i, j)];
      }
    }
    for (int i = -1; i < along.size(); i++) {
      connectAhead(i);
      if (i >= 0) {
        connectAside(i);
      }
    }
  }

  private void connectAhead(int i) {
    double face = along.face(i + 1);
    for (int j = 0; j < across.size(); j++) {
      int from = place(i, j);
      swept[from] = gap.at(face) * across.width(j) / 2;
      if (land[from] || land[from + stride]) {
        double start = recess[from] ? face : along.centre(i);
        double end = recess[from + stride] ? face : along.centre(i + 1);
        ahead[from] =
            new Land(gap.at(start), gap.tilt(), end - start, gap.viscosity(), 0, 1, 0).flow()
                * across.width(j);
      }
    }
  }

  private void connectAside(int i) {
    double h = gap.at(along.centre(i));
    double strip = h * h * h * along.width(i) / (12 * gap.viscosity());
    for (int j = 0; j < across.size(); j++) {
      int from = place(i, j);
      if (land[from] || land[from + 1]) {
        double start = recess[from] ? across.face(j + 1) : across.centre(j);
        aside[from] = strip / (across.centre(j + 1) - start);
      }
    }
  }

  /** With every second face. */
  CellGrid coarser() {
    return new CellGrid(gap, along.coarser(), across.coarser());
  }

  int places() {
    return land.length;
  }

  int place(int i, int j) {
    return (i + 1) * stride + j;
  }

  /** The flow out of a cell per Pa in it, with no pressure round it. */
  double conductance(int cell) {
    return ahead[cell] + ahead[cell - stride] + aside[cell] + aside[cell - 1];
  }
}
