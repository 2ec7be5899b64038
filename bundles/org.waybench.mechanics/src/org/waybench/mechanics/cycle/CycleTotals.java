package org.waybench.mechanics.cycle;

import java.util.List;
import org.waybench.mechanics.Axis;

/** How long a cycle takes in s, and how far it travels in m, both ways together. */
record CycleTotals(double duration, double distance, int statesInMotion) {
  static CycleTotals of(List<Axis.State> states) {
    return new CycleTotals(
        states.stream().mapToDouble(Axis.State::duration).sum(),
        states.stream().mapToDouble(Axis.State::distance).sum(),
        (int) states.stream().filter(state -> state.distance() > 0).count());
  }
}
