package org.waybench.engine.internal.axis;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.Cycle;

/** Finds phases that do not bring the carriage back to its start, where the position matters. */
public final class OpenCycle {
  /** A gap below this share of the stroke comes from rounded durations. It is an assumed limit. */
  private static final double CLOSED = 0.01;

  private OpenCycle() {}

  /** For a cycle in which the position matters. */
  public static Optional<Finding> of(Cycle cycle) {
    List<Axis.State> states = cycle.axis().states();
    double gap = Axis.rounded(states.stream().mapToDouble(Axis.State::travel).sum());
    if (Math.abs(gap) <= CLOSED * Axis.Stroke.of(states).length()) {
      return Optional.empty();
    }
    double start = states.getFirst().startPosition();
    String message =
        "The cycle starts at position %s and ends at %s. The results hold for this one pass, as if each cycle started at the same place. Add the way back."
            .formatted(Kind.LENGTH.text(start), Kind.LENGTH.text(Axis.rounded(start + gap)));
    return Optional.of(Finding.warning("cycle-open", "", message));
  }
}
