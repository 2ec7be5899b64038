package org.waybench.engine;

import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Machine;

/** Tells a constant process force from a force at a point of its own. */
final class ProcessForces {
  static final String ACTS_AT = "actsAt";

  /** Points closer than this, in m, count as one. */
  private static final double SAME_POINT = 1e-3;

  private ProcessForces() {}

  static boolean actsAtTool(Inputs force) {
    return force.word(ACTS_AT).equals("tool");
  }

  /**
   * A warning if a force with a point of its own looks like a process force that misses one chain.
   *
   * @param start each axis's position when the cycle starts
   */
  static Optional<Finding> missesOneChain(
      Machine machine, int stage, Axis.Load force, double[] start) {
    boolean suspect =
        machine.top(true) != Machine.GROUND
            && !force.atTool()
            && force.force().getNorm() > 0
            && Stream.of(start, new double[start.length])
                .anyMatch(
                    at ->
                        machine.locate(stage, force.point(), at).distance(machine.tool(at))
                            < SAME_POINT);
    String message =
        "This force lies at the tool point, but loads only its own chain of axes. If it acts between tool and workpiece, set actsAt=tool and give it as the force on the tool. If not, give its true point.";
    return suspect
        ? Optional.of(Finding.warning("force-at-tool", ACTS_AT, message))
        : Optional.empty();
  }
}
