package org.waybench.engine;

import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;

/**
 * An axis's part of the machine's working area.
 *
 * @param limits the given ones; a missing one is the end of the stroke
 * @param stroke that of the cycle
 */
record TravelLimits(Axis.Stroke limits, Axis.Stroke stroke) {
  static final String FROM = "travelFrom";
  static final String TO = "travelTo";

  /** A distance in m that is only rounding. */
  private static final double ROUNDING = 1e-9;

  /** An axis that stands alone has no working area, and keeps to its stroke. */
  static TravelLimits of(Inputs own, Axis.Stroke stroke, boolean alone) {
    if (alone) {
      return new TravelLimits(stroke, stroke);
    }
    double from = own.number(FROM, stroke.from());
    double to = own.number(TO, stroke.to());
    if (from > to) {
      String name = own.has(FROM) ? FROM : TO;
      throw new InputException(
          name,
          "%s: the travel would run backwards, from %s to %s. Give both limits, with %s below %s."
              .formatted(name, Kind.LENGTH.text(from), Kind.LENGTH.text(to), FROM, TO));
    }
    return new TravelLimits(new Axis.Stroke(from, to), stroke);
  }

  /** All positions at which the axis is solved. */
  Axis.Stroke reach() {
    return new Axis.Stroke(
        Math.min(limits.from(), stroke.from()), Math.max(limits.to(), stroke.to()));
  }

  /** A warning if the cycle leaves the limits. */
  Optional<Finding> finding() {
    if (reach().length() <= limits.length() + ROUNDING) {
      return Optional.empty();
    }
    String message =
        "The cycle runs from %s to %s, and leaves the travel from %s to %s. Check the start position and the limits."
            .formatted(
                Kind.LENGTH.text(stroke.from()),
                Kind.LENGTH.text(stroke.to()),
                Kind.LENGTH.text(limits.from()),
                Kind.LENGTH.text(limits.to()));
    return Optional.of(
        Finding.warning("beyond-travel", stroke.from() < limits.from() ? FROM : TO, message));
  }
}
