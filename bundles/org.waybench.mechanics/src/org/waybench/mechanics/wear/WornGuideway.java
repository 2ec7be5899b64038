package org.waybench.mechanics.wear;

import org.waybench.core.results.Plot;
import org.waybench.mechanics.RailProfile;

/** The depth that one cycle wears into each face of a guideway, along the bed's x. In SI. */
public final class WornGuideway {
  private static final int PARTS = 1000;

  private final String name;
  private final double[] places;
  private final double[][] depths;

  /** An unworn guideway with so many faces, between two places. */
  WornGuideway(String name, int faces, double from, double to) {
    this.name = name;
    places = Plot.steps(from, to, PARTS + 1);
    depths = new double[faces][PARTS + 1];
  }

  /**
   * Adds a pad whose centre moves evenly between two places.
   *
   * @param depth k p s: what a place would lose if the pad covered it all the time
   */
  void add(int face, double start, double end, double length, double depth) {
    double from = Math.min(start, end);
    double to = Math.max(start, end);
    double step = places[1] - places[0];
    int first = (int) Math.max(0, (from - length / 2 - places[0]) / step);
    for (int i = first; i <= PARTS && places[i] <= to + length / 2; i++) {
      double covered =
          Math.min(to, places[i] + length / 2) - Math.max(from, places[i] - length / 2);
      if (covered >= 0) {
        depths[face][i] += to > from ? depth * covered / (to - from) : depth;
      }
    }
  }

  /** The names of the mounts that run on it. */
  public String name() {
    return name;
  }

  public int faces() {
    return depths.length;
  }

  public double[] places() {
    return places.clone();
  }

  /** At each of the {@link #places}. */
  public double[] depths(int face) {
    return depths[face].clone();
  }

  RailProfile profile(int face) {
    return new RailProfile(places, depths[face]);
  }
}
