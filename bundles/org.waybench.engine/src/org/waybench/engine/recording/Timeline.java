package org.waybench.engine.recording;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/**
 * The times of the samples, in runs without a break. A gap, an overrun or a step back in time ends
 * a run, and nothing is derived across it.
 */
final class Timeline {
  /** A step that is so many times as long as those round it is a gap. */
  private static final double GAP = 5;

  /** From so many times as long, samples are missing, but the step is bridged. */
  private static final double BRIDGED = 1.9;

  private final double[] times;
  private final BitSet starts;
  private final IntUnaryOperator lineOf;
  private final double step;

  /** The samples from one index to before another. */
  interface Run {
    void accept(int from, int to);
  }

  Timeline(double[] times, BitSet overruns, IntUnaryOperator lineOf, List<Finding> findings) {
    this.times = times;
    this.lineOf = lineOf;
    starts = (BitSet) overruns.clone();
    starts.set(times.length);
    Tally backwards = tally();
    Tally repeated = tally();
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        (times[i] < times[i - 1] ? backwards : repeated).add(i);
        starts.set(i);
      }
    }
    if (backwards.count() + repeated.count() > Math.max(1, times.length / 5)
        || IntStream.range(1, times.length).allMatch(starts::get)) {
      throw new InputException(
          backwards.count() > repeated.count()
              ? "time runs backwards "
                  + backwards.where()
                  + ". Sort the rows by time, or choose another column."
              : repeated.count() == 0
                  ? "no two samples follow each other without an overrun."
                  : "time stands still "
                      + repeated.where()
                      + ". If the clock is too coarse, give the period in its place.");
    }
    step =
        quantile(
            IntStream.range(1, times.length).filter(i -> !starts.get(i)).mapToDouble(this::stepTo),
            times.length,
            0.5);
    backwards.warn(
        findings,
        Recording.TIME,
        "Time runs backwards %s. The rows are taken in the order of the file, and the step back counts as no time.");
    repeated.warn(
        findings,
        Recording.TIME,
        "A row has the time of the row before it %s. The step between them counts as no time.");
    findGaps(findings);
  }

  /**
   * A quantile of at most so many values; of a long series, that of an even selection. 0 of none.
   */
  static double quantile(DoubleStream values, int most, double share) {
    // A prime stride does not keep step with a pattern in the recording.
    int stride = most > 200_000 ? 23 : 1;
    Series kept = new Series();
    PrimitiveIterator.OfDouble each = values.iterator();
    for (int i = 0; each.hasNext(); i++) {
      double value = each.nextDouble();
      if (i % stride == 0) {
        kept.add(value);
      }
    }
    double[] sorted = kept.drain();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(int) ((sorted.length - 1) * share)];
  }

  int size() {
    return times.length;
  }

  double time(int sample) {
    return times[sample];
  }

  /** The time from the sample before to this one. */
  double stepTo(int sample) {
    return times[sample] - times[sample - 1];
  }

  /** The usual time between two samples. */
  double step() {
    return step;
  }

  /** Whether the samples from one to another, both included, exist and are in one run. */
  boolean joins(int first, int last) {
    if (first < 0 || last >= times.length) {
      return false;
    }
    for (int i = first + 1; i <= last; i++) {
      if (starts.get(i)) {
        return false;
      }
    }
    return true;
  }

  void forEachRun(Run run) {
    for (int from = 0; from < times.length; ) {
      int to = starts.nextSetBit(from + 1);
      run.accept(from, to);
      from = to;
    }
  }

  /** A tally of samples, which names their lines. */
  Tally tally() {
    return new Tally(lineOf);
  }

  /** The time that a sample stands for: half the step to each neighbour in its run. */
  double duration(int sample) {
    double before = joins(sample - 1, sample) ? stepTo(sample) : 0;
    double after = joins(sample, sample + 1) ? stepTo(sample + 1) : 0;
    return before + after > 0 ? (before + after) / 2 : step / 2;
  }

  /** Every sample's duration. To save memory they overwrite the times, so call this last. */
  double[] intoDurations() {
    double pending = duration(0);
    for (int i = 1; i < times.length; i++) {
      double next = duration(i);
      times[i - 1] = pending;
      pending = next;
    }
    times[times.length - 1] = pending;
    return times;
  }

  private void findGaps(List<Finding> findings) {
    Tally gaps = tally();
    Tally bridged = tally();
    double lost = 0;
    for (int i = 1; i < times.length; i++) {
      if (!starts.get(i) && stepTo(i) > BRIDGED * step) {
        double usual = Math.max(step, stepAround(i));
        if (stepTo(i) > GAP * usual) {
          gaps.add(i);
          starts.set(i);
          lost += stepTo(i);
        } else if (stepTo(i) > BRIDGED * usual) {
          bridged.add(i);
        }
      }
    }
    gaps.warn(
        findings,
        Recording.GAP,
        "The recording has a gap %s. The missing "
            + Kind.TIME.text(lost)
            + " are not part of the cycle.");
    if (bridged.count() > 0) {
      findings.add(
          Finding.info(
              Recording.GAP,
              "",
              "The recording has a short gap of up to four samples "
                  + bridged.where()
                  + ". The motion is taken to go on through it."));
    }
  }

  /** The second longest of the four steps round one, so that a slower rate is not a row of gaps. */
  private double stepAround(int sample) {
    double[] steps =
        IntStream.of(sample - 2, sample - 1, sample + 1, sample + 2)
            .mapToDouble(i -> i > 0 && i < times.length ? stepTo(i) : 0)
            .sorted()
            .toArray();
    return steps[2];
  }
}
