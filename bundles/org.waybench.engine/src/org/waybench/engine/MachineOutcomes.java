package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import org.waybench.engine.internal.machine.SolvedMachine;

/** A solved machine as outcomes. */
final class MachineOutcomes {
  private final List<AxisOutcomes> axes;

  MachineOutcomes(SolvedMachine solved) {
    axes = solved.axes().stream().map(AxisOutcomes::new).toList();
  }

  List<AxisOutcomes> axes() {
    return axes;
  }

  List<Solution.Placed> findings() {
    return axes.stream().flatMap(axis -> axis.findings().stream()).toList();
  }

  OutcomeList.Source source() {
    return new OutcomeList.Source(
        axes.stream().map(AxisOutcomes::solution).toList(), Optional.empty(), Optional.empty());
  }
}
