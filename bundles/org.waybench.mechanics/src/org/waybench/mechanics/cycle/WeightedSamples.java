package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Picks a few samples, with durations, that do the damage of the whole trace to each of the {@link
 * TrialBearings}. They also have its time and its distance in each direction of travel.
 */
final class WeightedSamples {
  private static final double TOLERANCE = 0.005;
  private static final int MAX_KEPT = 600;
  private static final int CANDIDATES = 2000;

  /** The damage of a longer trace is summed over so many samples, drawn by their importance. */
  private static final int SUMMED = 200_000;

  /** Sums in single precision are kept to so many terms. */
  private static final int BATCH = 256;

  /** How much more the fit minds time and distance than one bearing's damage. */
  private static final int EMPHASIS = 30;

  private final Trace trace;
  private final Travel travel;
  private final LoadSpace space;
  private final Runnable checkpoint;
  private final float[] point;
  private final double severity;
  private double error;

  /** Samples that stand for all, with the time that each stands for. */
  private record Draw(int[] samples, double[] durations) {}

  WeightedSamples(Trace trace, Travel travel, Runnable checkpoint) {
    this.trace = trace;
    this.travel = travel;
    this.checkpoint = checkpoint;
    space = new LoadSpace(trace, i -> travel.distance() > 0 ? distance(i) : trace.duration()[i]);
    point = new float[space.dimension()];
    severity = IntStream.range(0, trace.size()).mapToDouble(this::severity).sum();
  }

  /** After {@link #durations}: the largest error of a trial bearing's damage, as a share. */
  double error() {
    return error;
  }

  /** The duration of each sample that is kept. */
  Map<Integer, Double> durations(int[] furtherCandidates) {
    TrialBearings bearings = new TrialBearings(trace, space);
    double[] damage = damage(bearings, draw(SUMMED));
    int[] candidates =
        IntStream.concat(IntStream.of(draw(CANDIDATES).samples()), IntStream.of(furtherCandidates))
            .distinct()
            .toArray();
    int count = TrialBearings.COUNT;
    float[][] rows = new float[count + 2 * Travel.WAYS][candidates.length];
    double[] target = new double[rows.length];
    float[] rates = new float[count];
    for (int j = 0; j < candidates.length; j++) {
      bearings.damage(candidates[j], rates);
      for (int i = 0; i < count; i++) {
        if (damage[i] > 0) {
          rows[i][j] = (float) (rates[i] / damage[i]);
          target[i] = 1;
        }
      }
      double speed = trace.speed()[candidates[j]];
      int way = Travel.way(speed);
      if (travel.times()[way] > 0) {
        rows[count + way][j] = (float) (EMPHASIS / travel.times()[way]);
        target[count + way] = EMPHASIS;
      }
      if (travel.distances()[way] > 0) {
        int row = count + Travel.WAYS + way;
        rows[row][j] = (float) (EMPHASIS * Math.abs(speed) / travel.distances()[way]);
        target[row] = EMPHASIS;
      }
    }
    SparseFit fit = new SparseFit(rows, target);
    double[] weights = fit.solve(TOLERANCE, MAX_KEPT, checkpoint);
    error = fit.largestResidual();
    Map<Integer, Double> durations = new TreeMap<>();
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0) {
        durations.put(candidates[j], weights[j]);
      }
    }
    return durations;
  }

  private double[] damage(TrialBearings bearings, Draw draw) {
    double[] damage = new double[TrialBearings.COUNT];
    float[] rates = new float[damage.length];
    for (int from = 0; from < draw.samples().length; from += BATCH) {
      checkpoint.run();
      float[] sum = new float[damage.length];
      for (int i = from; i < Math.min(from + BATCH, draw.samples().length); i++) {
        bearings.damage(draw.samples()[i], rates);
        Arithmetic.addScaled(sum, (float) draw.durations()[i], rates, sum.length);
      }
      Arrays.setAll(damage, i -> damage[i] + sum[i]);
    }
    return damage;
  }

  /**
   * Stratified importance sampling. A sample with more than one stratum's worth is always taken, so
   * that no spike is lost. The place within each stratum is random, since a fixed one could beat
   * with a periodic load.
   */
  private Draw draw(int count) {
    if (trace.size() <= count) {
      return new Draw(IntStream.range(0, trace.size()).toArray(), trace.duration());
    }
    IntStream.Builder samples = IntStream.builder();
    DoubleStream.Builder durations = DoubleStream.builder();
    Random random = new Random(3);
    double passed = 0;
    int stratum = 0;
    double next = random.nextDouble();
    for (int i = 0; i < trace.size(); i++) {
      double expected = count * importance(i);
      int hits = 0;
      if (expected < 1) {
        for (passed += expected; next < passed; hits++) {
          next = ++stratum + random.nextDouble();
        }
      }
      if (expected >= 1 || hits > 0) {
        samples.add(i);
        durations.add(trace.duration()[i] * (hits > 0 ? hits / expected : 1));
      }
    }
    return new Draw(samples.build().toArray(), durations.build().toArray());
  }

  /** A sample's share of the damage, and for a tenth its share of the time. */
  private double importance(int sample) {
    double ofTime = trace.duration()[sample] / travel.time();
    return severity > 0 ? 0.9 * severity(sample) / severity + 0.1 * ofTime : ofTime;
  }

  /** The distance times a rough measure of the load's cube. */
  private double severity(int sample) {
    space.locate(sample, point, 0);
    double square = 0;
    for (float coordinate : point) {
      square += (double) coordinate * coordinate / point.length;
    }
    return distance(sample) * (1 + square * Math.sqrt(square));
  }

  private double distance(int sample) {
    return Math.abs(trace.speed()[sample]) * trace.duration()[sample];
  }
}
