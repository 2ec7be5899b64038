package org.waybench.studies.internal.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.waybench.studies.internal.run.Sample;

/**
 * The share of a result's variance that each factor explains on its own: the correlation ratio over
 * classes of equally many samples. Unlike a slope, it also sees an effect that turns round.
 */
final class Influence {
  private static final int MAX_CLASSES = 50;

  /** A spread below this share of the mean is the solvers' noise. */
  private static final double NOISE = 1e-9;

  private final List<Sample> samples;
  private final int classes;
  private final List<byte[]> members;

  Influence(List<Sample> samples, int factors) {
    this.samples = samples;
    classes = Math.clamp(Math.round(Math.sqrt(samples.size()) / 2), 2, MAX_CLASSES);
    members = IntStream.range(0, factors).mapToObj(this::classify).toList();
  }

  /**
   * A share for each factor, among the samples that have a value. NaN if the value does not vary.
   */
  double[] shares(ToDoubleFunction<Sample> result) {
    double[] values = samples.stream().mapToDouble(result).toArray();
    SummaryStatistics all = new SummaryStatistics();
    Arrays.stream(values).filter(Double::isFinite).forEach(all::addValue);
    boolean varies =
        all.getN() > classes && all.getStandardDeviation() > NOISE * Math.abs(all.getMean());
    return members.stream()
        .mapToDouble(each -> varies ? share(each, values, all) : Double.NaN)
        .toArray();
  }

  /** One less the variance within the classes over the whole, both without bias. */
  private double share(byte[] member, double[] values, SummaryStatistics all) {
    double[] sums = new double[classes];
    int[] counts = new int[classes];
    double mean = all.getMean();
    for (int n = 0; n < values.length; n++) {
      if (Double.isFinite(values[n])) {
        sums[member[n]] += values[n] - mean;
        counts[member[n]]++;
      }
    }
    int[] used = IntStream.range(0, classes).filter(c -> counts[c] > 0).toArray();
    double between = Arrays.stream(used).mapToDouble(c -> sums[c] * sums[c] / counts[c]).sum();
    double within = (all.getSecondMoment() - between) / (all.getN() - used.length);
    return Math.clamp(1 - within / all.getVariance(), 0, 1);
  }

  private byte[] classify(int factor) {
    double[] values =
        samples.stream().mapToDouble(each -> (Double) each.point().get(factor)).toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    byte[] member = new byte[values.length];
    for (int n = 0; n < values.length; n++) {
      member[n] = (byte) ((long) Arrays.binarySearch(sorted, values[n]) * classes / values.length);
    }
    return member;
  }
}
