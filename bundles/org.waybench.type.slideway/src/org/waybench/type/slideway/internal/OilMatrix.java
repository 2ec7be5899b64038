package org.waybench.type.slideway.internal;

import java.util.Arrays;

/**
 * The band matrix of an {@link OilFilm}, and its LU factors in the same place. Its columns are
 * diagonally dominant, so it needs no pivoting. The column of a ruptured cell has one entry beside
 * the diagonal, for the next cell downstream, and gains none. That saves most of the work. Commons
 * Math has only the dense factorisation.
 */
final class OilMatrix {
  private final boolean[] full;
  private final int band;

  /** Column c holds the rows from c − band to c + band. */
  private final double[] entries;

  private final int size;

  /** The flags are read anew at each factorisation. */
  OilMatrix(boolean[] full, int band) {
    this.full = full;
    this.band = band;
    this.size = full.length;
    this.entries = new double[size * (2 * band + 1)];
  }

  /** Entry (r, c) is at origin(c) + r. */
  private int origin(int column) {
    return 2 * band * column + band;
  }

  /** Sets the column of a ruptured cell. */
  void ruptured(int cell, double diagonal, double downstream) {
    int at = origin(cell) + cell;
    entries[at] = diagonal;
    entries[at + band] = downstream;
  }

  /** Sets the column of a full cell. Entries for rows outside the matrix are never read. */
  void full(int cell, double diagonal, double upstream, double below, double above, double down) {
    int at = origin(cell) + cell;
    Arrays.fill(entries, at - band, at + band, 0);
    entries[at - band] = upstream;
    entries[at - 1] = below;
    entries[at] = diagonal;
    entries[at + 1] = above;
    entries[at + band] = down;
  }

  /** Replaces the matrix by its factors, with the diagonal inverted. */
  void factorise() {
    for (int c = 0; c < size; c++) {
      int column = origin(c);
      if (full[c]) {
        for (int k = Math.max(c - band, 0); k < c; k++) {
          eliminate(k, entries, column);
        }
      }
      entries[column + c] = 1 / entries[column + c];
    }
  }

  /** Takes the multiple of column k that clears row k from the rows below it, in a vector. */
  private void eliminate(int k, double[] vector, int start) {
    double value = vector[start + k];
    if (value == 0) {
      return;
    }
    int column = origin(k);
    double factor = value * entries[column + k];
    int last = Math.min(k + band, size - 1);
    for (int r = full[k] ? k + 1 : k + band; r <= last; r++) {
      vector[start + r] -= factor * entries[column + r];
    }
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] x) {
    for (int k = 0; k < size; k++) {
      eliminate(k, x, 0);
    }
    for (int c = size - 1; c >= 0; c--) {
      int column = origin(c);
      double value = x[c] * entries[column + c];
      x[c] = value;
      if (full[c]) {
        for (int r = Math.max(c - band, 0); r < c; r++) {
          x[r] -= value * entries[column + r];
        }
      }
    }
  }
}
