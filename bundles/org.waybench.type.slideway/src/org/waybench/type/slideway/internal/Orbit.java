package org.waybench.type.slideway.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * The slider's path through one turn.
 *
 * @param states from the start of the turn to its end, at most a degree apart
 * @param periodic whether the turn ends where it began
 * @param gridChange the share by which the thinnest film was thicker on the grid before
 */
record Orbit(List<State> states, boolean periodic, double gridChange) {
  /** The position at a film of c/10 000, beyond which the film counts as closed. */
  static final double LIMIT = FastMath.atanh(1 - 1e-4);

  /** A film that was thicker by this share on the grid before is taken to starve. Assumed. */
  private static final double STARVED = 0.25;

  /**
   * One instant, in SI units.
   *
   * @param travel the way along the axis since the start of the turn
   * @param position u = atanh ε
   * @param pressure the peak during the step that ends here
   */
  record State(
      double time, double travel, double speed, double load, double position, double pressure) {
    boolean isClosed() {
      return Math.abs(position) >= LIMIT;
    }

    double eccentricity() {
      return isClosed() ? Math.signum(position) : Math.tanh(position);
    }

    /** The thinnest film over the radial clearance, on whichever side it lies. */
    double film() {
      return 1 - Math.abs(eccentricity());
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

  /** This orbit, compared with that on a coarser grid. */
  Orbit after(Orbit coarser) {
    double change = isClosed() ? 0 : coarser.thinnest().film() / thinnest().film() - 1;
    return new Orbit(states, periodic, change);
  }

  /** Whether the film lives on oil that only the coarseness of the grid lets through to it. */
  boolean isStarved() {
    return gridChange > STARVED;
  }

  /** Whether the turn repeats, with a film during at least a part of it. */
  boolean isSettled() {
    return periodic && !isStarved() && !states.stream().allMatch(State::isClosed);
  }

  State fastest() {
    return highest(state -> Math.abs(state.speed()));
  }

  /** In N, to whichever side. */
  double largestLoad() {
    return Math.abs(highest(state -> Math.abs(state.load())).load());
  }

  /** The thinnest film over the radial clearance on the side where cos θ is 1 or −1; at most 1. */
  double least(double cos) {
    return Math.min(1, 1 - cos * Math.tanh(highest(state -> cos * state.position()).position()));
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
