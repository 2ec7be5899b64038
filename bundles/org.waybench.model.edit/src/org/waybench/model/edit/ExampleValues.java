package org.waybench.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.waybench.model.Element;

/**
 * Marks the values that nobody chose, such as those of a worked example. {@link Slot#set} takes the
 * mark off. Bearings, load cases, the carriage, mounts, masses, phases and screws can hold marks.
 *
 * @since 1.1
 */
public final class ExampleValues {
  /** The attribute that names an element's marked parameters, separated by spaces. */
  public static final String ATTRIBUTE = "exampleValues";

  private ExampleValues() {}

  /** The element's marked values. */
  public static List<Slot> of(Element element) {
    List<String> names = names(element);
    return names.isEmpty() ? List.of() : given(element, names);
  }

  /** The marked values of an element and of all elements under it. */
  public static List<Slot> under(Element root) {
    return Elements.all(root).stream().flatMap(element -> of(element).stream()).toList();
  }

  public static boolean isMarked(Slot slot) {
    return names(slot.element()).contains(slot.parameter().name()) && !slot.text().isBlank();
  }

  /** Marks those of the parameters that the element gives, and no others. */
  public static void mark(Element element, Collection<String> parameters) {
    store(
        element, given(element, parameters).stream().map(slot -> slot.parameter().name()).toList());
  }

  /** Takes the mark off a value, and keeps the value. */
  public static void confirm(Slot slot) {
    List<String> names = names(slot.element());
    String name = slot.parameter().name();
    if (names.contains(name)) {
      store(slot.element(), names.stream().filter(each -> !each.equals(name)).toList());
    }
  }

  /** The names that the element stores as marked. */
  public static List<String> names(Element element) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(ATTRIBUTE);
    return feature != null && element.eGet(feature) instanceof String text
        ? Stream.of(text.split("\\s+")).filter(name -> !name.isEmpty()).toList()
        : List.of();
  }

  private static List<Slot> given(Element element, Collection<String> names) {
    return Slot.of(element).stream()
        .filter(slot -> names.contains(slot.parameter().name()) && !slot.text().isBlank())
        .toList();
  }

  private static void store(Element element, List<String> names) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(ATTRIBUTE);
    if (feature == null) {
      throw new IllegalArgumentException(element.eClass().getName() + " cannot hold marks.");
    } else if (names.isEmpty()) {
      element.eUnset(feature);
    } else {
      element.eSet(feature, String.join(" ", names));
    }
  }
}
