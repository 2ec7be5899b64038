package org.waybench.mechanics.cycle;

import org.waybench.core.results.Output;
import org.waybench.core.results.Results;

/**
 * The lowest or highest value of a quantity so far, with the state in which it first occurs. An
 * unknown value makes the extreme unknown too.
 */
final class Extreme {
  /** Values that differ by less than this share are equal within the solver's tolerance. */
  private static final double TIE = 1e-8;

  private final double sign;
  private double value = Double.NaN;
  private double valueInState = Double.NaN;
  private int state = -1;

  private Extreme(double sign) {
    this.sign = sign;
  }

  static Extreme lowest() {
    return new Extreme(-1);
  }

  static Extreme highest() {
    return new Extreme(1);
  }

  /** Whether a value is larger than another by more than the solver's tolerance, or unknown. */
  static boolean exceeds(double value, double other) {
    double tie = TIE * Math.min(Math.abs(value), Math.abs(other));
    return !Double.isNaN(other) && !(value <= other || value - other <= tie);
  }

  /** Returns whether the candidate's state is the new one. Of equal values, the first counts. */
  boolean add(double candidate, int index) {
    value = state < 0 ? candidate : sign * Math.max(sign * candidate, sign * value);
    boolean isNew = state < 0 || exceeds(sign * candidate, sign * valueInState);
    if (isNew) {
      valueInState = candidate;
      state = index;
    }
    return isNew;
  }

  /** Takes in the states that follow. Returns whether they hold the new extreme. */
  boolean merge(Extreme later) {
    return later.state >= 0 && add(later.value, later.state);
  }

  double value() {
    return value;
  }

  /** The index of the state, or -1 before the first value. */
  int state() {
    return state;
  }

  /** Adds the value to the results, if there is one. */
  void putInto(Results.Builder results, Output output) {
    if (state >= 0) {
      results.put(output, value);
    }
  }
}
