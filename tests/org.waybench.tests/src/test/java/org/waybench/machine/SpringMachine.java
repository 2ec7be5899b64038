package org.waybench.machine;

import java.util.List;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Mount;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Builds a machine whose axes each stand on four linear springs, 500 mm by 400 mm apart. */
final class SpringMachine {
  static final double RADIAL = 800e6;
  static final double LATERAL = 600e6;
  private static final WayFactory FACTORY = WayFactory.eINSTANCE;

  final Assembly assembly = Elements.newAssembly("Machine");
  private final Bearing bearing;

  /** With further values of the springs. */
  SpringMachine(String... values) {
    var texts = Fixtures.texts("radialStiffness=800 N/um", "lateralStiffness=600 N/um");
    texts.putAll(Fixtures.texts(values));
    bearing = Fixtures.CATALOGUE.type("linear-spring").addBearing(assembly, "Spring", texts);
  }

  /** Adds an axis on the named one, or with an empty name on the ground. */
  SpringMachine axis(String name, String carrier, String... values) {
    Carriage axis = Elements.named(FACTORY.createCarriage(), name);
    Axes.of(assembly).stream()
        .filter(each -> each.getName().equals(carrier))
        .forEach(axis::setCarriedBy);
    if (assembly.getCarriage() == null) {
      assembly.setCarriage(axis);
    } else {
      assembly.getFurtherAxes().add(axis);
    }
    Cycles.replace(axis, List.of());
    for (String x : List.of("x=250 mm", "x=-250 mm")) {
      for (String y : List.of("y=-200 mm", "y=200 mm")) {
        Mount mount = FACTORY.createMount();
        mount.setBearing(bearing);
        add(axis.getMounts(), mount, x, y);
      }
    }
    return set(axis.getId(), values);
  }

  /** The axis that was added last. Masses, forces and phases go to it. */
  Carriage last() {
    return Axes.of(assembly).getLast();
  }

  SpringMachine mass(String... values) {
    return add(last().getMasses(), FACTORY.createMass(), values);
  }

  /** A dwell with a process force. */
  SpringMachine force(String... values) {
    return phase(values).set(last().getCycle().getPhases().getLast().getId(), "duration=1 s");
  }

  SpringMachine phase(String... values) {
    return add(last().getCycle().getPhases(), FACTORY.createPhase(), values);
  }

  SpringMachine require(String... values) {
    return add(assembly.getRequirements(), FACTORY.createRequirement(), values);
  }

  SpringMachine set(String element, String... values) {
    Fixtures.texts(values)
        .forEach((name, text) -> Slot.at(assembly, element + "." + name).set(text));
    return this;
  }

  Solution solution() {
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  MachineSolution solve() {
    Solution solution = solution();
    return solution.machine().orElseThrow(() -> new AssertionError(solution.findings()));
  }

  Results results() {
    return solve().whole().results();
  }

  private <E extends Element> SpringMachine add(List<E> list, E element, String... values) {
    list.add(Elements.named(element, element.eClass().getName() + " " + (list.size() + 1)));
    return set(element.getId(), values);
  }
}
