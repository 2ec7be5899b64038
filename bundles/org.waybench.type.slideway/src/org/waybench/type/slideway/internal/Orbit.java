package org.waybench.type.slideway.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The slider's path through one turn.
 *
 * @param states from the start of the turn to its end, at most a degree apart
 * @param periodic whether the turn ends where it began
 */
record Orbit(List<State> states, boolean periodic) {
  /**
   * One instant, in SI units.
   *
   * @param travel the way along the axis since the start of the turn
   * @param position u = atanh ε
   * @param rate du/dt
   */
  record State(
      double time, double travel, double speed, double load, double position, double rate) {
    double eccentricity() {
      return Math.tanh(position);
    }

    /** The thinnest film over the radial clearance, on whichever side it lies. */
    double film() {
      return 1 - Math.abs(eccentricity());
    }

    /** dε/dt. */
    double sinking() {
      return rate * (1 - eccentricity() * eccentricity());
    }
  }

  /** The first state at which a value is highest. */
  State highest(ToDoubleFunction<State> value) {
    return states.stream().max(Comparator.comparingDouble(value)).orElseThrow();
  }

  State thinnest() {
    return highest(state -> Math.abs(state.position()));
  }

  boolean isClosed() {
    return Math.abs(thinnest().position()) >= SqueezeLaw.LIMIT;
  }

  /** The sum of the changes of the time or the travel, whatever their signs. */
  double total(ToDoubleFunction<State> measure) {
    return below(2, measure);
  }

  /** The part of that sum during which the film is below a share of the radial clearance. */
  double below(double film, ToDoubleFunction<State> measure) {
    double sum = 0;
    for (int i = 1; i < states.size(); i++) {
      State from = states.get(i - 1);
      State to = states.get(i);
      double low = Math.min(from.film(), to.film());
      double high = Math.max(from.film(), to.film());
      double share = high < film ? 1 : low >= film ? 0 : (film - low) / (high - low);
      sum += share * Math.abs(measure.applyAsDouble(to) - measure.applyAsDouble(from));
    }
    return sum;
  }
}
