package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.waybench.mechanics.algebra.Dense;

/**
 * The means over time from which a motor's rms torque follows. The torque is a sum of terms in the
 * acceleration, a force and the way of travel. So its mean square needs the mean of each load
 * column, of its square, and of its products with the acceleration and with the way.
 */
final class TimeMoments {
  private static final int STEPS = 12;

  /** Calibration changes no duration by more than this factor. */
  private static final double MAX_FACTOR = 4;

  /** It keeps the equations regular where two terms are alike. */
  private static final double RIDGE = 1e-6;

  private final double[] steps;
  private final double time;

  /** Functions of a sample, each of the order of one. */
  private final List<IntToDoubleFunction> terms = new ArrayList<>();

  private final List<IntToDoubleFunction> travel = new ArrayList<>();
  private final double[] means;

  TimeMoments(List<AxisDamage> axes, Runnable checkpoint) {
    steps = axes.getFirst().trace().duration();
    time = axes.getFirst().travel().time();
    for (AxisDamage axis : axes) {
      addLoads(axis);
      addTravel(axis);
    }
    means = new double[terms.size()];
    for (int k = 0; k < means.length; k++) {
      checkpoint.run();
      means[k] = mean(terms.get(k));
    }
  }

  int size() {
    return means.length;
  }

  /** For one second of a sample: its part in the mean of a term. */
  double rate(int term, int sample) {
    return terms.get(term).applyAsDouble(sample) / time;
  }

  /** What samples with these durations lack of a term's mean over the whole trace. */
  double missing(int term, int[] samples, double[] durations) {
    double missing = means[term];
    for (int i = 0; i < samples.length; i++) {
      missing -= durations[i] * rate(term, samples[i]);
    }
    return missing;
  }

  /**
   * Durations near the given ones, with which the samples have the means, the time and the travel
   * of the whole trace as far as they can. Each is scaled by exp(λ · terms), as in raking.
   */
  double[] calibrated(int[] samples, double[] given) {
    List<IntToDoubleFunction> all = new ArrayList<>(terms);
    all.addAll(travel);
    double[] wanted = Dense.joined(means, travel.stream().mapToDouble(this::mean).toArray());
    double[][] values = new double[samples.length][];
    double[][] normal = new double[wanted.length][wanted.length];
    for (int i = 0; i < samples.length; i++) {
      int sample = samples[i];
      values[i] = all.stream().mapToDouble(term -> term.applyAsDouble(sample)).toArray();
      Dense.addSquare(normal, given[i] / time, values[i]);
    }
    for (int k = 0; k < normal.length; k++) {
      normal[k][k] += RIDGE * (1 + normal[k][k]);
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false)).getSolver();
    double[] durations = given.clone();
    for (int step = 0; step < STEPS; step++) {
      double[] missing = wanted.clone();
      for (int i = 0; i < samples.length; i++) {
        Dense.add(missing, -durations[i] / time, values[i]);
      }
      // Half steps converge although the matrix is that of the given durations.
      double[] lambda = solver.solve(new ArrayRealVector(missing, false)).toArray();
      Arrays.setAll(
          durations,
          i ->
              Math.clamp(
                  durations[i] * Math.exp(Math.clamp(Dense.dot(lambda, values[i]) / 2, -1, 1)),
                  given[i] / MAX_FACTOR,
                  given[i] * MAX_FACTOR));
    }
    return durations;
  }

  private void addLoads(AxisDamage axis) {
    double[] own = axis.trace().acceleration();
    IntToDoubleFunction acceleration = standardised(own);
    for (int c = 0; c < axis.space().recorded(); c++) {
      double[] column = axis.space().column(c);
      IntToDoubleFunction load = standardised(column);
      terms.add(load);
      terms.add(i -> load.applyAsDouble(i) * load.applyAsDouble(i));
      terms.add(i -> load.applyAsDouble(i) * Math.signum(axis.speed(i)));
      if (!Arrays.equals(column, own)) {
        terms.add(i -> load.applyAsDouble(i) * acceleration.applyAsDouble(i));
      }
    }
  }

  private void addTravel(AxisDamage axis) {
    for (int each = 0; each < Travel.WAYS; each++) {
      int way = each;
      double meanSpeed = axis.travel().distances()[way] / time;
      travel.add(i -> Travel.way(axis.speed(i)) == way ? 1 : 0);
      if (meanSpeed > 0) {
        travel.add(i -> Travel.way(axis.speed(i)) == way ? Math.abs(axis.speed(i)) / meanSpeed : 0);
      }
    }
  }

  /** With the mean 0 and the mean square 1, or zero if the column does not vary. */
  private IntToDoubleFunction standardised(double[] column) {
    double mean = mean(i -> column[i]);
    double deviation = Math.sqrt(mean(i -> (column[i] - mean) * (column[i] - mean)));
    double scale = deviation > RIDGE * Math.abs(mean) ? 1 / deviation : 0;
    return i -> (column[i] - mean) * scale;
  }

  private double mean(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < steps.length; i++) {
      sum += steps[i] * term.applyAsDouble(i);
    }
    return sum / time;
  }
}
