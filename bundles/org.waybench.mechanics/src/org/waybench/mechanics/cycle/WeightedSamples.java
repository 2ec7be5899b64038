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
 *
 * <p>A fit alone needs few samples, but serves only bearings whose damage is as smooth as that of
 * the trial ones. A sleeve that tilts onto its edge is not. So most of the weight goes to samples
 * that are spread evenly over the loads, and the fit adds the rest.
 */
final class WeightedSamples {
  private static final double TOLERANCE = 0.005;
  private static final int MAX_FITTED = 600;

  /** The fit can only add weight. It gets so many times the error that it has to correct. */
  private static final double LEEWAY = 3;

  /** So few spread samples get half the weight at most. */
  private static final int FEW = 60;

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

  WeightedSamples(Trace trace, Travel travel, LoadSpace loads, Runnable checkpoint) {
    this.trace = trace;
    this.travel = travel;
    this.checkpoint = checkpoint;
    space = loads.weighted(trace, i -> travel.distance() > 0 ? distance(i) : trace.duration()[i]);
    point = new float[space.dimension()];
    severity =
        IntStream.range(0, trace.size()).mapToDouble(i -> trace.duration()[i] * severity(i)).sum();
  }

  /** After {@link #durations}: the largest error of a trial bearing's damage, as a share. */
  double error() {
    return error;
  }

