package org.waybench.engine.edit;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.waybench.core.InputException;
import org.waybench.engine.BearingType;
import org.waybench.engine.axis.Cycles;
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
import org.waybench.model.Screw;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;

/** Adds elements to a design, each at the end of its kind, with a fresh id and a free name. */
public final class NewElements {
  private NewElements() {}

  /** A bearing that starts with these example values, which may be none. */
  public static Bearing bearing(Assembly assembly, BearingType type, Map<String, String> example) {
    Bearing bearing = type.addBearing(assembly, Elements.freeName(assembly, type.label()), example);
    ExampleValues.mark(bearing, example.keySet());
    return bearing;
  }

  /** A load case that starts with these example values, which may be none. */
  public static LoadCase loadCase(Bearing bearing, BearingType type, Map<String, String> example) {
    LoadCase loadCase =
        type.addCase(bearing, Elements.freeName(root(bearing), "Load case"), example);
    ExampleValues.mark(loadCase, example.keySet());
    return loadCase;
  }

  public static Requirement requirement(Assembly assembly) {
    return append(
        assembly,
        assembly.getRequirements(),
        WayFactory.eINSTANCE.createRequirement(),
        "Requirement");
  }

  /** An axis on the ground, with no mounts, masses or duty cycle. */
  public static Carriage axis(Assembly assembly) {
    Carriage carriage =
        Elements.named(WayFactory.eINSTANCE.createCarriage(), Elements.freeName(assembly, "Axis"));
    Axes.add(assembly, carriage);
    return carriage;
  }

  public static Mount mount(Carriage carriage, Bearing bearing) {
    Mount mount =
        append(carriage, carriage.getMounts(), WayFactory.eINSTANCE.createMount(), "Mount");
    mount.setBearing(bearing);
    return mount;
  }

  public static Mass mass(Carriage carriage) {
    return append(carriage, carriage.getMasses(), WayFactory.eINSTANCE.createMass(), "Mass");
  }

  public static Force force(Carriage carriage) {
    return append(carriage, carriage.getForces(), WayFactory.eINSTANCE.createForce(), "Force");
  }

  /**
   * The axis's ball screw, without values.
   *
   * @throws InputException if the axis has one already
   */
  public static Screw screw(Carriage carriage) {
    Screw screw = WayFactory.eINSTANCE.createScrew();
    Axes.addScrew(carriage, Elements.named(screw, Elements.freeNameIn(carriage, "Screw")));
    return screw;
  }

  /** A phase at the end of the duty cycle, which is made if the axis has none. */
  public static Phase phase(Carriage carriage) {
    DutyCycle cycle =
        carriage.getCycle() == null ? Cycles.replace(carriage, List.of()) : carriage.getCycle();
    if (cycle.getTrace() != null) {
      throw new InputException(
          "the duty cycle is a recorded trace, which cannot have phases beside it. Remove the trace first, or replace it by a table of phases.");
    }
    String name = "Phase " + (cycle.getPhases().size() + 1);
    return append(carriage, cycle.getPhases(), WayFactory.eINSTANCE.createPhase(), name);
  }

  private static <E extends Element> E append(
      Element parent, List<E> siblings, @NonNull E element, String name) {
    siblings.add(Elements.named(element, Elements.freeNameIn(parent, name)));
    return element;
  }

  private static Assembly root(Element element) {
    return (Assembly) EcoreUtil.getRootContainer(element);
  }
}
