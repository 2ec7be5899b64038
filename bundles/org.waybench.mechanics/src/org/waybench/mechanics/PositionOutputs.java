package org.waybench.mechanics;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;

/** The places in the stroke that an axis names if it {@link Axis#dependsOnPosition}. */
public final class PositionOutputs {
  public static final Output POSITION =
      Output.key(
          "position",
          "Position",
          Kind.LENGTH,
          "The worst place of this phase. The phase's other results hold there.");
  public static final Output WORST_POSITION =
      Output.key(
          "worstPosition",
          "Worst position",
          Kind.LENGTH,
          "Where the carriage first fails, or else where the load on a bearing is largest.");
  public static final Output TIME =
      Output.of(
          "time", "Time", Kind.TIME, "When this phase is at its worst, on the machine's clock.");
  public static final Output WORST_TIME =
      Output.of(
          "worstTime",
          "Worst time",
          Kind.TIME,
          "When the carriage is at its worst position, on the machine's clock.");
  public static final Output DEFLECTION_POSITION =
      Output.of(
          "deflectionPosition",
          "Position of greatest deflection",
          Kind.LENGTH,
          "Where the carriage stands when the tool's deflection is greatest.");

  /** Along x, y and z. */
  public static final List<Output> OF_STIFFNESS =
      List.of(softest("X", "x"), softest("Y", "y"), softest("Z", "z"));

  private PositionOutputs() {}

  private static Output softest(String name, String label) {
    return Output.of(
        "stiffness" + name + "Position",
        "Position of least stiffness " + label,
        Kind.LENGTH,
        "Where the carriage stands when the stiffness along " + label + " is lowest.");
  }
}
