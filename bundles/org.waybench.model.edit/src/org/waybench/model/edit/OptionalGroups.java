package org.waybench.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.jdt.annotation.NonNull;
import org.waybench.core.parameters.Parameter;
import org.waybench.model.Element;

/**
 * The groups of parameters that stay out of sight until they are used. A group is optional if the
 * first file format had its element, but none of its parameters. So a simple design stays as simple
 * as it was, however many options are added.
 *
 * @since 1.1
 */
public final class OptionalGroups {
  private static final String FORMAT = "urn:waybench:format";

  private OptionalGroups() {}

  /** The optional groups among the element's own parameters. */
  public static Set<String> of(Element element) {
    EClass type = element.eClass();
    Set<String> optional = new HashSet<>();
    Set<String> basic = new HashSet<>();
    for (Parameter parameter : Parameters.of(type)) {
      boolean added = !isAdded(type) && isAdded(type.getEStructuralFeature(parameter.name()));
      (added ? optional : basic).add(parameter.group());
    }
    optional.removeAll(basic);
    return optional;
  }

  /** The optional groups in which none of the elements gives a value. */
  public static Set<String> unused(List<? extends @NonNull Element> elements) {
    Set<String> unused = new HashSet<>();
    elements.forEach(element -> unused.addAll(of(element)));
    elements.stream()
        .flatMap(element -> Slot.of(element).stream())
        .filter(slot -> !slot.text().isBlank())
        .forEach(slot -> unused.remove(slot.parameter().group()));
    return unused;
  }

  private static boolean isAdded(EModelElement declaration) {
    return declaration.getEAnnotation(FORMAT) != null;
  }
}
