package org.waybench.studies.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waybench.core.results.Finding;
import org.waybench.engine.Solution;
import org.waybench.engine.Unused;
import org.waybench.model.edit.Slot;

/** Collects the varied parameters that have no effect, so that a flat curve has its reason. */
final class UnusedVariables {
  private final Set<List<String>> untold = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  UnusedVariables(List<Slot> varied) {
    varied.forEach(slot -> untold.add(List.of(slot.element().getId(), slot.parameter().name())));
  }

  /** Adds those of a full solve at the described point. Each parameter is told once. */
  UnusedVariables at(String point, Solution solution) {
    for (Solution.Placed placed : solution.findings()) {
      Finding finding = placed.finding();
      if (finding.code().equals(Unused.CODE)
          && untold.remove(List.of(placed.elementId(), finding.parameter()))) {
        findings.add(
            Finding.info(Unused.CODE, "parameter", "At " + point + ": " + finding.message()));
      }
    }
    return this;
  }

  List<Finding> findings() {
    return findings.stream().distinct().toList();
  }
}