  /**
   * The duration of each sample that is kept.
   *
   * @param room the most samples that may be kept
   */
  Map<Integer, Double> durations(int[] furtherCandidates, int room) {
    Draw all = new Draw(IntStream.range(0, trace.size()).toArray(), trace.duration());
    // Each column that varies needs several times as many samples to cover the loads.
    int wanted = Math.min(20 << 2 * space.recorded(), room - MAX_FITTED);
    Map<Integer, Double> durations = new TreeMap<>();
    if (trace.size() <= wanted) {
      IntStream.of(all.samples()).forEach(i -> durations.put(i, trace.duration()[i]));
      return durations;
    }
    Draw summed = draw(all, SUMMED);
    Draw spread = withExactTravel(draw(byLoad(summed), wanted));
    TrialBearings bearings = new TrialBearings(trace, space);
    double[] damage = damage(bearings, summed);
    double[] ofSpread = damage(bearings, spread);
    Travel spreadTravel = travelOf(spread);
    double share = share(damage, ofSpread, spreadTravel, spread.samples().length);
    for (int i = 0; i < spread.samples().length && share > 0; i++) {
      durations.put(spread.samples()[i], share * spread.durations()[i]);
    }
    int[] candidates =
        IntStream.concat(
                IntStream.of(draw(all, CANDIDATES).samples()), IntStream.of(furtherCandidates))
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
          target[i] = 1 - share * ofSpread[i] / damage[i];
        }
      }
      double speed = trace.speed()[candidates[j]];
      int way = Travel.way(speed);
      if (travel.times()[way] > 0) {
        rows[count + way][j] = (float) (EMPHASIS / travel.times()[way]);
        target[count + way] =
            EMPHASIS * (1 - share * spreadTravel.times()[way] / travel.times()[way]);
      }
      if (travel.distances()[way] > 0) {
        int row = count + Travel.WAYS + way;
        rows[row][j] = (float) (EMPHASIS * Math.abs(speed) / travel.distances()[way]);
        target[row] =
            EMPHASIS * (1 - share * spreadTravel.distances()[way] / travel.distances()[way]);
      }
    }
    SparseFit fit = new SparseFit(rows, target);
    double[] weights = fit.solve(TOLERANCE, MAX_FITTED, checkpoint);
    error = fit.largestResidual();
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0) {
        durations.merge(candidates[j], weights[j], Double::sum);
      }
    }
    return durations;
  }

  /** The spread samples' share of the weight. It leaves the fit room to correct them. */
  private double share(double[] damage, double[] ofSpread, Travel spreadTravel, int size) {
    double off = TOLERANCE;
    for (int i = 0; i < damage.length; i++) {
      off = damage[i] > 0 ? Math.max(off, Math.abs(ofSpread[i] / damage[i] - 1)) : off;
    }
    double share = Math.clamp(1 - LEEWAY * off, 0, (double) size / (size + FEW));
    for (int way = 0; way < Travel.WAYS; way++) {
      if (spreadTravel.times()[way] > travel.times()[way]) {
        share =
            Math.min(share, Math.pow(travel.times()[way] / spreadTravel.times()[way], 2 * LEEWAY));
      }
    }
    return share;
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
  private Draw draw(Draw from, int count) {
    if (from.samples().length <= count) {
      return from;
    }
    IntStream.Builder samples = IntStream.builder();
    DoubleStream.Builder durations = DoubleStream.builder();
    Random random = new Random(3);
    double passed = 0;
    int stratum = 0;
    double next = random.nextDouble();
    for (int i = 0; i < from.samples().length; i++) {
      double duration = from.durations()[i];
      double expected = count * duration * importance(from.samples()[i]);
      int hits = 0;
      if (expected < 1) {
        for (passed += expected; next < passed; hits++) {
          next = ++stratum + random.nextDouble();
        }
      }
      if (expected >= 1 || hits > 0) {
        samples.add(from.samples()[i]);
        durations.add(duration * (hits > 0 ? hits / expected : 1));
      }
    }
    return new Draw(samples.build().toArray(), durations.build().toArray());
  }

  private Travel travelOf(Draw draw) {
    Travel sum = new Travel();
    for (int i = 0; i < draw.samples().length; i++) {
      sum.add(trace.speed()[draw.samples()[i]], draw.durations()[i]);
    }
    return sum;
  }

  /** Scales the durations to the trace's distance in each direction, and to its time at rest. */
  private Draw withExactTravel(Draw draw) {
    Travel drawn = travelOf(draw);
    double[] durations = draw.durations().clone();
    for (int i = 0; i < durations.length; i++) {
      double speed = trace.speed()[draw.samples()[i]];
      int way = Travel.way(speed);
      if (durations[i] > 0) {
        durations[i] *=
            speed == 0
                ? travel.times()[way] / drawn.times()[way]
                : travel.distances()[way] / drawn.distances()[way];
      }
    }
    return new Draw(draw.samples(), durations);
  }

  /** Reorders a draw that is in the order of the trace, so that like loads follow each other. */
  private Draw byLoad(Draw draw) {
    IntStream.Builder ordered = IntStream.builder();
    for (int way = 0; way < Travel.WAYS; way++) {
      checkpoint.run();
      int wanted = way;
      int[] alike =
          IntStream.of(draw.samples())
              .filter(i -> Travel.way(trace.speed()[i]) == wanted)
              .toArray();
      if (alike.length > 0 && space.dimension() > 0) {
        IntStream.range(0, alike.length).map(new PointTree(space, alike)::sample).forEach(ordered);
      } else {
        IntStream.of(alike).forEach(ordered);
      }
    }
    int[] samples = ordered.build().toArray();
    return new Draw(
        samples,
        IntStream.of(samples)
            .mapToDouble(i -> draw.durations()[Arrays.binarySearch(draw.samples(), i)])
            .toArray());
  }

  /** For one second of a sample: its share of the damage, and for a tenth its share of the time. */
  private double importance(int sample) {
    double ofTime = 1 / travel.time();
    return severity > 0 ? 0.9 * severity(sample) / severity + 0.1 * ofTime : ofTime;
  }

  /** The speed times a rough measure of the load's cube. */
  private double severity(int sample) {
    space.locate(sample, point, 0);
    double square = 0;
    for (float coordinate : point) {
      square += (double) coordinate * coordinate / point.length;
    }
    return Math.abs(trace.speed()[sample]) * (1 + square * Math.sqrt(square));
  }

  private double distance(int sample) {
    return Math.abs(trace.speed()[sample]) * trace.duration()[sample];
  }
}
