package org.waybench.mechanics.cycle;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.mechanics.Axis;

/**
 * How long a cycle takes in s, and how far it travels in m, both ways together.
 *
 * @param samples all that were solved; an {@link Extreme} holds an index of this list
 * @param placed whether the position matters
 */
record CycleTotals(
    double duration,
    double distance,
    int statesInMotion,
    List<Axis.State> samples,
    boolean placed) {
  static CycleTotals of(Axis axis, List<Axis.State> samples, boolean placed) {
    return new CycleTotals(
        axis.states().stream().mapToDouble(Axis.State::duration).sum(),
        axis.states().stream().mapToDouble(Axis.State::distance).sum(),
        (int) samples.stream().filter(state -> state.distance() > 0).count(),
        samples,
        placed);
  }

  /** Adds the position of an extreme to the results, if there is one and it matters. */
  void putPosition(Results.Builder results, Output output, Extreme extreme) {
    if (placed && extreme.state() >= 0) {
      results.put(output, samples.get(extreme.state()).position());
    }
  }
}
