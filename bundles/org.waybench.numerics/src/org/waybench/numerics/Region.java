package org.waybench.numerics;

/** A set of points of a grid. A node on a break is in the set if any of its points is. */
@FunctionalInterface
public interface Region {
  /** Whether the set holds point i of the x axis and point j of the y axis. */
  boolean contains(int i, int j);
}
