package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.mechanics.algebra.Dense;

/**
 * Picks a few samples, with durations, that do the damage of the whole trace to each of the {@link
 * TrialBearings}. They also have its time and its distance in each direction of travel, and its
 * {@link TimeMoments}. The axes of one recording get the same samples and durations.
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

  /** So many columns take all the room that there is. */
  private static final int MANY_COLUMNS = 8;

  private static final int CANDIDATES = 2000;

  /** The damage of a longer trace is summed over so many samples, drawn by their importance. */
  private static final int SUMMED = 200_000;

  /** Sums in single precision are kept to so many terms. */
  private static final int BATCH = 256;

  /** How much more the fit minds time and distance than one bearing's damage. */
  private static final int EMPHASIS = 30;

  private final List<AxisDamage> axes;

  /** The time that each sample stands for. */
  private final double[] steps;

  private final double cycleTime;
  private final Runnable checkpoint;
  private double error;

  /** Samples that stand for all, with the time that each stands for. */
  private record Draw(int[] samples, double[] durations) {}

  /** The damage that the whole trace does to an axis, and what the spread samples do. */
  private record Aim(
      AxisDamage axis,
      TrialBearings bearings,
      double[] damage,
      double[] ofSpread,
      Travel spreadTravel) {}

  /** The equations of the fit, from one row on. */
  private record Rows(float[][] matrix, double[] target, int first) {
    void set(int row, int column, double value, double wanted) {
      matrix[first + row][column] = (float) value;
      target[first + row] = wanted;
    }
  }

  /** A draw in progress, which is offered each sample in turn. */
  private static final class Strata {
    private final IntStream.Builder samples = IntStream.builder();
    private final DoubleStream.Builder durations = DoubleStream.builder();
    private final Random random = new Random(3);
    private final int count;
    private double passed;
    private int stratum;
    private double next = random.nextDouble();

    Strata(int count) {
      this.count = count;
    }

    void offer(int sample, double duration, double importance) {
      double expected = count * duration * importance;
      int hits = 0;
      if (expected < 1) {
        for (passed += expected; next < passed; hits++) {
          next = ++stratum + random.nextDouble();
        }
      }
      if (expected >= 1 || hits > 0) {
        samples.add(sample);
        durations.add(duration * (hits > 0 ? hits / expected : 1));
      }
    }

    Draw drawnFrom(Draw all) {
      return all.samples().length <= count
          ? all
          : new Draw(samples.build().toArray(), durations.build().toArray());
    }
  }

  WeightedSamples(List<AxisDamage> axes, Runnable checkpoint) {
    this.axes = axes;
    this.checkpoint = checkpoint;
    steps = axes.getFirst().trace().duration();
    cycleTime = axes.getFirst().travel().time();
  }

  /**
   * After {@link #durations}: the largest error of a trial bearing's damage or of an rms, as a
   * share.
   */
  double error() {
    return error;
  }

  /**
   * The duration of each sample that is kept.
   *
   * @param room the most samples that may be kept
   */
  Map<Integer, Double> durations(int[] furtherCandidates, int room) {
    Draw all = new Draw(IntStream.range(0, steps.length).toArray(), steps);
    // Each column that varies needs several times as many samples to cover the loads.
    int columns = Math.min(richest().recorded() + axes.size() - 1, MANY_COLUMNS);
    int wanted = Math.min(20 << 2 * columns, room - MAX_FITTED);
    Map<Integer, Double> durations = new TreeMap<>();
    if (steps.length <= wanted) {
      IntStream.of(all.samples()).forEach(i -> durations.put(i, steps[i]));
      return durations;
    }
    List<Draw> drawn = draw(all, SUMMED, CANDIDATES);
    Draw summed = drawn.getFirst();
    Draw even = draw(byLoad(summed), wanted).getFirst();
    TimeMoments moments = new TimeMoments(axes, checkpoint);
    Draw raked = new Draw(even.samples(), moments.calibrated(even.samples(), even.durations()));
    Draw spread = axes.size() == 1 ? withExactTravel(axes.getFirst(), raked) : raked;
    List<Aim> aims = axes.stream().map(axis -> aim(axis, summed, spread)).toList();
    double share =
        aims.stream().mapToDouble(aim -> share(aim, spread.samples().length)).min().orElseThrow();
    for (int i = 0; i < spread.samples().length && share > 0; i++) {
      durations.put(spread.samples()[i], share * spread.durations()[i]);
    }
    int[] candidates =
        IntStream.concat(IntStream.of(drawn.getLast().samples()), IntStream.of(furtherCandidates))
            .distinct()
            .toArray();
    // The axes share the trial bearings, so that the fit takes no longer than for one.
    int each = Math.ceilDiv(TrialBearings.COUNT, axes.size()) + 2 * Travel.WAYS;
    float[][] rows = new float[each * axes.size() + moments.size()][candidates.length];
    double[] target = new double[rows.length];
    for (int k = 0; k < aims.size(); k++) {
      damageRows(aims.get(k), share, candidates, new Rows(rows, target, k * each));
      travelRows(
          aims.get(k), share, candidates, new Rows(rows, target, (k + 1) * each - 2 * Travel.WAYS));
    }
    momentRows(moments, spread, share, candidates, new Rows(rows, target, each * axes.size()));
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

  private LoadSpace richest() {
    return axes.stream()
        .map(AxisDamage::space)
        .max(Comparator.comparingInt(LoadSpace::recorded))
        .orElseThrow();
  }

  private Aim aim(AxisDamage axis, Draw summed, Draw spread) {
    TrialBearings bearings = new TrialBearings(axis.trace(), axis.space());
    return new Aim(
        axis, bearings, damage(bearings, summed), damage(bearings, spread), travelOf(axis, spread));
  }

  private void damageRows(Aim aim, double share, int[] candidates, Rows rows) {
    double[] damage = aim.damage();
    float[] rates = new float[damage.length];
    int stride = axes.size();
    for (int j = 0; j < candidates.length; j++) {
      aim.bearings().damage(candidates[j], rates);
      for (int i = 0, row = 0; i < damage.length; i += stride, row++) {
        if (damage[i] > 0) {
          rows.set(row, j, rates[i] / damage[i], 1 - share * aim.ofSpread()[i] / damage[i]);
        }
      }
    }
  }

  private static void travelRows(Aim aim, double share, int[] candidates, Rows rows) {
    for (int j = 0; j < candidates.length; j++) {
      double speed = aim.axis().speed(candidates[j]);
      int way = Travel.way(speed);
      double time = aim.axis().travel().times()[way];
      double distance = aim.axis().travel().distances()[way];
      if (time > 0) {
        double left = 1 - share * aim.spreadTravel().times()[way] / time;
        rows.set(way, j, EMPHASIS / time, EMPHASIS * left);
      }
      if (distance > 0) {
        double left = 1 - share * aim.spreadTravel().distances()[way] / distance;
        rows.set(Travel.WAYS + way, j, EMPHASIS * Math.abs(speed) / distance, EMPHASIS * left);
      }
    }
  }

  /** A root has half the error of its mean square, so these rows count half. */
  private static void momentRows(
      TimeMoments moments, Draw spread, double share, int[] candidates, Rows rows) {
    double[] durations = Dense.scaled(share, spread.durations());
    for (int term = 0; term < moments.size(); term++) {
      double missing = moments.missing(term, spread.samples(), durations);
      for (int j = 0; j < candidates.length; j++) {
        rows.set(term, j, moments.rate(term, candidates[j]) / 2, missing / 2);
      }
    }
  }

  /** The spread samples' share of the weight. It leaves the fit room to correct them. */
  private static double share(Aim aim, int size) {
    double[] damage = aim.damage();
    double[] ofSpread = aim.ofSpread();
    Travel travel = aim.axis().travel();
    Travel spreadTravel = aim.spreadTravel();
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
   * with a periodic load. There is one draw for each count.
   */
  private List<Draw> draw(Draw from, int... counts) {
    Strata[] draws = IntStream.of(counts).mapToObj(Strata::new).toArray(Strata[]::new);
    for (int i = 0; i < from.samples().length; i++) {
      int sample = from.samples()[i];
      double importance = 0;
      for (AxisDamage axis : axes) {
        importance += axis.importance(sample, cycleTime) / axes.size();
      }
      for (Strata each : draws) {
        each.offer(sample, from.durations()[i], importance);
      }
    }
    return Arrays.stream(draws).map(each -> each.drawnFrom(from)).toList();
  }

  private static Travel travelOf(AxisDamage axis, Draw draw) {
    Travel sum = new Travel();
    for (int i = 0; i < draw.samples().length; i++) {
      sum.add(axis.speed(draw.samples()[i]), draw.durations()[i]);
    }
    return sum;
  }

  /** Scales the durations to the trace's distance in each direction, and to its time at rest. */
  private static Draw withExactTravel(AxisDamage axis, Draw draw) {
    Travel travel = axis.travel();
    Travel drawn = travelOf(axis, draw);
    double[] durations = draw.durations().clone();
    for (int i = 0; i < durations.length; i++) {
      double speed = axis.speed(draw.samples()[i]);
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
    LoadSpace space = richest();
    for (int wanted : IntStream.of(draw.samples()).map(this::ways).distinct().sorted().toArray()) {
      checkpoint.run();
      int[] alike = IntStream.of(draw.samples()).filter(i -> ways(i) == wanted).toArray();
      if (space.dimension() > 0) {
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

  /** A number for the directions in which the axes travel. */
  private int ways(int sample) {
    int ways = 0;
    for (AxisDamage axis : axes) {
      ways = ways * Travel.WAYS + Travel.way(axis.speed(sample));
    }
    return ways;
  }
}
