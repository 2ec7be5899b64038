package org.waybench.studies.internal.optimization;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.FastMath;
import org.waybench.studies.internal.run.Lattice;
import org.waybench.studies.internal.run.Lazy;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.Workers;

/**
 * Looks for the point of least cost. Few combinations are all tried. Otherwise a Sobol sequence
 * covers the bounds, CMA-ES runs from its best points, and the best of those is improved rung by
 * rung. CMA-ES only ranks points, so the jump in cost where a design begins to fail does not upset
 * it.
 */
final class Search {
  private static final int EXHAUSTIVE = 1000;
  private static final int SPREAD_PER_FACTOR = 64;
  private static final int TRIES_PER_FACTOR = 300;
  private static final int STARTS = 4;
  private static final double APART = 0.2;
  private static final int LINE_POINTS = 33;

  /** A factor with up to so many rungs may hide a better design one rung further on. */
  private static final int COARSE = 200;

  private static final int MAX_RIVALS = 24;
  private static final int MAX_ROUNDS = 40;
  private static final int ENOUGH_SOLVES = 50_000;

  private final List<DiscreteRange> ladders;
  private final Lattice lattice;
  private final ToDoubleFunction<Sample> cost;
  private final Workers workers;
  private final Comparator<List<Integer>> order;

  Search(
      List<DiscreteRange> ladders,
      Lattice lattice,
      ToDoubleFunction<Sample> cost,
      Workers workers) {
    this.ladders = ladders;
    this.lattice = lattice;
    this.cost = cost;
    this.workers = workers;
    order = Comparator.comparingDouble(rungs -> cost.applyAsDouble(lattice.at(rungs)));
  }

