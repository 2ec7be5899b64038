package org.waybench.studies.internal.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.waybench.studies.internal.run.Sample;

/**
 * The share of a result's variance that each factor explains on its own: the correlation ratio,
 * with a straight line fitted in each class of equally many samples. Unlike one slope, it also sees
 * an effect that turns round. The classes' means alone would miss the effect within each class.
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
    if (varies && members.size() == 1) {
      // Nothing else varies, so the only factor causes all of the scatter.
      return new double[] {1};
    }
    return IntStream.range(0, members.size())
        .mapToDouble(factor -> varies ? share(factor, values, all.getVariance()) : Double.NaN)
        .toArray();
  }

  /** One less the variance about the classes' lines over the whole, both without bias. */
  private double share(int factor, double[] values, double variance) {
    byte[] member = members.get(factor);
    List<SimpleRegression> lines = Stream.generate(SimpleRegression::new).limit(classes).toList();
    for (int n = 0; n < values.length; n++) {
      if (Double.isFinite(values[n])) {
        lines.get(member[n]).addData((Double) samples.get(n).point().get(factor), values[n]);
      }
    }
    double squares = 0;
    long freedom = 0;
    for (SimpleRegression line : lines) {
      if (line.getN() > 2 && Double.isFinite(line.getSlope())) {
        squares += line.getSumSquaredErrors();
        freedom += line.getN() - 2;
      } else if (line.getN() > 1) {
        squares += line.getTotalSumSquares();
        freedom += line.getN() - 1;
      }
    }
    return Math.clamp(1 - squares / freedom / variance, 0, 1);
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
