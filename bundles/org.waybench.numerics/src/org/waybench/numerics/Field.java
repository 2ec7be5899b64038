package org.waybench.numerics;

/** A value at each point of a grid. */
@FunctionalInterface
public interface Field {
  /** Zero everywhere. */
  Field ZERO = (i, j) -> 0;

  /** The value at point i of the x axis and point j of the y axis. */
  double at(int i, int j);
}
