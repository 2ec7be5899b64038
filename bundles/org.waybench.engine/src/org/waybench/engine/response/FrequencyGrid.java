package org.waybench.engine.response;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.waybench.core.results.Plot;

/** The frequencies at which a response is shown, in Hz. */
public record FrequencyGrid(double from, double to) {
  private static final int STEPS = 300;

  /** The further frequencies at a mode lie so many half bandwidths from it. */
  private static final double[] AT_MODE = {-3, -2, -1.5, -1, -0.6, -0.3, 0, 0.3, 0.6, 1, 1.5, 2, 3};

  /** A mode with less damping is sampled as if it had this ratio, and never at its pole. */
  private static final double LEAST_DAMPING = 1e-4;

  /**
   * From a power of ten far below the lowest mode, where the response is nearly static, to past the
   * highest.
   */
  static FrequencyGrid around(DoubleStream resonances) {
    DoubleSummaryStatistics range = resonances.filter(each -> each > 0).summaryStatistics();
    return range.getCount() == 0
        ? new FrequencyGrid(1, 1000)
        : new FrequencyGrid(
            Math.pow(10, Math.floor(Math.log10(range.getMin() / 5))),
            Math.ceil(1.5 * range.getMax()));
  }

  /** Equal steps, as an analyser or a program for stability lobes has them. */
  public double[] even(int count) {
    return Plot.steps(from, to, count);
  }

  /** Steps in a constant ratio, and finer ones at each resonance, so that no peak is cut off. */
  double[] holdingPeaks(List<ToolVibration.Mode> modes, double[] peaks) {
    double[] steps = Plot.logSteps(from > 0 ? from : to / 1000, to, STEPS);
    DoubleStream further =
        DoubleStream.concat(
            Arrays.stream(peaks), modes.stream().flatMapToDouble(FrequencyGrid::near));
    return DoubleStream.concat(
            DoubleStream.of(from, to),
            DoubleStream.concat(Arrays.stream(steps, 1, STEPS - 1), further)
                .filter(frequency -> frequency > from && frequency < to))
        .sorted()
        .distinct()
        .toArray();
  }

  private static DoubleStream near(ToolVibration.Mode mode) {
    boolean damped = mode.dampingRatio() >= LEAST_DAMPING;
    double width = damped ? mode.dampingRatio() : LEAST_DAMPING;
    return Arrays.stream(AT_MODE)
        .filter(offset -> damped || offset != 0)
        .map(offset -> mode.frequency() * (1 + offset * width));
  }
}
