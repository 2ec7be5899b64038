package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.waybench.core.results.Finding;

/**
 * Finds positions that no motion explains. Each shows as a step whose speed is far from the median
 * of the steps round it: a false position as two such steps that cancel, and a jump as one.
 */
final class FalsePositions {
  /** The most false positions in a row that are replaced. */
  private static final int LONGEST = 3;

  /** A step is suspect from so many times the usual change of speed near it. */
  private static final double SUSPECT = 6;

  /** Two steps that cancel are suspect sooner. */
  private static final double SUSPECT_PAIR = 3;

  /** False positions near each other hide each other, so the search is repeated. */
  private static final int PASSES = 3;

  /** Among millions of steps, noise alone leaves its band a few times, but not by this factor. */
  private static final double BANDS = 1.7;

  /** In m/s². An assumed limit: no axis starts and stops that fast within one step. */
  private static final double IMPOSSIBLE = 100;

  /** A jump is so many times as fast as the fastest lasting motion. */
  private static final double JUMP = 3;

  private final Timeline time;
  private final double[] positions;
  private final Noise noise;
  private final List<Jump> jumps = new ArrayList<>();
  private final BitSet interpolated = new BitSet();
  private final Tally replaced;
  private final Tally jumped;
  private final double[] window = new double[5];
  private double fastest;

  private record Jump(int sample, double length) {}

  /** Replaces the false positions in the array, and finds the jumps. */
  FalsePositions(Timeline time, double[] positions, Noise noise) {
    this.time = time;
    this.positions = positions;
    this.noise = noise;
    replaced = time.tally();
    jumped = time.tally();
    time.forEachRun(this::measureSpeed);
    int found = -1;
    for (int pass = 0; pass < PASSES && interpolated.cardinality() > found; pass++) {
      found = interpolated.cardinality();
      time.forEachRun(this::replace);
    }
    time.forEachRun(this::findJumps);
    interpolated.stream().forEach(replaced::add);
  }

  /** Shifts the positions so that they have no jumps while the work is done. */
  void withoutJumps(Runnable work) {
    shift(-1);
    work.run();
    shift(1);
  }

  void report(List<Finding> findings) {
    replaced.warn(
        findings,
        Recording.FALSE_POSITION,
        "A position is far off the motion round it %s. It is replaced by interpolation.");
    jumped.warn(
        findings,
        Recording.FALSE_POSITION,
        "The position jumps within one step %s. A jump is not counted as travel. If the axis did move, record faster, or add a column with the speed.");
  }

  private void shift(int sign) {
    double offset = 0;
    for (int j = 0; j < jumps.size(); j++) {
      offset += sign * jumps.get(j).length();
      int to = j + 1 < jumps.size() ? jumps.get(j + 1).sample() : positions.length;
      for (int i = jumps.get(j).sample(); i < to; i++) {
        positions[i] += offset;
      }
    }
  }

  private void measureSpeed(int from, int to) {
    for (int i = from + 1; i < to && to - from > window.length; i++) {
      fastest = Math.max(fastest, Math.abs(usualSpeed(i, from, to)));
    }
  }

  private void replace(int from, int to) {
    for (int i = from + 1; i < to && to - from > window.length; i++) {
      double out = isPeak(i, from, to) ? excess(i, from, to, SUSPECT_PAIR) : 0;
      int back = out == 0 ? i : returnOf(i, out, from, to);
      if (back > i && isFalse(i, back, out, from, to)) {
        interpolate(i, back, from, to);
        interpolated.set(i, back);
      }
    }
  }

  /** The first sample that is back on the motion after a step out, or else that step's sample. */
  private int returnOf(int step, double out, int from, int to) {
    int best = step;
    double least = Double.POSITIVE_INFINITY;
    double speed = usualSpeed(step, from, to);
    for (int back = step + 1; back < Math.min(to, step + 1 + LONGEST); back++) {
      double travel = positions[back] - positions[step - 1];
      double duration = time.time(back) - time.time(step - 1);
      // The steps on both sides follow a ramp better than the median does, unless one is false.
      double beside =
          step > from + 1 && back + 1 < to ? (speed(step - 1) + speed(back + 1)) / 2 : speed;
      double rest =
          Math.min(Math.abs(travel - speed * duration), Math.abs(travel - beside * duration));
      if (rest < Math.max(0.4 * Math.abs(out), noise.band() / 2)
          && rest < least / 2
          && least > noise.band() + 1e-9) {
        best = back;
        least = rest;
      }
    }
    return best;
  }

