package org.waybench.studies.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.model.Element;

/** Lets one study show the results of a machine beside those of the axis that it varies. */
final class MachineCoverage {
  private MachineCoverage() {}

  /**
   * If the outcomes hold a machine, the axis of the first variable follows it, and lends it the
   * results that a machine does not give, such as a life.
   */
  static List<Outcome> arranged(List<Outcome> covered, List<Element> varied, Solution solution) {
    if (covered.size() < 2 || !isMachine(covered.getFirst())) {
      return covered;
    }
    List<Outcome> leading =
        varied.stream()
            .flatMap(element -> solution.axes().stream().filter(axis -> holds(axis, element)))
            .map(AxisSolution::whole)
            .limit(1)
            .toList();
    List<Outcome> all = new ArrayList<>(covered.subList(1, covered.size()));
    all.sort(Comparator.comparing(each -> leading.stream().noneMatch(axis -> axis == each)));
    all.addFirst(joined(covered.getFirst(), all.getFirst()));
    return List.copyOf(all);
  }

  static boolean isMachine(Outcome outcome) {
    return outcome.bearingId().isEmpty() && outcome.type().equals(MachineSolution.TYPE);
  }

  /** Whether the element is the axis, a part of it, or a bearing under it. */
  static boolean holds(AxisSolution axis, Element element) {
    for (EObject each = element; each != null; each = each.eContainer()) {
      if (each instanceof Element holder && axis.whole().id().equals(holder.getId())) {
        return true;
      }
    }
    return axis.bearings().stream().anyMatch(mount -> mount.bearingId().equals(element.getId()));
  }

  private static Outcome joined(Outcome machine, Outcome axis) {
    Stream<Output> outputs =
        axis.outputs().stream()
            .filter(each -> isLent(each, machine))
            .map(each -> named(each, axis));
    Stream<Value> values =
        axis.results().values().stream()
            .filter(each -> isLent(each.output(), machine))
            .map(each -> new Value(named(each.output(), axis), each.si(), each.word()));
    return new Outcome(
        machine.id(),
        machine.name(),
        "",
        "",
        machine.type(),
        new Results(
            Stream.concat(machine.results().values().stream(), values).toList(),
            Stream.of(machine, axis).flatMap(each -> each.results().findings().stream()).toList()),
        Stream.concat(machine.outputs().stream(), outputs).toList(),
        machine.plots(),
        machine.sketches());
  }

  private static boolean isLent(Output output, Outcome machine) {
    return !Coverage.declares(machine, output.name())
        && machine.results().find(output.name()).isEmpty();
  }

  private static Output named(Output output, Outcome axis) {
    return output.describedAs(axis.name() + ": " + output.label(), output.help());
  }
}
