package org.waybench.mechanics.machine;

import java.util.List;
import org.waybench.mechanics.SolvedState;

/**
 * A machine in equilibrium at one moment.
 *
 * @param duration the time in s that it stands for; zero if it is only checked
 * @param stages each by the method that its results follow. The catalogue method gives no {@link
 *     SolvedState#elastic}.
 */
public record SolvedMoment(MachineState state, double duration, List<SolvedState> stages) {
  /** Whether every stage has an equilibrium. */
  public boolean holds() {
    return stages.stream().allMatch(SolvedState::holds);
  }
}
