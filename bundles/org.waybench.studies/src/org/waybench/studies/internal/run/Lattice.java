package org.waybench.studies.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The points at which a search may solve: each factor stands on one of so many rungs. A point is
 * solved once. Searches may run side by side, since what they find does not depend on each other.
 */
public final class Lattice {
  /** How often a descent may repeat one length of step, so that it never crawls along a ridge. */
  private static final int PASSES = 12;

  private static final int SHRINK = 4;

  /** A gain below this share of the cost is taken for noise. */
  private static final double NOISE = 1e-12;

  private final int[] sizes;
  private final Function<List<Integer>, Sample> solver;
  private final Workers workers;
  private final Map<List<Integer>, Sample> solved = new ConcurrentHashMap<>();

  public Lattice(int[] sizes, Function<List<Integer>, Sample> solver, Workers workers) {
    this.sizes = sizes;
    this.solver = solver;
    this.workers = workers;
  }

  public static List<Integer> with(List<Integer> rungs, int factor, int rung) {
    List<Integer> copy = new ArrayList<>(rungs);
    copy.set(factor, rung);
    return List.copyOf(copy);
  }

  public int size(int factor) {
    return sizes[factor];
  }

  public List<Integer> factors() {
    return IntStream.range(0, sizes.length).boxed().toList();
  }

  /** The rung at a share of the way, from 0 to 1. All rungs are equally wide. */
  public int rung(int factor, double share) {
    return Math.clamp((long) (share * sizes[factor]), 0, sizes[factor] - 1);
  }

  public double share(int factor, int rung) {
    return (rung + 0.5) / sizes[factor];
  }

  public Sample at(List<Integer> rungs) {
    workers.stopIfCancelled();
    Sample known = solved.get(rungs);
    if (known != null) {
      return known;
    }
    Sample sample = workers.one(() -> solver.apply(rungs));
    solved.put(rungs, sample);
    return sample;
  }

  /** Solves the points on all threads. */
  public List<Sample> atAll(List<List<Integer>> points) {
    return workers.map(points.size(), i -> at(points.get(i)));
  }

  public int count() {
    return solved.size();
  }

  /** The points that have been solved, in an order that does not depend on the threads. */
  public List<List<Integer>> known() {
    Comparator<List<Integer>> order = Comparator.comparing(List::getFirst);
    for (int factor : factors().subList(1, sizes.length)) {
      order = order.thenComparing(rungs -> rungs.get(factor));
    }
    return solved.keySet().stream().sorted(order).toList();
  }

  /**
   * Moves one free factor at a time while the cost falls, in steps from its whole range to one
   * rung.
   */
  public List<Integer> descend(
      List<Integer> start, List<Integer> free, ToDoubleFunction<Sample> cost) {
    List<Integer> best = start;
    int longest = free.stream().mapToInt(this::size).max().orElse(1);
    for (double share = 1; share * longest * SHRINK >= 1; share /= share == 1 ? 2 : SHRINK) {
      List<Integer> before = List.of();
      for (int pass = 0; pass < PASSES && !best.equals(before); pass++) {
        before = best;
        for (int factor : free) {
          best = step(best, factor, (int) Math.max(1, share * sizes[factor]), cost);
        }
      }
    }
    return best;
  }

  private List<Integer> step(
      List<Integer> from, int factor, int length, ToDoubleFunction<Sample> cost) {
    List<Integer> best = from;
    double least = cost.applyAsDouble(at(from));
    for (long rung : new long[] {from.get(factor) - length, (long) from.get(factor) + length}) {
      List<Integer> next = with(from, factor, Math.clamp(rung, 0, sizes[factor] - 1));
      double found = cost.applyAsDouble(at(next));
      if (found < least - NOISE * Math.abs(least)) {
        best = next;
        least = found;
      }
    }
    return best;
  }
}
