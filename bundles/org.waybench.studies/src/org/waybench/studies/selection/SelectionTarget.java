package org.waybench.studies.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.materials.Libraries;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Screw;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;

/**
 * The elements of a design that all get the chosen part. Any element qualifies that declares the
 * library parameter {@value #PART}. If it declares {@value #PRELOAD_CLASS}, that is chosen too.
 */
public record SelectionTarget(List<Element> elements) {
  static final String PART = "part";
  static final String PRELOAD_CLASS = "preloadClass";

  /** Refuses elements that cannot take one and the same part. */
  public SelectionTarget {
    elements = List.copyOf(elements);
    if (elements.stream().map(each -> partSlot(each).holder().eClass()).distinct().count() > 1) {
      throw new InputException(
          "%s are of different types, so they cannot get the same part. Select for one at a time."
              .formatted(names(elements)));
    }
  }

  /** Whether the element takes a catalogue part. */
  public static boolean takesPart(Element element) {
    return Slot.find(element, PART)
        .filter(slot -> slot.parameter().form() == Parameter.Form.MATERIAL)
        .isPresent();
  }

  /** The elements of a design that take a catalogue part. */
  public static List<Element> choices(Assembly assembly) {
    return Elements.all(assembly).stream().filter(SelectionTarget::takesPart).toList();
  }

  /**
   * The bearings with these names or ids or, without any, the only one that takes a part.
   *
   * @throws InputException if that leaves it open which are meant
   */
  public static SelectionTarget named(Assembly assembly, List<String> names) {
    List<Element> choices = choices(assembly).stream().filter(Bearing.class::isInstance).toList();
    if (choices.isEmpty()) {
      throw new InputException(
          "no bearing of this design takes a catalogue part. 'waybench types TYPE' shows whether a type has the parameter part."
              + (choices(assembly).isEmpty()
                  ? ""
                  : " 'waybench select FILE screw' chooses the screw's nut."));
    }
    if (names.isEmpty() && choices.size() > 1) {
      throw new InputException(
          "several bearings take a part: %s. Name one with bearing=NAME, or give several the same part with \"bearing=NAME;NAME\"."
              .formatted(names(choices)));
    }
    List<Element> found = new ArrayList<>();
    for (String name : names) {
      List<Element> called = Elements.called(assembly, name);
      List<Element> meant = choices.stream().filter(called::contains).toList();
      if (meant.size() != 1) {
        throw new InputException(
            "%s must be one bearing that takes a part: %s. An id serves too."
                .formatted(Spelling.quote(name), names(choices)));
      }
      found.addAll(meant);
    }
    return new SelectionTarget(found.isEmpty() ? choices : found.stream().distinct().toList());
  }

  /**
   * The screw of an axis.
   *
   * @throws InputException if the axis has none
   */
  public static SelectionTarget screwOf(Carriage axis) {
    if (axis.getScrew() == null) {
      throw new InputException(
          "%s has no screw. Add one with any nut, as in: waybench add FILE screw part=BNFN4010-5 preload=2.5kN freeLength=1000mm ends=fixed-supported"
              .formatted(Spelling.quote(Elements.label(axis))));
    }
    return new SelectionTarget(List.of(axis.getScrew()));
  }

  /** Whether a screw's nut is chosen, and not a bearing's part. */
  public boolean isScrew() {
    return elements.getFirst() instanceof Screw;
  }

  /** The same elements in a copy of their design. */
  public SelectionTarget in(Assembly copy) {
    return new SelectionTarget(
        elements.stream().map(each -> Elements.byId(copy, each.getId()).orElseThrow()).toList());
  }

  /** The elements' names. */
  public String label() {
    return elements.stream().map(Elements::label).collect(Collectors.joining(", "));
  }

  /** The values that the design gives for its present part, and that hold for no other. */
  public List<Slot> ownValues(Libraries libraries) {
    return elements.stream()
        .flatMap(
            element -> {
              List<Slot> slots = Slot.of(element);
              return slots.stream()
                  .filter(slot -> !slot.text().isBlank() && isOfPart(slot, slots, libraries));
            })
        .toList();
  }

  /** The own values in words, such as "preload 3.8 kN"; empty if there are none. */
  public String ownValuesText(Libraries libraries) {
    return ownValues(libraries).stream()
        .map(slot -> slot.parameter().name() + " " + slot.text())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Whether every element has this part in this class already. */
  public boolean has(Choice choice, Libraries libraries) {
    return elements.stream()
        .allMatch(
            element ->
                libraries.matches(partSlot(element).text().strip()).stream()
                        .map(libraries::key)
                        .toList()
                        .equals(List.of(choice.key()))
                    && Slot.find(element, PRELOAD_CLASS)
                        .map(slot -> hasClass(slot, choice.preloadClass()))
                        .orElse(true));
  }

  /** Gives every element the part and the class, and removes the values of the part before. */
  void put(String key, String preloadClass, Libraries libraries) {
    ownValues(libraries).forEach(slot -> slot.set(""));
    slots(PART).forEach(slot -> slot.set(key));
    slots(PRELOAD_CLASS).forEach(slot -> slot.set(preloadClass));
  }

  Assembly design() {
    return (Assembly) EcoreUtil.getRootContainer(elements.getFirst());
  }

  /** Each element's parameter of this name. */
  List<Slot> slots(String name) {
    return elements.stream().flatMap(element -> Slot.find(element, name).stream()).toList();
  }

  Optional<Parameter> parameter(String name) {
    return slots(name).stream().map(Slot::parameter).findFirst();
  }

  private static boolean hasClass(Slot slot, String preloadClass) {
    String given = slot.text().strip();
    boolean replaced =
        Slot.of(slot.element()).stream()
            .anyMatch(
                each -> !each.text().isBlank() && each.parameter().excludes(slot.parameter()));
    return !replaced
        && (given.equalsIgnoreCase(preloadClass)
            || preloadClass.isEmpty() && given.equals(slot.parameter().fallback()));
  }

  /**
   * A value describes the part if a library can list it, if it is a "known" figure, if its
   * declaration says so, or if it takes the place of such a value, of the part or of the class.
   */
  private static boolean isOfPart(Slot slot, List<Slot> all, Libraries libraries) {
    return slot.holder() == partSlot(slot.element()).holder()
        && !isChosen(slot)
        && all.stream()
            .filter(each -> each.equals(slot) || each.parameter().excludes(slot.parameter()))
            .anyMatch(
                each ->
                    isChosen(each)
                        || each.parameter().name().startsWith("known")
                        || libraries.isText(each.parameter().name())
                        || libraries.property(each.parameter().name()).isPresent()
                        || Parameters.isOfPart(each.holder().eClass(), each.parameter()));
  }

  private static boolean isChosen(Slot slot) {
    return List.of(PART, PRELOAD_CLASS).contains(slot.parameter().name());
  }

  private static Slot partSlot(Element element) {
    return Slot.find(element, PART).orElseThrow();
  }

  private static String names(List<Element> elements) {
    return elements.stream()
        .map(each -> Spelling.quote(Elements.label(each)))
        .collect(Collectors.joining(", "));
  }
}
