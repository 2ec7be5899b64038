package org.waybench.engine.recording;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How much a recorded signal scatters about the true one.
 *
 * @param deviation the standard deviation, that of rounding included
 * @param resolution the step to which the values are rounded, or 0 if none shows
 */
record Noise(double deviation, double resolution) {
  /** Half of the magnitudes of a standard normal distribution are below this. */
  private static final double NORMAL_MEDIAN = 0.6745;

  /** And a tenth below this. */
  private static final double NORMAL_DECILE = 0.1257;

  /** In s. From this step on, most windows may hold a corner of the motion. */
  private static final double SLOW = 0.02;

  /** In SI. A smaller difference is the computer's own rounding. */
  private static final double TINY = 1e-10;

  /**
   * In SI. In a slow recording, a step of more than 1 mm or 1 mm/s is rather a move than a count.
   */
  private static final double COARSEST = 1.01e-3;

  private static final int ORDER = 4;

  /** Both figures are quantiles, so that false values and the corners of a motion do not count. */
  static Noise of(Timeline time, double[] values) {
    boolean slow = time.step() >= SLOW;
    double scatter =
        slow
            ? Math.min(quietest(time, values, 2), quietest(time, values, ORDER))
            : Timeline.quantile(
                    windows(time, ORDER)
                        .filter(i -> varies(values, i))
                        .mapToDouble(i -> roughness(time, values, i, ORDER)),
                    values.length,
                    0.5)
                / NORMAL_MEDIAN;
    double resolution = flickerSize(time, values);
    if (resolution == 0 && staysRough(time, values)) {
      double smallest = smallestDifference(values, ORDER);
      resolution = slow && smallest > COARSEST ? 0 : smallest;
    }
    return new Noise(Math.max(scatter, resolution / Math.sqrt(12)), resolution);
  }

  /** The largest difference between two values that noise explains. */
  double band() {
    return Math.max(6 * deviation, 2.1 * resolution);
  }

  /** The first samples of all windows of so many steps. */
  private static IntStream windows(Timeline time, int steps) {
    return IntStream.range(0, time.size() - steps).filter(i -> time.joins(i, i + steps));
  }

  private static double quietest(Timeline time, double[] values, int order) {
    return Timeline.quantile(
            windows(time, order).mapToDouble(i -> roughness(time, values, i, order)),
            values.length,
            0.1)
        / NORMAL_DECILE;
  }

  private static boolean varies(double[] values, int from) {
    for (int i = from + 1; i <= from + ORDER; i++) {
      if (values[i] != values[from]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The divided difference, scaled so that white noise keeps its deviation. That of the fourth
   * order is zero for any motion with a constant jerk.
   */
  private static double roughness(Timeline time, double[] values, int from, int order) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i <= from + order; i++) {
      double product = 1;
      for (int j = from; j <= from + order; j++) {
        product *= i == j ? 1 : time.time(i) - time.time(j);
      }
      sum += (values[i] - values[from]) / product;
      squares += 1 / (product * product);
    }
    return Math.abs(sum) / Math.sqrt(squares);
  }

  /**
   * At a whole number of counts for each step, rounding shows only in the ramps. It makes them
   * rough throughout, while a corner does that for four samples.
   */
  private static boolean staysRough(Timeline time, double[] values) {
    return windows(time, 4 * ORDER)
        .anyMatch(
            i ->
                IntStream.range(0, 4)
                    .allMatch(k -> roughness(time, values, i + k * ORDER, ORDER) > TINY));
  }

  /**
   * Rounding shows as a change between two samples that is one count off its equal neighbours, as
   * in 3, 4, 3. A jump looks the same, but is far larger than the smallest change; so does a short
   * move, but it is a large part of the whole range.
   */
  private static double flickerSize(Timeline time, double[] values) {
    // With a fixed number of digits, the resolution of large values is ten times as coarse.
    double largest = 10.1 * smallestDifference(values, 1);
    double size =
        Timeline.quantile(
            windows(time, 3)
                .mapToDouble(i -> flicker(time, values, i))
                .filter(each -> each > 0 && each <= largest),
            values.length,
            0.5);
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    boolean fine =
        time.step() < SLOW || size <= COARSEST || size < 0.02 * (range.getMax() - range.getMin());
    return fine ? size : 0;
  }

  private static double flicker(Timeline time, double[] values, int from) {
    double before = values[from + 1] - values[from];
    double middle = values[from + 2] - values[from + 1];
    double after = values[from + 3] - values[from + 2];
    double size = Math.abs(middle - before);
    // A longer step in time, as after a lost sample, is no rounding.
    double offSteady = Math.abs(middle - before * time.stepTo(from + 2) / time.stepTo(from + 1));
    return size > TINY && Math.abs(after - before) < 1e-3 * size && offSteady > size / 2 ? size : 0;
  }

  /** Of the differences up to an order, the smallest that is not zero. */
  private static double smallestDifference(double[] values, int order) {
    double smallest = Double.POSITIVE_INFINITY;
    double[] last = new double[order];
    for (int i = 0; i < values.length; i++) {
      double difference = values[i];
      for (int k = 0; k < order; k++) {
        double next = difference - last[k];
        last[k] = difference;
        difference = next;
        if (i > k && Math.abs(difference) > TINY) {
          smallest = Math.min(smallest, Math.abs(difference));
        }
      }
    }
    return smallest;
  }
}
