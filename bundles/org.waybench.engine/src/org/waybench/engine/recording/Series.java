package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.List;

/** A column that grows in blocks, so that growing never needs room for a second copy. */
final class Series {
  private static final int BLOCK = 1 << 14;

  private final List<double[]> blocks = new ArrayList<>();
  private int size;

  void add(double value) {
    if (size % BLOCK == 0) {
      blocks.add(new double[BLOCK]);
    }
    blocks.getLast()[size++ % BLOCK] = value;
  }

  /** Hands over the values, and frees the blocks. */
  double[] drain() {
    double[] values = new double[size];
    for (int from = 0; from < size; from += BLOCK) {
      System.arraycopy(blocks.get(from / BLOCK), 0, values, from, Math.min(BLOCK, size - from));
    }
    blocks.clear();
    size = 0;
    return values;
  }
}
