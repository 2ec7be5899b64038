package org.waybench.mechanics.cycle;

import org.waybench.core.results.Output;
import org.waybench.core.results.Results;

/**
 * The lowest or highest value of a quantity so far, with the state in which it first occurs. An
 * unknown value makes the extreme unknown too.
 */
final class Extreme {
  private final double sign;
  private double value = Double.NaN;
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

  /** Returns whether the candidate is the new extreme. */
  boolean add(double candidate, int index) {
    boolean exceeds = state < 0 || !(Double.isNaN(value) || sign * candidate <= sign * value);
    if (exceeds) {
      value = candidate;
      state = index;
    }
    return exceeds;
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
