package org.waybench.drive.screw;

import java.util.List;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.cycle.CycleState;

/**
 * What the axis asks of its drive in one solved state.
 *
 * @param state its duration is its weight in the cycle; zero for a state that is only checked
 * @param force of the drive on the carriage along x, in N, with inertia and the guides' friction
 */
public record Duty(Axis.State state, double force) {
  /** From states that all have an equilibrium. */
  public static List<Duty> of(List<CycleState> states) {
    return states.stream()
        .map(each -> new Duty(each.state(), each.results().si(AxisOutputs.DRIVE_FORCE.name())))
        .toList();
  }
}
