package org.waybench.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.materials.Material;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Conflict;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.LoadCase;
import org.waybench.model.MissingContent;
import org.waybench.model.Phase;
import org.waybench.model.Screw;
import org.waybench.model.Variable;
import org.waybench.model.WayFactory;

/** Copies an element of one document into another, or into the same, with what it depends on. */
public final class Pasting {
  private final Assembly source;
  private final Assembly target;
  private final Element place;

  /** What stands in the target for an element of the source. */
  private final Map<Element, Element> counterparts = new LinkedHashMap<>();

  private Pasting(Assembly source, Element place) {
    this.source = source;
    this.place = place;
    target = (Assembly) EcoreUtil.getRootContainer(place);
  }

  /** Whether the element means anything outside its document. */
  public static boolean takes(Element element) {
    return !(element instanceof Assembly
        || element instanceof Conflict
        || element instanceof EmbeddedMaterial
        || element instanceof Variable);
  }

  /**
   * Adds a copy. A bearing brings its load cases, a mount its bearing, and both their materials.
   *
   * @param place the selection in the target; a load case goes to its bearing if the type is right,
   *     and a part of an axis to its axis
   * @throws InputException if the copy would mean something else there; the caller rolls back then
   */
  public static Element paste(Element original, Element place) {
    Pasting pasting = new Pasting((Assembly) EcoreUtil.getRootContainer(original), place);
    Element copy = pasting.add(original);
    if (original instanceof Bearing bearing) {
      Elements.cases(bearing).forEach(pasting::add);
    }
    return copy instanceof DutyCycle ? pasting.axisFor(original).getCycle() : copy;
  }

  private Element add(Element original) {
    Element copy = Elements.copy(List.of(original)).getFirst();
    if (!(original instanceof LoadCase each && counterparts.containsKey(each.getBearing()))) {
      Element parent = original.eContainer() instanceof Assembly ? target : axisFor(original);
      copy.setName(Elements.freeNameIn(parent, Elements.label(original)));
    }
    counterparts.put(original, copy);
    for (Element part : Elements.all(copy)) {
      for (EReference reference : part.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && part.eGet(reference) instanceof Element used
            && !EcoreUtil.isAncestor(copy, used)) {
          part.eSet(
              reference,
              reference.isRequired() ? bearing(part, (Bearing) used) : subject(part, used));
        }
      }
    }
    attach(original, copy);
    bringMaterials(original);
    return copy;
  }

  private void attach(Element original, Element copy) {
    if (copy instanceof Carriage carriage) {
      Axes.add(target, carriage);
    } else if (original.eContainer() instanceof Assembly) {
      Elements.children(target, original.eContainmentFeature()).add(copy);
    } else {
      attachToAxis(original, copy);
    }
  }

  /** The axis of the selection, or the only one. */
  private Carriage axisFor(Element original) {
    List<Carriage> axes = Axes.around(place).map(List::of).orElseGet(() -> Axes.of(target));
    if (axes.isEmpty()) {
      throw new InputException(
          quoted(original) + " is part of an axis, and this design has none. Add an axis first.");
    }
    if (axes.size() > 1) {
      throw new InputException(
          "%s is part of an axis. Select one of %s first."
              .formatted(quoted(original), Axes.names(axes)));
    }
    return axes.getFirst();
  }

  private void attachToAxis(Element original, Element copy) {
    Carriage carriage = axisFor(original);
    if (copy instanceof Screw screw) {
      Axes.addScrew(carriage, screw);
      return;
    }
    if (original.eContainer() instanceof Carriage && !(copy instanceof DutyCycle)) {
      Elements.children(carriage, original.eContainmentFeature()).add(copy);
      return;
    }
    if (carriage.getCycle() == null) {
      carriage.setCycle(Elements.named(WayFactory.eINSTANCE.createDutyCycle(), "Duty cycle"));
    }
    DutyCycle present = carriage.getCycle();
    if (present.getTrace() != null) {
      throw new InputException(
          "The duty cycle is a recorded trace, to which nothing can be added. Remove the trace first.");
    }
    if (copy instanceof DutyCycle cycle && cycle.getTrace() != null) {
      if (!present.getPhases().isEmpty()) {
        throw new InputException(
            "A recorded trace cannot be added to phases. Delete the duty cycle first.");
      }
      present.setTrace(cycle.getTrace());
    }
    present
        .getPhases()
        .addAll(
            copy instanceof DutyCycle cycle
                ? List.copyOf(cycle.getPhases())
                : List.of((Phase) copy));
  }

  /** The selected bearing for a load case, else the very same bearing, else a copy of it. */
  private Element bearing(Element user, Bearing used) {
    Element known = counterparts.get(used);
    if (known != null) {
      return known;
    }
    Element selected = place instanceof LoadCase each ? each.getBearing() : place;
    if (user instanceof LoadCase
        && selected instanceof Bearing chosen
        && !(used.getDesign() instanceof MissingContent)
        && chosen.getDesign().eClass() == used.getDesign().eClass()) {
      return chosen;
    }
    return Elements.byId(target, used.getId())
        .filter(same -> EcoreUtil.equals(same, used))
        .orElseGet(() -> add(used));
  }

  /**
   * What a requirement or a study is about is never dropped, since that would widen it. Nor is an
   * axis's carrier, which gives it its direction.
   */
  private Element subject(Element user, Element used) {
    List<Element> alike =
        Elements.all(target).stream().filter(each -> each.eClass() == used.eClass()).toList();
    List<Element> named = alike.stream().filter(each -> hasNameOf(each, used)).toList();
    return alike.stream()
        .filter(each -> each.getId().equals(used.getId()))
        .findFirst()
        .or(() -> named.size() == 1 ? Optional.of(named.getFirst()) : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    "%s is %s %s, and this design has no single element of that name. Paste or name that first."
                        .formatted(
                            quoted(user),
                            user instanceof Carriage ? "carried by" : "about",
                            Spelling.quote(Elements.path(used)))));
  }

  /** Where either design has several axes, the parts of an axis need the same axis too. */
  private static boolean hasNameOf(Element one, Element other) {
    return Elements.label(one).equals(Elements.label(other))
        && (Elements.path(one).equals(Elements.path(other))
            || Axes.around(one)
                .map(Elements::label)
                .equals(Axes.around(other).map(Elements::label)));
  }

  private void bringMaterials(Element original) {
    Predicate<String> isUsed = usedBy(original);
    for (EmbeddedMaterial material : source.getMaterials()) {
      if (isUsed.test(material.getKey())) {
        Optional<Material> present = Embedding.find(target, material.getKey());
        if (present.isEmpty()) {
          target.getMaterials().add(EcoreUtil.copy(material));
        } else if (!present.get().values().equals(Embedding.material(material).values())) {
          throw new InputException(
              "The two designs hold different values for %s, so the copy would give other results. Update the material in both first."
                  .formatted(quoted(material)));
        }
      }
    }
  }

  private static Predicate<String> usedBy(Element element) {
    if (Elements.content(element).orElse(null) instanceof MissingContent missing) {
      return key -> missing.getSource().contains('"' + key + '"');
    }
    return Embedding.uses(element).stream().map(Embedding.Use::key).toList()::contains;
  }

  private static String quoted(Element element) {
    return Spelling.quote(Elements.label(element));
  }
}
