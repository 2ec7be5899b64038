package org.waybench.ui.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.results.Output;
import org.waybench.engine.BearingType;
import org.waybench.engine.Outcome;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.Force;
import org.waybench.model.LoadCase;
import org.waybench.model.Mass;
import org.waybench.model.Mount;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Parameters;

/** New elements, each ready to solve. */
public final class Additions {
  private Additions() {}

  /** The type's worked example, with one load case. */
  public static Bearing bearing(Assembly assembly, BearingType type) {
    Bearing bearing =
        type.addBearing(assembly, Elements.freeName(assembly, type.label()), type.example());
    ExampleValues.mark(bearing, type.example().keySet());
    loadCase(bearing, type);
    return bearing;
  }

  /** A load case like the bearing's last one, or like the example's. */
  public static LoadCase loadCase(Bearing bearing, BearingType type) {
    List<LoadCase> cases = Elements.cases(bearing);
    String name = Elements.freeName((Assembly) bearing.eContainer(), "Load case");
    LoadCase added =
        type.addCase(
            bearing,
            name,
            cases.isEmpty() ? type.example() : Parameters.given(cases.getLast().getConditions()));
    ExampleValues.mark(
        added, cases.isEmpty() ? type.example().keySet() : ExampleValues.names(cases.getLast()));
    return added;
  }

  /** A requirement on the outcome's first key result, with its limit left to fill in. */
  public static Requirement requirement(Assembly assembly, Outcome outcome) {
    Requirement requirement =
        Elements.named(
            WayFactory.eINSTANCE.createRequirement(), Elements.freeName(assembly, "Requirement"));
    outcome.outputs().stream()
        .filter(Output::key)
        .findFirst()
        .ifPresent(key -> requirement.setResult(key.name()));
    assembly.getRequirements().add(requirement);
    return requirement;
  }

  /** A mount at the origin, of the bearing of the last mount or else of the first bearing. */
  public static Mount mount(Carriage carriage) {
    Assembly assembly = (Assembly) carriage.eContainer();
    Mount mount =
        Elements.named(WayFactory.eINSTANCE.createMount(), Elements.freeName(assembly, "Mount"));
    mount.setBearing(
        carriage.getMounts().isEmpty()
            ? assembly.getBearings().getFirst()
            : carriage.getMounts().getLast().getBearing());
    carriage.getMounts().add(mount);
    return mount;
  }

  public static Mass mass(Carriage carriage) {
    Mass mass =
        Elements.named(
            WayFactory.eINSTANCE.createMass(),
            Elements.freeName((Assembly) carriage.eContainer(), "Mass"));
    mass.setMass("10 kg");
    ExampleValues.mark(mass, List.of("mass"));
    carriage.getMasses().add(mass);
    return mass;
  }

  public static Force force(Carriage carriage) {
    Force force =
        Elements.named(
            WayFactory.eINSTANCE.createForce(),
            Elements.freeName((Assembly) carriage.eContainer(), "Force"));
    carriage.getForces().add(force);
    return force;
  }

  /** A second of rest at the end of the cycle. */
  public static Phase phase(DutyCycle cycle) {
    Phase phase =
        Elements.named(
            WayFactory.eINSTANCE.createPhase(), "Phase " + (cycle.getPhases().size() + 1));
    phase.setDuration("1 s");
    cycle.getPhases().add(phase);
    return phase;
  }

  /** A copy after the original; a bearing brings its load cases. */
  public static Element duplicate(Element original) {
    List<Element> originals = new ArrayList<>(List.of(original));
    if (original instanceof Bearing bearing) {
      originals.addAll(Elements.cases(bearing));
    }
    List<Element> copies = Elements.copy(originals);
    Assembly assembly = (Assembly) EcoreUtil.getRootContainer(original);
    copies.getFirst().setName(Elements.freeName(assembly, Elements.label(original)));
    for (int i = 0; i < originals.size(); i++) {
      Element each = originals.get(i);
      List<Element> siblings = Elements.children(each.eContainer(), each.eContainmentFeature());
      siblings.add(i == 0 ? siblings.indexOf(each) + 1 : siblings.size(), copies.get(i));
    }
    return copies.getFirst();
  }
}
