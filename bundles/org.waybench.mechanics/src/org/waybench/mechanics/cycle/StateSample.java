package org.waybench.mechanics.cycle;

import org.waybench.mechanics.Axis;
import org.waybench.mechanics.StateResults;

/**
 * A phase, solved at one position.
 *
 * @param state its duration is the sample's weight: the phase's, times its share of the distance
 * @param shown with the duration of the whole phase
 */
public record StateSample(Axis.State state, StateResults shown) {
  static StateSample of(StateResults shown, double share) {
    Axis.State state = shown.state();
    return new StateSample(state.at(state.position(), share * state.duration()), shown);
  }
}
