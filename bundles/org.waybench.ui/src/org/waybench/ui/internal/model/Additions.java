package org.waybench.ui.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waybench.core.results.Output;
import org.waybench.engine.BearingType;
import org.waybench.engine.Outcome;
import org.waybench.engine.edit.NewElements;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Mass;
import org.waybench.model.Mount;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.Screw;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;

/** New elements, each ready to solve. */
public final class Additions {
  private Additions() {}

  /** The type's worked example, with one load case. */
  public static Bearing bearing(Assembly assembly, BearingType type) {
    Bearing bearing = NewElements.bearing(assembly, type, type.example());
    loadCase(bearing, type);
    return bearing;
  }

  /** A load case like the bearing's last one, or like the example's. */
  public static LoadCase loadCase(Bearing bearing, BearingType type) {
    List<LoadCase> cases = Elements.cases(bearing);
    if (cases.isEmpty()) {
      return NewElements.loadCase(bearing, type, type.example());
    }
    LoadCase last = cases.getLast();
    LoadCase added = NewElements.loadCase(bearing, type, Parameters.given(last.getConditions()));
    ExampleValues.mark(added, ExampleValues.names(last));
    return added;
  }

  /** A requirement on the outcome's first key result, with its limit left to fill in. */
  public static Requirement requirement(Assembly assembly, Outcome outcome) {
    Requirement requirement = NewElements.requirement(assembly);
    outcome.outputs().stream()
        .filter(Output::key)
        .findFirst()
        .ifPresent(key -> requirement.setResult(key.name()));
    return requirement;
  }

  /** A mount at the origin, of the bearing of the last mount or else of the first bearing. */
  public static Mount mount(Carriage carriage) {
    return NewElements.mount(
        carriage,
        carriage.getMounts().isEmpty()
            ? ((Assembly) carriage.eContainer()).getBearings().getFirst()
            : carriage.getMounts().getLast().getBearing());
  }

  public static Mass mass(Carriage carriage) {
    Mass mass = NewElements.mass(carriage);
    mass.setMass("10 kg");
    ExampleValues.mark(mass, List.of("mass"));
    return mass;
  }

  /** A common screw of 40 × 10 mm from the catalogue, with all its values marked as examples. */
  public static Screw screw(Carriage carriage) {
    Screw screw = NewElements.screw(carriage);
    Map<String, String> example =
        Map.of(
            "part",
            "thk-bnfn4010-5",
            "preload",
            "2.5 kN",
            "freeLength",
            "1500 mm",
            "screwLength",
            "1700 mm",
            "ends",
            "fixed-supported",
            "bearingStiffness",
            "850 N/µm");
    example.forEach((name, text) -> Slot.find(screw, name).orElseThrow().set(text));
    ExampleValues.mark(screw, example.keySet());
    return screw;
  }

  /** A second of rest at the end of the cycle. */
  public static Phase phase(DutyCycle cycle) {
    Phase phase = NewElements.phase((Carriage) cycle.eContainer());
    phase.setDuration("1 s");
    ExampleValues.mark(phase, List.of("duration"));
    return phase;
  }

  /** A copy after the original; a bearing brings its load cases. */
  public static Element duplicate(Element original) {
    List<Element> originals = new ArrayList<>(List.of(original));
    if (original instanceof Bearing bearing) {
      originals.addAll(Elements.cases(bearing));
    }
    List<Element> copies = Elements.copy(originals);
    copies
        .getFirst()
        .setName(Elements.freeNameIn((Element) original.eContainer(), Elements.label(original)));
    for (int i = 0; i < originals.size(); i++) {
      Element each = originals.get(i);
      List<Element> siblings = Elements.children(each.eContainer(), each.eContainmentFeature());
      siblings.add(i == 0 ? siblings.indexOf(each) + 1 : siblings.size(), copies.get(i));
    }
    return copies.getFirst();
  }
}
