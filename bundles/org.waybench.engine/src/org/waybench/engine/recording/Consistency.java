package org.waybench.engine.recording;

import java.util.List;
import java.util.stream.DoubleStream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/** Checks a signal against the column that is given as its rate of change. */
final class Consistency {
  /** The shares of the whole change by which the columns may differ. */
  private static final double TRAVEL_TOLERANCE = 0.05;

  /** A control filters its acceleration, so that lags. */
  private static final double SPEED_TOLERANCE = 0.25;

  /** Noise hides a difference over few samples, and a return hides one over many. */
  private static final int[] SPANS = {1, 8, 64, 512, 4096};

  private final Timeline time;
  private final double[] values;
  private final double[] rates;
  private final double band;
  private double byValues;
  private double byRates;
  private double difference;

  private Consistency(Timeline time, double[] values, double[] rates) {
    this.time = time;
    this.values = values;
    this.rates = rates;
    band = Noise.of(time, values).band() + 1e-9;
  }

  static void ofSpeeds(Timeline time, double[] positions, double[] speeds, List<Finding> findings) {
    Consistency check = new Consistency(time, positions, speeds);
    String advice =
        " Both are used as given: the speeds for the travel, the positions for the place in the stroke.";
    if (check.differ(TRAVEL_TOLERANCE)) {
      check.compare(1);
      findings.add(
          Finding.warning(
              Recording.INCONSISTENT,
              "",
              "The positions contradict the speeds. By its speeds the axis travels %s, and by its positions %s.%s Check their units and signs, and the time."
                  .formatted(
                      Kind.LENGTH.text(check.byRates), Kind.LENGTH.text(check.byValues), advice)));
    } else {
      check
          .jumps()
          .warn(
              findings,
              Recording.INCONSISTENT,
              "The position changes by far more than the speeds allow %s." + advice);
    }
  }

  static void ofAccelerations(
      Timeline time, double[] speeds, double[] accelerations, List<Finding> findings) {
    if (new Consistency(time, speeds, accelerations).differ(SPEED_TOLERANCE)) {
      findings.add(
          Finding.warning(
              Recording.INCONSISTENT,
              "",
              "The accelerations do not add up to the changes of speed. They are used as given. Check their unit and sign, and the time; a recording that is too slow for the ramps has this effect too."));
    }
  }

  private boolean differ(double tolerance) {
    for (int span : SPANS) {
      compare(span);
      if (difference > tolerance * Math.max(byValues, byRates)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Over stretches of so many steps, sums the differences that noise and sampling do not explain.
   */
  private void compare(int span) {
    byValues = 0;
    byRates = 0;
    difference = 0;
    time.forEachRun(
        (from, to) -> {
          for (int first = from; first < to - 1; first += span) {
            compare(first, Math.min(first + span, to - 1));
          }
        });
  }

  private void compare(int first, int last) {
    double integral = 0;
    double squares = 0;
    for (int i = first + 1; i <= last; i++) {
      double step = time.stepTo(i);
      integral += (rates[i - 1] + rates[i]) / 2 * step;
      byRates += (Math.abs(rates[i - 1]) + Math.abs(rates[i])) / 2 * step;
      // The rate may have changed at any moment between the two samples.
      double doubt = (rates[i] - rates[i - 1]) * step;
      squares += doubt * doubt;
    }
    double change = values[last] - values[first];
    byValues += Math.abs(change);
    difference += Math.max(0, Math.abs(change - integral) - band - Math.sqrt(squares));
  }

  private Tally jumps() {
    double fastest = DoubleStream.of(rates).map(Math::abs).max().orElse(0);
    Tally jumps = time.tally();
    for (int i = 1; i < values.length; i++) {
      if (time.joins(i - 1, i)
          && Math.abs(values[i] - values[i - 1]) > 3 * fastest * time.stepTo(i) + 2 * band) {
        jumps.add(i);
      }
    }
    return jumps;
  }
}
