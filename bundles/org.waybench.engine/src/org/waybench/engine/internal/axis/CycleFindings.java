package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.Solution;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.cycle.Cycle;

/** Gathers the findings of all phases and mounts, so that each fault is told once, at its worst. */
final class CycleFindings {
  private record Seen(Solution.Placed placed, double load) {}

  private final Map<String, List<Seen>> byFault = new LinkedHashMap<>();

  private CycleFindings() {}

  static List<Solution.Placed> of(Cycle cycle) {
    CycleFindings all = new CycleFindings();
    Axis axis = cycle.axis();
    for (StateResults solved : cycle.states()) {
      Axis.State state = solved.state();
      for (Finding finding : solved.results().findings()) {
        String element = finding.parameter().isEmpty() ? state.elementId() : axis.id();
        all.add(
            "",
            new Solution.Placed(element, axis.id(), state.name(), finding),
            solved.results().si(AxisOutputs.JAMMING_RATIO.name()));
      }
      for (int i = 0; i < solved.bearings().size(); i++) {
        Axis.Mounted mount = axis.mounts().get(i);
        Results results = solved.bearings().get(i);
        for (Finding finding : results.findings()) {
          String element = finding.parameter().isEmpty() ? mount.id() : mount.bearingId();
          all.add(
              mount.bearingId(),
              new Solution.Placed(element, axis.id(), mount.name() + ", " + state.name(), finding),
              Cycle.load(results));
        }
      }
    }
    return all.byFault.values().stream().map(CycleFindings::worst).toList();
  }

  private void add(String owner, Solution.Placed placed, double load) {
    byFault
        .computeIfAbsent(owner + " " + placed.finding().code(), key -> new ArrayList<>())
        .add(new Seen(placed, load));
  }

  private static Solution.Placed worst(List<Seen> seen) {
    Solution.Placed worst =
        Collections.max(
                seen,
                Comparator.comparing((Seen each) -> each.placed().finding().severity())
                    .thenComparingDouble(Seen::load))
            .placed();
    Finding finding = worst.finding();
    String place = worst.where() + (seen.size() > 1 ? " (and " + (seen.size() - 1) + " more)" : "");
    return new Solution.Placed(
        worst.elementId(),
        worst.outcomeId(),
        worst.where(),
        new Finding(
            finding.severity(),
            finding.code(),
            place + ": " + finding.message(),
            finding.parameter()));
  }
}
