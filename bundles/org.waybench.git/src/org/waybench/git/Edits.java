package org.waybench.git;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.MissingContent;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/**
 * Writes cells into an assembly: the reverse of {@link Part}. An empty text clears a field, an
 * empty place deletes the element, and the name of a list of elements takes their ids in order.
 */
final class Edits {
  private final Catalogue catalogue;
  private final Map<Cell, String> edits;
  private final Map<String, Element> byId = new HashMap<>();

  private Edits(Catalogue catalogue, Assembly assembly, Map<Cell, String> edits) {
    this.catalogue = catalogue;
    this.edits = edits;
    Elements.all(assembly).forEach(element -> byId.put(Part.id(element), element));
  }

  /**
   * Applies the edits. Those of an element that is no longer there have nothing to change.
   *
   * @throws InputException if one does not fit the design, which may be half changed then
   */
  static void apply(Catalogue catalogue, Assembly assembly, Map<Cell, String> edits) {
    Edits editor = new Edits(catalogue, assembly, edits);
    Map<String, String> places = new LinkedHashMap<>();
    edits.forEach(
        (cell, text) -> {
          if (cell.field().equals(Part.PLACE)) {
            places.put(cell.id(), text);
          }
        });
    places.forEach(editor::create);
    places.forEach(editor::place);
    // A design or an entry of a list is made before its own fields are set.
    edits.keySet().stream()
        .filter(cell -> !cell.field().equals(Part.PLACE) && editor.byId.containsKey(cell.id()))
        .sorted(Comparator.comparing(cell -> cell.field().split("\\.").length))
        .forEach(
            cell ->
                editor.set(
                    editor.element(cell.id()), List.of(cell.field().split("\\.", -1)), cell));
    deleteOrphans(assembly);
    Axes.closeGap(assembly);
  }

