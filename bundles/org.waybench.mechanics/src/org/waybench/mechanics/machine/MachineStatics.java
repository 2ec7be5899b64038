package org.waybench.mechanics.machine;

import java.util.List;
import java.util.stream.IntStream;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.statics.StateSolver;

/** Solves a machine at any moment, by the elastic method. Threads may share it. */
public final class MachineStatics {
  private final Machine machine;
  private final List<StateSolver> solvers;

  public MachineStatics(Machine machine) {
    this.machine = machine;
    solvers =
        machine.stages().stream()
            .map(stage -> withStates(stage.axis(), stage.axis().states()))
            .map(axis -> StateSolver.of(axis, LoadSharing.ELASTIC))
            .toList();
  }

  /** The axis in states from {@link MachineLoads}, which hold its constant forces too. */
  public static Axis withStates(Axis axis, List<Axis.State> states) {
    return new Axis(
        axis.id(),
        axis.name(),
        axis.mounts(),
        axis.bodies(),
        List.of(),
        states,
        axis.gravity(),
        axis.structure(),
        axis.drive(),
        axis.tool(),
        axis.loadSharing(),
        axis.conventions(),
        axis.counterbalance());
  }

  /** The equilibrium of each stage. */
  public List<SolvedState> solve(MachineState state) {
    MachineLoads loads = new MachineLoads(machine, state);
    return IntStream.range(0, solvers.size())
        .mapToObj(i -> solvers.get(i).newRun().solve(loads.on(i)))
        .toList();
  }
}
