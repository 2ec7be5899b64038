package org.waybench.type.slideway.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    boolean isClosed() {
      return Math.abs(position) >= SqueezeLaw.LIMIT;
    }

    double eccentricity() {
      return isClosed() ? Math.signum(position) : Math.tanh(position);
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

  /**
   * Where the film closes, or else is thinnest. The end of the turn is left out, as it is the start
   * of the next.
   */
  State thinnest() {
    for (int i = 1; i < states.size(); i++) {
      if (states.get(i).isClosed() && !states.get(i - 1).isClosed()) {
        return states.get(i);
      }
    }
    return states.subList(0, states.size() - 1).stream()
        .max(Comparator.comparingDouble(state -> Math.abs(state.position())))
        .orElseThrow();
  }

  /** Whether the slider touches its bushing at some time. */
  boolean isClosed() {
    return thinnest().isClosed();
  }

  /** Whether the turn repeats, with a film during at least a part of it. */
  boolean isSettled() {
    return periodic && !states.stream().allMatch(State::isClosed);
  }

  State fastest() {
    return highest(state -> Math.abs(state.speed()));
  }

  /** In N, to whichever side. */
  double largestLoad() {
    return Math.abs(highest(state -> Math.abs(state.load())).load());
  }

  /** The states from one on, round the turn, while the slider keeps within a distance of it. */
  Stream<State> following(int index, double distance) {
    double from = states.get(index).travel();
    double net = states.getLast().travel();
    int size = states.size();
    return IntStream.range(index, index + size)
        .takeWhile(
            i -> Math.abs(states.get(i % size).travel() + (i < size ? 0 : net) - from) <= distance)
        .mapToObj(i -> states.get(i % size));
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