  /** The design's own values, and then points that cover the bounds evenly. */
  static List<List<Integer>> spread(List<DiscreteRange> ladders) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(ladders.size());
    Set<List<Integer>> points = new LinkedHashSet<>();
    points.add(ladders.stream().map(DiscreteRange::present).toList());
    for (int n = 0; n < SPREAD_PER_FACTOR * ladders.size(); n++) {
      double[] shares = sequence.nextVector();
      points.add(
          IntStream.range(0, shares.length)
              .mapToObj(i -> (int) (shares[i] * ladders.get(i).size()))
              .toList());
    }
    return List.copyOf(points);
  }

  /** Whether every combination is tried, so that the answer is certain. */
  boolean isExhaustive() {
    return combinations() <= EXHAUSTIVE;
  }

  /** The best point. Of equal ones it prefers the design's own. */
  List<Integer> best() {
    List<List<Integer>> spread = spread(ladders);
    List<Integer> present = spread.getFirst();
    if (isExhaustive()) {
      workers.expect((int) combinations());
      lattice.atAll(new Lazy<>((int) combinations(), this::combination));
      return bestKnown(present);
    }
    int count = ladders.size();
    workers.expect(spread.size() + STARTS * (count > 1 ? TRIES_PER_FACTOR * count : LINE_POINTS));
    lattice.atAll(spread);
    List<List<Integer>> starts = starts(spread);
    workers.map(starts.size(), i -> refine(starts.get(i), lattice.factors(), i));
    List<Integer> best = bestKnown(present);
    List<Integer> before = List.of();
    for (int round = 0;
        round < MAX_ROUNDS && !best.equals(before) && lattice.count() < ENOUGH_SOLVES;
        round++) {
      before = best;
      improve(best);
      best = bestKnown(best);
    }
    return best;
  }

  /** Points along the whole range of one factor, through a point. */
  List<List<Integer>> line(List<Integer> through, int factor) {
    int size = lattice.size(factor);
    int count = ladders.get(factor).isOrdered() ? Math.min(size, LINE_POINTS) : size;
    return IntStream.concat(
            IntStream.of(through.get(factor)),
            IntStream.range(0, count).map(i -> (int) ((size - 1L) * i / Math.max(1, count - 1))))
        .sorted()
        .distinct()
        .mapToObj(rung -> Lattice.with(through, factor, rung))
        .toList();
  }

  /** Tries each factor's line, and a coarse factor's other rungs with the rest chosen anew. */
  private void improve(List<Integer> best) {
    List<Rival> rivals = new ArrayList<>();
    for (int factor : lattice.factors()) {
      lattice.atAll(line(best, factor));
      boolean ordered = ladders.get(factor).isOrdered();
      int size = lattice.size(factor);
      IntStream.range(0, size <= COARSE || !ordered ? size : 0)
          .filter(
              rung -> ordered ? Math.abs(rung - best.get(factor)) == 1 : rung != best.get(factor))
          .forEach(rung -> rivals.add(new Rival(Lattice.with(best, factor, rung), factor)));
    }
    List<Rival> tried =
        rivals.stream()
            .sorted(Comparator.comparing(Rival::rungs, order))
            .limit(MAX_RIVALS)
            .toList();
    workers.map(
        tried.size(),
        i -> {
          Rival rival = tried.get(i);
          return refine(
              rival.rungs(),
              lattice.factors().stream().filter(each -> each != rival.fixed()).toList(),
              i);
        });
    lattice.descend(best, lattice.factors(), cost);
  }

  private record Rival(List<Integer> rungs, int fixed) {}

  private List<Integer> refine(List<Integer> start, List<Integer> free, int seed) {
    return lattice.descend(free.size() > 1 ? evolve(start, free, seed) : start, free, cost);
  }

  /** CMA-ES on an angle for each factor, whose cosine sweeps the bounds and never leaves them. */
  private List<Integer> evolve(List<Integer> start, List<Integer> free, int seed) {
    int count = free.size();
    List<List<Integer>> seen = new ArrayList<>(List.of(start));
    MultivariateFunction function =
        angles -> {
          List<Integer> rungs = start;
          for (int i = 0; i < count; i++) {
            double share = (1 - FastMath.cos(angles[i])) / 2;
            rungs = Lattice.with(rungs, free.get(i), lattice.rung(free.get(i), share));
          }
          seen.add(rungs);
          return cost.applyAsDouble(lattice.at(rungs));
        };
    int tries = TRIES_PER_FACTOR * count;
    try {
      new CMAESOptimizer(
              tries, Double.NEGATIVE_INFINITY, true, 0, 0, new Well19937c(seed), false, null)
          .optimize(
              new MaxEval(tries),
              new ObjectiveFunction(function),
              GoalType.MINIMIZE,
              SimpleBounds.unbounded(count),
              new InitialGuess(
                  free.stream()
                      .mapToDouble(i -> FastMath.acos(1 - 2 * lattice.share(i, start.get(i))))
                      .toArray()),
              new CMAESOptimizer.Sigma(DoubleStream.generate(() -> 0.4).limit(count).toArray()),
              new CMAESOptimizer.PopulationSize(6 + count));
    } catch (MathIllegalStateException e) {
      // Its covariance has degenerated on the rungs. What it has seen so far still counts.
    }
    return Collections.min(seen, order);
  }

  /** The best of the points, but no two of them close together. */
  private List<List<Integer>> starts(List<List<Integer>> spread) {
    List<List<Integer>> starts = new ArrayList<>();
    for (List<Integer> point : spread.stream().sorted(order).toList()) {
      if (starts.size() < STARTS && starts.stream().allMatch(other -> areApart(point, other))) {
        starts.add(point);
      }
    }
    return starts;
  }

  private boolean areApart(List<Integer> one, List<Integer> other) {
    return lattice.factors().stream()
        .anyMatch(i -> Math.abs(one.get(i) - other.get(i)) > APART * lattice.size(i));
  }

  private List<Integer> bestKnown(List<Integer> preferred) {
    return Stream.concat(Stream.of(preferred), lattice.known().stream()).min(order).orElseThrow();
  }

  private double combinations() {
    return ladders.stream().mapToDouble(DiscreteRange::size).reduce(1, (a, b) -> a * b);
  }

  private List<Integer> combination(int index) {
    List<Integer> rungs = new ArrayList<>();
    int rest = index;
    for (DiscreteRange ladder : ladders) {
      rungs.add(rest % ladder.size());
      rest /= ladder.size();
    }
    return rungs;
  }
}
