package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.engine.internal.axis.AxisSolver;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineLoads;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.MachineStatics;

/** Solves each axis of a machine with the loads from the others. */
public final class MachineSolver {
  private MachineSolver() {}

  /**
   * Solves the machine.
   *
   * @param traces for each stage, the one that its states come from, if they do
   * @param parallel whether a long cycle may use other threads too
   */
  public static SolvedMachine solve(
      Machine machine, List<Optional<CondensedTrace>> traces, boolean parallel) {
    if (machine.stages().size() == 1) {
      Axis axis = machine.stages().getFirst().axis();
      return new SolvedMachine(
          machine, List.of(), List.of(AxisSolver.solve(axis, traces.getFirst(), parallel)));
    }
    MachineState rest = MachineState.atRest(machine, new double[traces.size()]);
    MachineLoads loads = new MachineLoads(machine, rest);
    List<SolvedAxis> axes = new ArrayList<>();
    for (Machine.Stage stage : machine.stages()) {
      Axis axis = MachineStatics.withStates(stage.axis(), List.of(loads.on(axes.size())));
      axes.add(AxisSolver.solve(axis, Optional.empty(), parallel));
    }
    return new SolvedMachine(machine, List.of(rest), List.copyOf(axes));
  }
}
