package org.waybench.mechanics.structure.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.waybench.mechanics.algebra.Dense;

/** One side of the plate, divided into quadratic elements. Element e has nodes 2e to 2e + 2. */
final class Division {
  /** The most stretches between the edges of patches. It bounds the work for many mounts. */
  private static final int MOST_STRETCHES = 16;

  private static final double[] GAUSS_POINTS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  /** Integrals of the shape functions N of one element, over the part of it in some range. */
  record Integrals(int element, double[] shape, double[] moment, double[][] product) {}

  private final double[] ends;

  /**
   * @param edges where elements should end, the most important first
   * @param longest the greatest length of an element
   */
  Division(double extent, List<Double> edges, double longest) {
    double gap = extent / 200;
    TreeSet<Double> lines = lines(extent, edges, gap);
    while (lines.size() > MOST_STRETCHES + 1) {
      gap *= 1.3;
      lines = lines(extent, edges, gap);
    }
    List<Double> all = new ArrayList<>(List.of(-extent / 2));
    for (double to : lines.tailSet(-extent / 2, false)) {
      double from = all.getLast();
      int parts = (int) Math.ceil((to - from) / longest - 1e-6);
      for (int i = 1; i <= parts; i++) {
        all.add(from + (to - from) * i / parts);
      }
    }
    ends = all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static TreeSet<Double> lines(double extent, List<Double> edges, double gap) {
    TreeSet<Double> lines = new TreeSet<>(List.of(-extent / 2, extent / 2));
    for (double edge : edges) {
      if (lines.subSet(edge - gap, edge + gap).isEmpty()) {
        lines.add(edge);
      }
    }
    return lines;
  }

  int elements() {
    return ends.length - 1;
  }

  int nodes() {
    return 2 * elements() + 1;
  }

  double length(int element) {
    return ends[element + 1] - ends[element];
  }

  int elementAt(double place) {
    int found = Arrays.binarySearch(ends, place);
    return Math.clamp(found < 0 ? -found - 2 : found, 0, elements() - 1);
  }

  double[] shapes(int element, double place) {
    double s = 2 * (place - ends[element]) / length(element) - 1;
    return new double[] {s * (s - 1) / 2, 1 - s * s, s * (s + 1) / 2};
  }

  /** ∫N, ∫N (x − the range's middle) and ∫N Nᵀ for each element that the range touches. */
  List<Integrals> over(double from, double to) {
    List<Integrals> all = new ArrayList<>();
    for (int element = elementAt(from); element <= elementAt(to); element++) {
      double start = Math.max(from, ends[element]);
      double half = (Math.min(to, ends[element + 1]) - start) / 2;
      if (half > 1e-9 * (to - from)) {
        all.add(integrals(element, start + half, half, (from + to) / 2));
      }
    }
    return all;
  }

  private Integrals integrals(int element, double centre, double half, double middle) {
    Integrals sums = new Integrals(element, new double[3], new double[3], new double[3][3]);
    for (int point = 0; point < GAUSS_POINTS.length; point++) {
      double place = centre + half * GAUSS_POINTS[point];
      double weight = half * GAUSS_WEIGHTS[point];
      double[] shapes = shapes(element, place);
      Dense.add(sums.shape(), weight, shapes);
      Dense.add(sums.moment(), weight * (place - middle), shapes);
      Dense.addSquare(sums.product(), weight, shapes);
    }
    return sums;
  }
}
