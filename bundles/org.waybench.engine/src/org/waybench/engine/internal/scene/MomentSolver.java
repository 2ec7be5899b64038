package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.internal.machine.SolvedMachine;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineLoads;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.MachineStatics;
import org.waybench.mechanics.statics.StateSolver;

/** Solves a machine at the moment of a picture, each axis by the method of its results. */
final class MomentSolver {
  private final Machine machine;
  private final List<Axis> axes = new ArrayList<>();
  private final List<StateSolver> solvers = new ArrayList<>();

  MomentSolver(SolvedMachine solved) {
    machine = solved.machine();
    for (SolvedAxis each : solved.axes()) {
      Axis axis = MachineStatics.withStates(each.axis(), each.axis().states());
      axes.add(axis);
      solvers.add(StateSolver.of(axis, each.cycle().method()));
    }
  }

  Moment solve(String title, MachineState state) {
    MachineLoads handed = new MachineLoads(machine, state);
    List<Optional<double[]>> coordinates = new ArrayList<>();
    List<double[]> loads = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      double[] own = new double[axis.mounts().size()];
      Arrays.fill(own, Double.NaN);
      Optional<double[]> deformed = Optional.empty();
      try {
        SolvedState solved = solvers.get(i).newRun().solve(handed.on(i));
        deformed = solved.elastic().map(elastic -> coordinates(axis, solved, elastic));
        if (solved.holds()) {
          own = loads(axis, solved);
        } else {
          notes.add(axis.name() + " has no equilibrium here, so it shows no loads or deformation.");
        }
      } catch (InputException e) {
        notes.add(axis.name() + " cannot be solved here. " + e.getMessage());
      }
      coordinates.add(deformed);
      loads.add(own);
    }
    return new Moment(title, state, coordinates, loads, notes);
  }

  /** The load on each bearing in N, in a state that holds. */
  static double[] loads(Axis axis, SolvedState solved) {
    return IntStream.range(0, solved.mounts().size())
        .mapToObj(i -> StateResults.ofMount(axis.mounts().get(i), solved.mounts().get(i)))
        .mapToDouble(Cycle::load)
        .toArray();
  }

  private static double[] coordinates(Axis axis, SolvedState solved, SolvedState.Elastic elastic) {
    double[] all = Arrays.copyOf(elastic.coordinates(), elastic.coordinates().length + 1);
    all[all.length - 1] =
        -solved.driveForce()
            / axis.drive().stiffness(solved.state().position(), solved.driveForce());
    return all;
  }
}
