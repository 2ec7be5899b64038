package org.waybench.engine.internal.machine;

import java.util.List;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.machine.Clock;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.SolvedMoment;

/**
 * A machine over its cycle. A design with one axis is a machine with one stage.
 *
 * @param moments at which all axes were solved, in the order of the cycle; none with one stage
 * @param axes for each stage
 */
public record SolvedMachine(Machine machine, List<SolvedMoment> moments, List<SolvedAxis> axes) {
  /** With the modes and the dynamic stiffness of an axis that stands alone. */
  public SolvedMachine withVibration(boolean quick) {
    return axes.size() > 1
        ? this
        : new SolvedMachine(
            machine, moments, List.of(AxisVibration.addedTo(machine, axes.getFirst(), quick)));
  }

  /** Those of the {@link #moments}. */
  public List<MachineState> states() {
    return moments.stream().map(SolvedMoment::state).toList();
  }

  /** Gives the machine's state at any time, also with one stage. Each call makes it anew. */
  public Clock clock() {
    return Clock.of(machine, axes.stream().map(SolvedAxis::trace).toList());
  }
}
