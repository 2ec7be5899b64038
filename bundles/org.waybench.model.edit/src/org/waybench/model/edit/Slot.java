package org.waybench.model.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.io.Document;

/**
 * One parameter of one element: the place that a field, a property or a path edits.
 *
 * @param holder the element itself, or its design or conditions
 */
public record Slot(Element element, EObject holder, Parameter parameter) {
  /** The element's own parameters, then those of its design or conditions. */
  public static List<Slot> of(Element element) {
    return Stream.concat(Stream.of(element), Elements.content(element).stream())
        .flatMap(
            holder ->
                Parameters.of(holder.eClass()).stream()
                    .map(parameter -> new Slot(element, holder, parameter)))
        .toList();
  }

  /** The element's parameter of this name, if it has one. */
  public static Optional<Slot> find(Element element, String name) {
    return of(element).stream().filter(slot -> slot.parameter.name().equals(name)).findFirst();
  }

  /**
   * The slot at a path: "element.parameter" with the element's name or id, or a bare parameter.
   *
   * @throws InputException if the path leads nowhere, or to several places
   */
  public static Slot at(Assembly assembly, String path) {
    int dot = path.lastIndexOf('.');
    String name = path.substring(dot + 1);
    List<Element> elements =
        dot < 0 ? Elements.all(assembly) : Elements.called(assembly, path.substring(0, dot));
    List<Slot> slots = elements.stream().flatMap(element -> of(element).stream()).toList();
    List<Slot> found = slots.stream().filter(slot -> slot.parameter.name().equals(name)).toList();
    if (found.isEmpty()) {
      List<String> names = slots.stream().map(slot -> slot.parameter.name()).distinct().toList();
      throw new InputException(
          "there is no parameter " + Spelling.quote(path) + "." + Spelling.hint(name, names));
    }
    if (found.size() > 1) {
      String paths =
          found.stream()
              .limit(8)
              .map(slot -> Elements.address(slot.element) + "." + name)
              .collect(Collectors.joining(", "));
      throw new InputException(path + " is ambiguous. Write one of: " + paths + ".");
    }
    return found.getFirst();
  }

  /** The path that always leads here. */
  public String path() {
    return element.getId() + "." + parameter.name();
  }

  /** The text as stored, or empty if the parameter is not given. */
  public String text() {
    return Objects.toString(holder.eGet(feature()), "");
  }

  /**
   * Stores what a designer typed, and clears the parameters that it replaces. Blank text clears it.
   * Any text confirms an {@link ExampleValues example value}.
   *
   * @throws InputException if the text cannot be used; nothing is changed then
   */
  public void set(String text) {
    if (text.isBlank()) {
      holder.eUnset(feature());
      ExampleValues.confirm(this);
      return;
    }
    String tidy = parameter.tidy(text);
    Document.checkText(parameter.name(), tidy);
    holder.eSet(feature(), tidy);
    ExampleValues.confirm(this);
    for (Element related : Elements.sharingInputs(element)) {
      of(related).stream()
          .filter(other -> parameter.excludes(other.parameter))
          .forEach(other -> other.set(""));
    }
  }

  private EStructuralFeature feature() {
    return holder.eClass().getEStructuralFeature(parameter.name());
  }
}
