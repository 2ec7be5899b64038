package org.waybench.engine.internal.axis;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.RecurringFinding;

/** Places the findings of all phases and mounts. Each fault is told once, at its worst. */
final class CycleFindings {
  private CycleFindings() {}

  static List<AxisFinding> of(Cycle cycle) {
    return cycle.findings().stream().map(each -> placed(cycle, each)).toList();
  }

  private static AxisFinding placed(Cycle cycle, RecurringFinding worst) {
    Axis axis = cycle.axis();
    Finding finding = worst.finding();
    CycleState state = cycle.states().get(worst.state());
    String element = finding.parameter().isEmpty() ? state.state().elementId() : axis.id();
    String where = state.title();
    if (worst.mount() != RecurringFinding.CARRIAGE) {
      Axis.Mounted mount = axis.mounts().get(worst.mount());
      element = finding.parameter().isEmpty() ? mount.id() : mount.bearingId();
      where = mount.name() + ", " + where;
    }
    String more = worst.count() > 1 ? " (and " + (worst.count() - 1) + " more)" : "";
    String message = where + more + ": " + finding.message();
    return new AxisFinding(
        element,
        where,
        new Finding(finding.severity(), finding.code(), message, finding.parameter()));
  }
}
