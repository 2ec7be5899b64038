package org.waybench.git;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.waybench.core.parameters.Parameter;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;

/**
 * One element as a flat list of texts, read from the Ecore alone. What it holds without an id is
 * among its fields: "design" is the class of its design, and "design.clearance" a value of that.
 *
 * @param id the element's id, or {@link #ROOT}
 */
record Part(String id, Element element, Map<String, Part.Field> fields) {
  /** Stands for the assembly's id, so that any two documents have the same root. */
  static final String ROOT = ".";

  /** The field with the parent's id, the parent's feature and the element's class. */
  static final String PLACE = "@";

  /** Parts the values of a list. No XML comment can hold it. */
  static final String SEPARATOR = "\n--\n";

  /**
   * A text that is not empty.
   *
   * @param links the ids of the elements that it refers to
   */
  record Field(String text, Optional<Parameter> parameter, List<String> links) {
    static Field plain(String text) {
      return new Field(text, Optional.empty(), List.of());
    }
  }

  /** The parts by id, each parent before its children. Entries of lists are numbered. */
  static Map<String, Part> all(Assembly assembly) {
    return all(assembly, false);
  }

  /** The parts; if keyed, an entry of a list goes by its first attribute and not by its number. */
  static Map<String, Part> all(Assembly assembly, boolean keyed) {
    Map<String, Part> parts = new LinkedHashMap<>();
    for (Element element : Elements.all(assembly)) {
      Map<String, Field> fields = new LinkedHashMap<>();
      if (element.eContainer() instanceof Element parent) {
        String place =
            String.join(
                " ", id(parent), element.eContainmentFeature().getName(), className(element));
        fields.put(PLACE, new Field(place, Optional.empty(), List.of(id(parent))));
      }
      read(element, "", keyed, fields);
      fields.remove("id");
      parts.put(id(element), new Part(id(element), element, fields));
    }
    return parts;
  }

  static String id(Element element) {
    return element instanceof Assembly ? ROOT : element.getId();
  }

  /** A feature's values, whether it holds one or many. */
  static List<?> values(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature);
    return value instanceof List<?> many ? many : value == null ? List.of() : List.of(value);
  }

  /** Whether the feature holds elements, which are parts of their own. */
  static boolean holdsElements(EStructuralFeature feature) {
    return feature instanceof EReference reference
        && reference.isContainment()
        && WayPackage.Literals.ELEMENT.isSuperTypeOf(reference.getEReferenceType());
  }

  /** Whether the order of the feature's elements changes the results. */
  static boolean isSequence(EReference list) {
    return list == WayPackage.Literals.DUTY_CYCLE__PHASES;
  }

  /** The values in the text of a list. */
  static List<String> split(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(SEPARATOR, -1));
  }

  static boolean isComment(String field) {
    return field.equals("comments") || field.endsWith(".comments");
  }

  /** The field's text, which is empty if it is not given. */
  String text(String field) {
    Field found = fields.get(field);
    return found == null ? "" : found.text();
  }

  /** The features that hold many elements. */
  List<EReference> lists() {
    return element.eClass().getEAllContainments().stream()
        .filter(each -> each.isMany() && holdsElements(each))
        .toList();
  }

  List<String> children(EReference list) {
    return Elements.children(element, list).stream().map(Part::id).toList();
  }

  /** The ids of its parent and of what it refers to. */
  List<String> links() {
    return fields.values().stream().flatMap(field -> field.links().stream()).toList();
  }

  private static String className(EObject object) {
    EPackage model = object.eClass().getEPackage();
    return (model == WayPackage.eINSTANCE ? "" : model.getNsPrefix() + ":")
        + object.eClass().getName();
  }

  private static void read(EObject holder, String prefix, boolean keyed, Map<String, Field> into) {
    for (EStructuralFeature feature : holder.eClass().getEAllStructuralFeatures()) {
      String name = prefix + feature.getName();
      if (!(feature instanceof EReference reference && reference.isContainment())) {
        Field field = field(holder, feature);
        if (!field.text().isEmpty()) {
          into.put(name, field);
        }
      } else if (!holdsElements(feature)) {
        readChildren(values(holder, feature), feature.isMany(), name, keyed, into);
      }
    }
  }

  private static void readChildren(
      List<?> children, boolean many, String name, boolean keyed, Map<String, Field> into) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < children.size(); i++) {
      EObject child = (EObject) Objects.requireNonNull(children.get(i));
      String path = many ? name + "." + i : name;
      Optional<EAttribute> key =
          child.eClass().getEAllAttributes().stream().filter(a -> !a.isTransient()).findFirst();
      if (many && keyed && key.isPresent()) {
        String word = String.valueOf(child.eGet(key.get()));
        path = name + "." + word + (seen.merge(word, 1, Integer::sum) > 1 ? " " + i : "");
        int size = into.size();
        read(child, path + ".", true, into);
        if (into.size() > size + 1) {
          into.remove(path + "." + key.get().getName());
        }
      } else {
        into.put(path, Field.plain(className(child)));
        read(child, path + ".", keyed, into);
      }
    }
  }

  private static Field field(EObject holder, EStructuralFeature feature) {
    List<String> texts =
        values(holder, feature).stream()
            .map(value -> value instanceof Element target ? id(target) : String.valueOf(value))
            .toList();
    return new Field(
        String.join(SEPARATOR, texts),
        Parameters.of(holder.eClass()).stream()
            .filter(each -> each.name().equals(feature.getName()))
            .findFirst(),
        feature instanceof EReference ? texts : List.of());
  }
}
