package org.waybench.engine.recording;

import java.util.Arrays;

/**
 * Least-squares fits of a line and a parabola to a window that moves along the samples: the filter
 * of Savitzky and Golay, for uneven times too. The sums are updated as the window moves, so the
 * work does not grow with its width.
 */
final class MovingFit {
  private final Timeline time;
  private final double[] values;

  private boolean centred;
  private double timeOrigin;
  private double valueOrigin;

  /** With t and y from the origins: the sums of t⁰ to t⁴, and of y t⁰ to y t². */
  private final double[] powers = new double[5];

  private final double[] moments = new double[3];

  /** The fit in orthogonal polynomials: y = c + slope u + bend (u² - skew u - c'), u = t - mean. */
  private double mean;

  private double slope;
  private double bend;
  private double skew;
  private double lineNorm;
  private double parabolaNorm;

  /** Is told of each sample while the fit is that of the sample's window. */
  interface Visitor {
    void visit(int sample, boolean fullWindow);
  }

  MovingFit(Timeline time, double[] values) {
    this.time = time;
    this.values = values;
  }

  /** Fits windows of an odd width. At the ends of a run the window stays within the run. */
  void sweep(int width, Visitor visitor) {
    time.forEachRun(
        (from, to) -> {
          int count = Math.min(width, to - from);
          int first = -1;
          for (int i = from; i < to; i++) {
            int wanted = Math.clamp(i - width / 2, from, to - count);
            if (wanted != first) {
              first = wanted;
              move(first, count, (first - from) % count == 0 || !isEven(first, count, from));
            }
            centred = count == width && first == i - width / 2;
            visitor.visit(i, count == width);
          }
        });
  }

  /** Whether the sample that is visited is the middle one of its window. */
  boolean isCentred() {
    return centred;
  }

  /** The slope of the line. */
  double slope() {
    return slope;
  }

  /** The slope of the parabola at a sample. */
  double slopeAt(int sample) {
    return slope + bend * (2 * (time.time(sample) - timeOrigin - mean) - skew);
  }

  /** The second derivative of the parabola. */
  double curvature() {
    return 2 * bend;
  }

  /** The standard deviation of {@link #slope} for values with a deviation of 1. */
  double slopeGain() {
    return lineNorm > 0 ? 1 / Math.sqrt(lineNorm) : 0;
  }

  /** Likewise for {@link #slopeAt}. */
  double slopeGainAt(int sample) {
    double lever = (time.time(sample) - timeOrigin - mean - skew / 2) * curvatureGain();
    return Math.sqrt(slopeGain() * slopeGain() + lever * lever);
  }

  /** Likewise for {@link #curvature}. */
  double curvatureGain() {
    return parabolaNorm > 0 ? 2 / Math.sqrt(parabolaNorm) : 0;
  }

  /** The sums lose their digits if the window is short beside its distance from the origin. */
  private boolean isEven(int first, int count, int from) {
    return first > from
        && Math.abs(time.time(first) - timeOrigin)
            < 2 * (time.time(first + count - 1) - time.time(first));
  }

  private void move(int first, int count, boolean afresh) {
    if (afresh) {
      timeOrigin = time.time(first + count - 1);
      valueOrigin = values[first + count - 1];
      Arrays.fill(powers, 0);
      Arrays.fill(moments, 0);
      for (int i = first; i < first + count; i++) {
        add(i, 1);
      }
    } else {
      add(first - 1, -1);
      add(first + count - 1, 1);
    }
    solve(count);
  }

  private void add(int sample, double weight) {
    double t = time.time(sample) - timeOrigin;
    double y = weight * (values[sample] - valueOrigin);
    double square = t * t;
    powers[0] += weight;
    powers[1] += weight * t;
    powers[2] += weight * square;
    powers[3] += weight * square * t;
    powers[4] += weight * square * square;
    moments[0] += y;
    moments[1] += y * t;
    moments[2] += y * square;
  }

  private void solve(int count) {
    mean = powers[1] / count;
    double m = mean;
    lineNorm = powers[2] - m * powers[1];
    double third = powers[3] - 3 * m * powers[2] + 2 * m * m * powers[1];
    double fourth =
        powers[4] - 4 * m * powers[3] + 6 * m * m * powers[2] - 3 * m * m * m * powers[1];
    double first = moments[1] - m * moments[0];
    double second = moments[2] - 2 * m * moments[1] + m * m * moments[0];
    slope = count > 1 ? first / lineNorm : 0;
    skew = count > 2 ? third / lineNorm : 0;
    parabolaNorm = count > 2 ? fourth - skew * third - lineNorm * lineNorm / count : 0;
    bend =
        parabolaNorm > 0
            ? (second - skew * first - lineNorm / count * moments[0]) / parabolaNorm
            : 0;
  }
}