  /** Whether the step is faster, or slower, than both its neighbours. In a ramp it is not. */
  private boolean isPeak(int step, int from, int to) {
    return step + 1 < to
        && (step == from + 1
            || (speed(step) - speed(step - 1)) * (speed(step) - speed(step + 1)) > 0);
  }

  /**
   * Whether a way out and back is no true move. A true one goes on between its first and its last
   * step, at a speed that the axis has elsewhere.
   */
  private boolean isFalse(int first, int back, double out, int from, int to) {
    double between = 0;
    for (int i = first + 1; i < back; i++) {
      between = Math.max(between, Math.abs(offMedian(i, from, to)));
    }
    double possible = Math.min(IMPOSSIBLE * time.step(), JUMP * fastest) * time.step();
    return between <= 0.2 * Math.abs(out)
        || Math.max(between, Math.abs(out)) >= possible
        || IntStream.range(first, back).anyMatch(interpolated::get);
  }

  private void findJumps(int from, int to) {
    if (to - from <= window.length) {
      return;
    }
    for (int i = from + 1; i < to; i++) {
      double length = excess(i, from, to, SUSPECT);
      if (length != 0 && isJump(i, Math.abs(length), from, to)) {
        double before = speed(i > from + 1 ? i - 1 : i + 1);
        double after = speed(i + 1 < to ? i + 1 : i - 1);
        double beside = (before + after) / 2 * time.stepTo(i);
        double exact = positions[i] - positions[i - 1] - beside;
        // The neighbours give the better speed, unless one of them is a jump too.
        double jump = Math.abs(exact - length) < 0.1 * Math.abs(length) ? exact : length;
        if (i == from + 1 || i == to - 1) {
          int end = i == to - 1 ? i : from;
          positions[end] += end == from ? jump : -jump;
          interpolated.set(end);
        } else {
          jumps.add(new Jump(i, jump));
          jumped.add(i);
        }
      }
    }
  }

  private boolean isJump(int step, double length, int from, int to) {
    double duration = time.stepTo(step);
    double beside =
        Math.max(
            step > from + 1 ? Math.abs(offMedian(step - 1, from, to)) : 0,
            step + 1 < to ? Math.abs(offMedian(step + 1, from, to)) : 0);
    return length > IMPOSSIBLE * duration * duration
        || beside < 0.1 * length
            && fastest * duration > noise.band() / 2
            && length > JUMP * fastest * duration;
  }

  /** How much further the step to a sample goes than those round it, or 0 if it is not suspect. */
  private double excess(int step, int from, int to, double suspect) {
    double excess = offMedian(step, from, to);
    if (Math.abs(excess) <= BANDS * noise.band() + 1e-9) {
      return 0;
    }
    int first = Math.max(from + 2, step - 6);
    double[] changes = new double[Math.min(to, step + 8) - first];
    Arrays.setAll(changes, i -> Math.abs(speed(first + i) - speed(first + i - 1)));
    Arrays.sort(changes);
    double usual = changes[(changes.length - 1) / 2] * Math.max(time.stepTo(step), time.step());
    return Math.abs(excess) > suspect * usual ? excess : 0;
  }

  private double offMedian(int step, int from, int to) {
    return (speed(step) - usualSpeed(step, from, to)) * time.stepTo(step);
  }

  /** The median speed of the five steps round one. */
  private double usualSpeed(int step, int from, int to) {
    int first = Math.clamp(step - window.length / 2, from + 1, to - window.length);
    for (int i = 0; i < window.length; i++) {
      double speed = speed(first + i);
      int place = i;
      for (; place > 0 && window[place - 1] > speed; place--) {
        window[place] = window[place - 1];
      }
      window[place] = speed;
    }
    return window[window.length / 2];
  }

  private double speed(int step) {
    return (positions[step] - positions[step - 1]) / time.stepTo(step);
  }

  /** Lagrange's polynomial through two samples on each side, or one if the second is suspect. */
  private void interpolate(int first, int back, int from, int to) {
    int[] known =
        IntStream.of(first - 2, first - 1, back, back + 1)
            .filter(i -> i >= from && i < to)
            .filter(i -> i != first - 2 || excess(first - 1, from, to, SUSPECT) == 0)
            .filter(i -> i != back + 1 || excess(back + 1, from, to, SUSPECT) == 0)
            .toArray();
    double origin = time.time(first);
    double[] times = IntStream.of(known).mapToDouble(i -> time.time(i) - origin).toArray();
    double[] values = IntStream.of(known).mapToDouble(i -> positions[i]).toArray();
    for (int i = first; i < back; i++) {
      positions[i] = PolynomialFunctionLagrangeForm.evaluate(times, values, time.time(i) - origin);
    }
  }
}
