package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.internal.machine.MachineResults;
import org.waybench.engine.internal.machine.SolvedMachine;
import org.waybench.engine.internal.scene.MachineScenes;
import org.waybench.engine.response.Dynamics;

/** A solved machine as outcomes. */
final class MachineOutcomes {
  private final List<AxisOutcomes> axes;
  private final Optional<MachineSolution> machine;
  private final Dynamics dynamics;
  private final MachineScenes scenes;

  /** A quick solve leaves out the damped vibration. */
  MachineOutcomes(SolvedMachine statics, boolean quick) {
    SolvedMachine solved = statics.withVibration(quick);
    dynamics = new Dynamics(solved);
    scenes = new MachineScenes(solved, dynamics);
    axes = solved.axes().stream().map(AxisOutcomes::new).toList();
    machine = axes.size() > 1 ? Optional.of(whole(solved, quick)) : Optional.empty();
  }

  private static MachineSolution whole(SolvedMachine solved, boolean quick) {
    MachineResults results = new MachineResults(solved, quick);
    Outcome whole =
        new Outcome(
            solved.machine().id(),
            solved.machine().name(),
            "",
            "",
            MachineSolution.TYPE,
            results.results(),
            results.outputs(),
            results::plots,
            List::of);
    return new MachineSolution(whole, results.stiffness(), results::tables, results::map);
  }

  List<AxisOutcomes> axes() {
    return axes;
  }

  List<Solution.Placed> findings() {
    return Stream.concat(
            axes.stream().flatMap(axis -> axis.findings().stream()),
            machine.stream().flatMap(each -> findings(each.whole())))
        .toList();
  }

  private static Stream<Solution.Placed> findings(Outcome whole) {
    return whole.results().findings().stream()
        .map(finding -> new Solution.Placed(whole.id(), whole.id(), whole.name(), finding));
  }

  OutcomeList.Source source() {
    return new OutcomeList.Source(
        axes.stream().map(AxisOutcomes::solution).toList(),
        machine,
        Optional.of(scenes),
        Optional.of(dynamics));
  }
}