  /** As with any deletion, what refers to a deleted element goes with it. */
  private static void deleteOrphans(Assembly assembly) {
    List<Element> orphans = new ArrayList<>();
    assembly
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object.eCrossReferences().stream()
                  .anyMatch(to -> !EcoreUtil.isAncestor(assembly, to))) {
                EObject owner = object;
                while (!(owner instanceof Element)) {
                  owner = owner.eContainer();
                }
                orphans.add((Element) owner);
              }
            });
    orphans.forEach(Elements::delete);
  }

  private void create(String id, String place) {
    if (!place.isEmpty() && !byId.containsKey(id)) {
      if (!(EcoreUtil.create(type(place.substring(place.lastIndexOf(' ') + 1)))
          instanceof Element made)) {
        throw unfit(new Cell(id, Part.PLACE));
      }
      made.setId(id);
      byId.put(id, made);
    }
  }

  private void place(String id, String place) {
    if (place.isEmpty()) {
      Optional.ofNullable(byId.get(id)).ifPresent(EcoreUtil::remove);
      return;
    }
    String[] words = (place + "  ").split(" ", -1);
    Element element = element(id);
    Element parent = element(words[0]);
    if (!(parent.eClass().getEStructuralFeature(words[1]) instanceof EReference slot)
        || !slot.isContainment()
        || !slot.getEReferenceType().isInstance(element)) {
      throw unfit(new Cell(id, Part.PLACE));
    }
    if (element.eContainer() != parent || element.eContainmentFeature() != slot) {
      if (slot.isMany()) {
        Elements.children(parent, slot).add(element);
      } else {
        if (parent instanceof Assembly design && design.getCarriage() != null) {
          // The present first axis goes only if another edit deletes it.
          design.getFurtherAxes().add(0, design.getCarriage());
        }
        parent.eSet(slot, element);
      }
    }
  }

  private void set(EObject holder, List<String> path, Cell cell) {
    String text = edits.getOrDefault(cell, "");
    EStructuralFeature feature = holder.eClass().getEStructuralFeature(path.getFirst());
    List<String> rest = path.subList(1, path.size());
    if (feature instanceof EReference slot && slot.isContainment()) {
      if (Part.holdsElements(slot)) {
        order(holder, slot, cell);
      } else {
        descend(holder, slot, rest, cell);
      }
    } else if (feature != null && rest.isEmpty()) {
      assign(holder, feature, text, cell);
    } else if (!text.isEmpty() || !edits.containsKey(new Cell(cell.id(), cell.head()))) {
      throw holder instanceof MissingContent missing
          ? new InputException(
              "this needs the plug-in of the bearing type " + missing.getType() + ".")
          : unfit(cell);
    }
  }

  private void descend(EObject holder, EReference slot, List<String> path, Cell cell) {
    if (slot.isMany() && (path.isEmpty() || !path.getFirst().matches("\\d{1,4}"))) {
      throw unfit(cell);
    }
    int index = slot.isMany() ? Integer.parseInt(path.getFirst()) : 0;
    List<String> rest = path.subList(slot.isMany() ? 1 : 0, path.size());
    List<Object> children = new ArrayList<>(Part.values(holder, slot));
    if (rest.isEmpty()) {
      replace(children, index, cell);
      store(holder, slot, children, cell);
    } else if (index < children.size()) {
      set((EObject) children.get(index), rest, cell);
    } else if (!edits.getOrDefault(cell, "").isEmpty()) {
      throw unfit(cell);
    }
  }

  /** Gives the entry at the index the cell's class, or ends the list before it. */
  private void replace(List<Object> children, int index, Cell cell) {
    String name = edits.getOrDefault(cell, "");
    if (name.isEmpty()) {
      children.subList(Math.min(index, children.size()), children.size()).clear();
      return;
    }
    EClass type = type(name);
    while (children.size() <= index) {
      children.add(EcoreUtil.create(type));
    }
    if (((EObject) children.get(index)).eClass() != type) {
      children.set(index, EcoreUtil.create(type));
    }
  }

  private void assign(EObject holder, EStructuralFeature feature, String text, Cell cell) {
    List<String> texts = feature.isMany() || text.isEmpty() ? Part.split(text) : List.of(text);
    List<Object> values = new ArrayList<>();
    for (String each : texts) {
      values.add(
          feature instanceof EAttribute attribute
              ? EcoreUtil.createFromString(attribute.getEAttributeType(), each)
              : element(each));
    }
    store(holder, feature, values, cell);
  }

  private static void store(
      EObject holder, EStructuralFeature feature, List<Object> values, Cell cell) {
    if (!values.stream().allMatch(feature.getEType()::isInstance)) {
      throw unfit(cell);
    }
    if (values.equals(Part.values(holder, feature))) {
      return;
    }
    if (values.isEmpty()) {
      holder.eUnset(feature);
    } else {
      holder.eSet(feature, feature.isMany() ? values : values.getFirst());
    }
  }

  private void order(EObject parent, EReference list, Cell cell) {
    if (!list.isMany()) {
      throw unfit(cell);
    }
    List<String> present = Elements.children(parent, list).stream().map(Part::id).toList();
    List<String> wanted = List.of(edits.getOrDefault(cell, "").split(" "));
    List<Object> ordered = new ArrayList<>();
    Orders.arrange(present, wanted).forEach(id -> ordered.add(element(id)));
    store(parent, list, ordered, cell);
  }

  private Element element(String id) {
    Element element = byId.get(id);
    if (element == null) {
      throw new InputException(
          "this needs the element " + Spelling.quote(id) + ", which the design does not have.");
    }
    return element;
  }

  private EClass type(String name) {
    int colon = name.indexOf(':');
    EPackage model =
        colon < 0 ? WayPackage.eINSTANCE : catalogue.type(name.substring(0, colon)).model();
    if (model.getEClassifier(name.substring(colon + 1)) instanceof EClass type
        && !type.isAbstract()) {
      return type;
    }
    throw new InputException(Spelling.quote(name) + " is nothing that a design can hold.");
  }

  private static InputException unfit(Cell cell) {
    return new InputException(
        "the stored edit of %s in %s does not fit the design."
            .formatted(Spelling.quote(cell.field()), Spelling.quote(cell.id())));
  }
}
