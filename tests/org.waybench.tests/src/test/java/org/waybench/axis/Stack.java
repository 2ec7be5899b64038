package org.waybench.axis;

import java.util.List;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Joins the axes of several rigs into one machine. */
final class Stack {
  final Assembly assembly = Elements.newAssembly("Machine");

  /** Moves a rig's axis here. A blank carrier is the ground. */
  Stack add(String name, Rig rig, String carrier, String... values) {
    Carriage axis = rig.assembly.getCarriage();
    axis.setName(name);
    assembly.getBearings().addAll(List.copyOf(rig.assembly.getBearings()));
    Axes.add(assembly, axis);
    axis.setCarriedBy(carrier.isEmpty() ? null : axis(carrier));
    return set(name, values);
  }

  Carriage axis(String name) {
    return Axes.called(assembly, name);
  }

  Stack set(String element, String... values) {
    Fixtures.texts(values)
        .forEach((name, text) -> Slot.at(assembly, element + "." + name).set(text));
    return this;
  }

  Solution solution() {
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  Results whole() {
    Solution solution = solution();
    return solution
        .machine()
        .orElseThrow(() -> new AssertionError(solution.findings()))
        .whole()
        .results();
  }

  List<Solution.Placed> told(String code) {
    return solution().findings().stream()
        .filter(each -> each.finding().code().equals(code))
        .toList();
  }
}
