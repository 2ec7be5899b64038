package org.waybench.mechanics.structure.plate;

import java.util.Arrays;

/** A weighted sum of a few of the mesh's unknowns. By virtual work it is also a load. */
final class SparseRow {
  private int[] unknowns = new int[32];
  private double[] weights = new double[32];
  private int count;

  /** An unknown may be added more than once. */
  SparseRow add(int unknown, double weight) {
    if (count == unknowns.length) {
      unknowns = Arrays.copyOf(unknowns, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    unknowns[count] = unknown;
    weights[count++] = weight;
    return this;
  }

  int count() {
    return count;
  }

  int unknown(int term) {
    return unknowns[term];
  }

  double weight(int term) {
    return weights[term];
  }

  double dot(double[] field) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i] * field[unknowns[i]];
    }
    return sum;
  }

  double[] dense(int size) {
    double[] all = new double[size];
    for (int i = 0; i < count; i++) {
      all[unknowns[i]] += weights[i];
    }
    return all;
  }
}
