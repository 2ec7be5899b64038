package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.engine.internal.axis.AxisSolver;
import org.waybench.engine.internal.axis.Cycles;
import org.waybench.engine.internal.axis.OpenCycle;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.internal.motion.MotionErrors;
import org.waybench.engine.internal.motion.WearResults;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.machine.Clock;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineCycle;
import org.waybench.mechanics.machine.MachineCycle.Job;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.SolvedMoment;

/** Solves each axis of a machine with the loads from the others. */
public final class MachineSolver {
  /** Another method needs samples of its own, since its loads take another course. */
  private record Stacked(MachineCycle cycle, int stage) implements Cycles {
    @Override
    public Cycle sumUp(LoadSharing method) {
      return finer(method, 1);
    }

    @Override
    public double passes() {
      return cycle.passes();
    }

    @Override
    public Cycle finer(LoadSharing method, int parts) {
      return cycle.solve(List.of(new Job(stage, method)), parts).cycles().getFirst();
    }
  }

  private MachineSolver() {}

  /**
   * Solves the machine.
   *
   * @param traces for each stage, the one that its states come from, if they do
   * @param parallel whether a long cycle may use other threads too
   * @throws org.waybench.core.InputException if the cycles cannot share a clock
   */
  public static SolvedMachine solve(
      Machine machine, List<Optional<CondensedTrace>> traces, boolean parallel) {
    if (machine.stages().size() == 1) {
      Axis axis = machine.stages().getFirst().axis();
      List<SolvedAxis> alone = List.of(AxisSolver.solve(axis, traces.getFirst(), parallel));
      return new SolvedMachine(machine, List.of(), completed(machine, alone));
    }
    MachineCycle cycle = new MachineCycle(machine, Clock.of(machine, traces));
    List<Job> jobs =
        IntStream.range(0, traces.size())
            .mapToObj(i -> new Job(i, AxisSolver.method(cycle.axis(i))))
            .toList();
    MachineCycle.Solved solved = cycle.solve(jobs, 1);
    List<MachineState> states = solved.moments().stream().map(SolvedMoment::state).toList();
    List<SolvedAxis> axes = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      List<Finding> ofClock = new ArrayList<>(ClockFindings.of(machine, states, cycle.axis(i), i));
      if (machine.dependsOnPosition(i) && solved.cycles().get(i).isPlaced()) {
        OpenCycle.of(solved.cycles().get(i)).ifPresent(ofClock::add);
      }
      axes.add(
          AxisSolver.complete(
              solved.cycles().get(i), new Stacked(cycle, i), traces.get(i), ofClock));
    }
    return new SolvedMachine(machine, solved.moments(), completed(machine, axes));
  }

  /** Adds the results for which an axis must know its place in the machine. */
  private static List<SolvedAxis> completed(Machine machine, List<SolvedAxis> axes) {
    return WearResults.addedTo(machine, MotionErrors.addedTo(machine, axes));
  }
}
