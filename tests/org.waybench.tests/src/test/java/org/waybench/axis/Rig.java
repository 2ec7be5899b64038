package org.waybench.axis;

import java.util.List;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.Mount;
import org.waybench.model.Phase;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Builds an axis for a test, through the same slots that the editor uses. */
final class Rig {
  final Assembly assembly = Elements.newAssembly("Rig");

  /** A bare carriage. */
  Rig(String... settings) {
    assembly.setCarriage(Elements.named(WayFactory.eINSTANCE.createCarriage(), "Axis"));
    Cycles.replace(assembly.getCarriage(), List.of());
    set("Axis", settings);
  }

  /** A ready-made layout: 500 by 400 mm with 200 kg, unless the size says otherwise. */
  Rig(Layout layout, String type, String... size) {
    layout.build(
        assembly,
        Fixtures.CATALOGUE.type(type),
        Inputs.of(Layout.SIZE, Fixtures.texts(size), Fixtures.CATALOGUE.libraries()::get));
    assembly.getBearings().getFirst().setName("Bearing");
  }

  Bearing bearing(String type, String... values) {
    return Fixtures.CATALOGUE.type(type).addBearing(assembly, "Bearing", Fixtures.texts(values));
  }

  Rig mount(Bearing bearing, String... place) {
    List<Mount> mounts = assembly.getCarriage().getMounts();
    Mount mount = WayFactory.eINSTANCE.createMount();
    mount.setBearing(bearing);
    return add(mounts, mount, "Mount " + (mounts.size() + 1), place);
  }

  Rig mass(String... values) {
    return add(
        assembly.getCarriage().getMasses(), WayFactory.eINSTANCE.createMass(), "Mass", values);
  }

  Rig force(String... values) {
    return add(
        assembly.getCarriage().getForces(), WayFactory.eINSTANCE.createForce(), "Force", values);
  }

  Rig phase(String... values) {
    List<Phase> phases = assembly.getCarriage().getCycle().getPhases();
    Phase phase = WayFactory.eINSTANCE.createPhase();
    phase.setDuration("1 s");
    return add(phases, phase, "Phase " + (phases.size() + 1), values);
  }

  Rig screw(String... values) {
    assembly.getCarriage().setScrew(Elements.named(WayFactory.eINSTANCE.createScrew(), "Screw"));
    return set("Screw", values);
  }

  Rig require(String... values) {
    return add(
        assembly.getRequirements(),
        WayFactory.eINSTANCE.createRequirement(),
        "Requirement",
        values);
  }

  Rig set(String element, String... values) {
    Fixtures.texts(values)
        .forEach((name, text) -> Slot.at(assembly, element + "." + name).set(text));
    return this;
  }

  Solution solution() {
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  AxisSolution solve() {
    Solution solution = solution();
    return solution.axis().orElseThrow(() -> new AssertionError(solution.findings()));
  }

  Results whole() {
    return solve().whole().results();
  }

  /** The findings about the inputs. */
  Results told() {
    return new Results(
        List.of(), solution().findings().stream().map(Solution.Placed::finding).toList());
  }

  /** The message of the finding with this code, which must be there. */
  static String message(Results results, String code) {
    return results.findings().stream()
        .filter(finding -> finding.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + code + " in " + results.findings()))
        .message();
  }

  private <E extends Element> Rig add(List<E> list, E element, String name, String... values) {
    list.add(Elements.named(element, name));
    return set(element.getId(), values);
  }
}
