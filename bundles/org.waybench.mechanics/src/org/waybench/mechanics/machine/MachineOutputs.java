package org.waybench.mechanics.machine;

import java.util.List;
import java.util.Locale;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.ShareOutputs;

/** The results of a whole machine. A direction is 0 for x, 1 for y and 2 for z. */
public final class MachineOutputs {
  /** The start of the name of each axis's share. */
  public static final String SHARE = "axisShare";

  public static final Output TOOL_DEFLECTION =
      AxisOutputs.TOOL_DEFLECTION.describedAs(
          "How far the tool moves against the workpiece, from where it rests under the machine's own weight. Over the cycle, the largest.");
  public static final Output WORST_PHASE =
      AxisOutputs.WORST_PHASE.describedAs(
          "The first moment that fails, or else the one with the largest deflection, or else the one with the least stiffness.");
  public static final Output SOFTEST_DIRECTION =
      Output.of(
          "softestDirection",
          "Softest direction",
          Kind.NUMBER,
          "Of x, y and z, the one with the least stiffness in the working area.");

  /** Along x, y and z. */
  public static final List<Output> OF_DEFLECTION =
      List.of(deflection(0), deflection(1), deflection(2));

  private MachineOutputs() {}

  /** The least stiffness in the working area, from the output for the stiffness over the cycle. */
  public static Output least(Output stiffness) {
    return Output.of(
        "leastS" + stiffness.name().substring(1),
        "Least s" + stiffness.label().substring(1),
        Kind.STIFFNESS,
        "At the tool, over the working area, with the machine at rest under its own weight.");
  }

  /** A stage's position at the worst place of the working area. */
  public static Output worstPosition(Machine machine, int stage) {
    return Output.of(
        "worstPosition" + (stage + 1),
        "Worst place: " + name(machine, stage),
        Kind.LENGTH,
        "This axis's position where the machine first fails in its working area, or else where it is softest.");
  }

  /** A stage's share of the tool's deflection. */
  public static Output share(Machine machine, int stage) {
    return Output.of(
        SHARE + (stage + 1),
        "Share of " + name(machine, stage),
        Kind.SHARE,
        "The part of the largest tool deflection that comes from this axis."
            + " If no load deflects the tool, it is for a small force along the direction of least stiffness.");
  }

  /** A stage's share of the compliance along a direction. */
  public static Output share(Machine machine, int stage, int direction) {
    String along = ShareOutputs.DIRECTIONS.get(direction);
    return Output.of(
        SHARE + (stage + 1) + along.toUpperCase(Locale.ROOT),
        "Share of " + name(machine, stage) + " along " + along,
        Kind.SHARE,
        "Of the compliance at the tool along %s, at the moment when that is greatest."
            .formatted(along));
  }

  /** Whether the result's name holds the number of an axis, and its label that axis's name. */
  public static boolean isOfOneAxis(Output output) {
    return output.name().matches("(" + SHARE + "|worstPosition)\\d+[XYZ]?");
  }

  private static Output deflection(int direction) {
    String along = ShareOutputs.DIRECTIONS.get(direction);
    return Output.of(
        "toolDeflection" + along.toUpperCase(Locale.ROOT),
        "Tool deflection " + along,
        Kind.FILM,
        "The part of the largest tool deflection along the machine's " + along + ".");
  }

  private static String name(Machine machine, int stage) {
    return machine.stages().get(stage).axis().name();
  }
}
