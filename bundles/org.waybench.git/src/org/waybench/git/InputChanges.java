package org.waybench.git;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.structure.stored.EmbeddedStructure;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.git.Difference.Action;
import org.waybench.git.Difference.Input;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.MissingContent;
import org.waybench.model.TypeContent;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;

/** Finds what a designer changed between two versions. */
final class InputChanges {
  private final Map<String, Part> before;
  private final Map<String, Part> after;
  private final List<Input> changes = new ArrayList<>();

  private InputChanges(Assembly before, Assembly after) {
    this.before = Part.all(before, true);
    this.after = Part.all(after, true);
  }

  static List<Input> between(Assembly before, Assembly after) {
    return new InputChanges(before, after).find();
  }

  /** The fields that a designer reads; a missing type's text is taken apart into attributes. */
  static Map<String, Part.Field> shown(Part part) {
    Map<String, Part.Field> fields = new LinkedHashMap<>(part.fields());
    fields.keySet().removeAll(List.of(Part.PLACE, "formatVersion", ExampleValues.ATTRIBUTE));
    if (part.element() instanceof DutyCycle cycle && cycle.getTrace() != null) {
      fields.put(CycleChanges.TRACE, Part.Field.plain(EmbeddedTrace.words(cycle.getTrace())));
    }
    if (part.element() instanceof Carriage carriage) {
      for (StructurePart each : StructurePart.values()) {
        each.textOf(carriage)
            .map(text -> Part.Field.plain(EmbeddedStructure.words(each, text)))
            .ifPresent(words -> fields.put(each.attribute().getName(), words));
      }
    }
    Optional<TypeContent> content = Elements.content(part.element());
    if (content.isPresent()) {
      String holder = content.get().eContainmentFeature().getName();
      String type = content.get().eClass().getEPackage().getNsPrefix();
      fields.keySet().removeAll(List.of(holder, holder + ".version"));
      if (content.get() instanceof MissingContent missing) {
        type = missing.getType();
        fields.keySet().removeIf(name -> name.startsWith(holder + ".") && !Part.isComment(name));
        Words.attributes(missing.getSource())
            .forEach((name, text) -> fields.put(holder + "." + name, Part.Field.plain(text)));
        fields.remove(holder + ".xsi:type");
        String text = missing.getSource().replaceAll("(?s)<[^!>]*>", " ").strip();
        if (!text.isEmpty()) {
          fields.put(holder + ".#text", Part.Field.plain(text.replaceAll("\\s+", " ")));
        }
      }
      fields.put("type", Part.Field.plain(type));
    }
    return fields;
  }

  private List<Input> find() {
    for (Part part : after.values()) {
      Part old = before.get(part.id());
      if (old == null) {
        add(Action.ADDED, part, "", "", "", summary(part, after));
      } else {
        compare(old, part);
      }
    }
    before.values().stream()
        .filter(part -> !after.containsKey(part.id()))
        .forEach(part -> add(Action.REMOVED, part, "", "", summary(part, before), ""));
    return List.copyOf(changes);
  }

  private void compare(Part old, Part part) {
    Map<String, Part.Field> earlier = shown(old);
    Map<String, Part.Field> later = shown(part);
    Set<String> names = new LinkedHashSet<>(earlier.keySet());
    names.addAll(later.keySet());
    Part.Field none = Part.Field.plain("");
    for (String name : names) {
      Part.Field was = earlier.getOrDefault(name, none);
      Part.Field is = later.getOrDefault(name, none);
      if (!was.text().equals(is.text())) {
        Optional<Parameter> parameter = is.parameter().or(was::parameter);
        add(
            Words.same(name, parameter, was.text(), is.text()) ? Action.RESTATED : Action.CHANGED,
            part,
            Words.parameter(name),
            Words.label(name, parameter),
            Words.value(was, before),
            Words.value(is, after));
      }
    }
    compareMarks(old, part);
    if (old.element().eClass() != part.element().eClass()) {
      add(
          Action.CHANGED,
          part,
          "",
          "kind",
          Words.element(old.element()),
          Words.element(part.element()));
    } else {
      part.lists().stream().filter(Part::isSequence).forEach(list -> order(old, part, list));
    }
  }

  /**
   * Lists the example values that were confirmed as they stood. A changed one is listed already.
   */
  private void compareMarks(Part old, Part part) {
    if (old.text(ExampleValues.ATTRIBUTE).equals(part.text(ExampleValues.ATTRIBUTE))) {
      return;
    }
    for (Slot is : Slot.of(part.element())) {
      String name = is.parameter().name();
      Slot.find(old.element(), name)
          .filter(was -> was.text().equals(is.text()) && !marked(was).equals(marked(is)))
          .ifPresent(
              was ->
                  add(
                      Action.CHANGED,
                      part,
                      name,
                      Words.label(name, Optional.of(is.parameter())),
                      marked(was),
                      marked(is)));
    }
  }

  private static String marked(Slot slot) {
    return slot.text() + (ExampleValues.isMarked(slot) ? " (example)" : " (confirmed)");
  }

  private void order(Part old, Part part, EReference list) {
    List<String> was = old.children(list);
    List<String> is = part.children(list);
    if (!was.stream()
        .filter(is::contains)
        .toList()
        .equals(is.stream().filter(was::contains).toList())) {
      add(Action.REORDERED, part, list.getName(), "order", names(was, before), names(is, after));
    }
  }

  private static String names(List<String> ids, Map<String, Part> parts) {
    return ids.stream().map(id -> Words.name(id, parts)).collect(Collectors.joining(", "));
  }

  static String summary(Part part, Map<String, Part> parts) {
    List<String> values = new ArrayList<>();
    if (part.element().eContainmentFeature() instanceof EReference list && Part.isSequence(list)) {
      int index = Elements.children(part.element().eContainer(), list).indexOf(part.element());
      values.add("position " + (index + 1));
    }
    shown(part)
        .forEach(
            (name, field) -> {
              if (!name.matches("name|key|edits\\..*|values\\..*\\.source")) {
                values.add(Words.label(name, field.parameter()) + " " + Words.value(field, parts));
              }
            });
    return String.join(", ", values);
  }

  private void add(Action action, Part part, String name, String label, String was, String is) {
    changes.add(
        new Input(
            action, part.element().getId(), Words.element(part.element()), name, label, was, is));
  }
}
