package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.dynamics.DynamicOutputs;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.statics.StateSolver;

/**
 * Adds the modes and the dynamic stiffness to an axis that stands alone. Stacked axes vibrate
 * together, so only their machine has these results.
 */
final class AxisVibration {
  private AxisVibration() {}

  /** A quick solve only declares the results, so that a requirement shows that they are needed. */
  static SolvedAxis addedTo(Machine machine, SolvedAxis solved, boolean quick) {
    Cycle cycle = solved.cycle();
    boolean given = !quick && cycle.holds() && cycle.method() == LoadSharing.ELASTIC;
    StiffnessScope scope = StiffnessScope.of(cycle.axis().structure());
    Results results =
        CycleVibration.of(given ? states(machine, cycle) : List.of(), scope::stiffness);
    return solved.with(results, DynamicOutputs.REQUIRABLE, List.of());
  }

  private static List<CycleVibration.State> states(Machine machine, Cycle cycle) {
    StiffnessScope scope = StiffnessScope.of(cycle.axis().structure());
    DynamicStates choice = new DynamicStates(machine);
    for (CycleState state : cycle.states()) {
      Results own = state.results();
      choice.add(
          si(own, AxisOutputs.frequency(1)),
          IntStream.range(0, 3).mapToDouble(i -> si(own, scope.stiffness(i))).toArray(),
          Math.abs(state.state().speed()));
    }
    StateSolver solver = StateSolver.of(cycle.axis(), LoadSharing.ELASTIC);
    List<CycleVibration.State> states = new ArrayList<>();
    for (int index : choice.chosen()) {
      CycleState state = cycle.states().get(index);
      double[] position = {state.state().position()};
      solver
          .newRun()
          .solve(state.state())
          .elastic()
          .map(
              elastic -> new MachineModel(machine, position, List.of(elastic.linearised().model())))
          .ifPresent(model -> states.add(new CycleVibration.State(state.title(), model)));
    }
    return states;
  }

  private static double si(Results results, Output output) {
    return results.find(output.name()).map(Value::si).orElse(Double.NaN);
  }
}
