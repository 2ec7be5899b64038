package org.waybench.cli.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.edit.NewElements;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Requirement;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;

/** One element that is added to a design, from the name=value pairs of a command line. */
final class Addition {
  /** What can be added. */
  enum Kind {
    BEARING,
    CASE,
    MOUNT,
    MASS,
    FORCE,
    PHASE,
    REQUIREMENT,
    AXIS,
    SCREW;

    /** The kind with this name; a wrong one is refused with the nearest right one. */
    static Kind named(String word) {
      List<String> words = Stream.of(values()).map(Kind::word).toList();
      if (!words.contains(word)) {
        throw new InputException(
            Spelling.quote(word) + " is no kind of element." + Spelling.hint(word, words));
      }
      return values()[words.indexOf(word)];
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it needs no other element, and so can be the first of a new design. */
    boolean startsDesign() {
      return this == BEARING || this == AXIS;
    }
  }

  private final Console console;
  private final Assembly assembly;
  private final Map<String, String> given;
  private final boolean example;

  /** The names that are no parameters and have been looked for, such as "type" or "in". */
  private final Set<String> references = new LinkedHashSet<>();

  /** With {@code example}, the values that are not given come from the type's example. */
  Addition(Console console, Assembly assembly, Map<String, String> given, boolean example) {
    this.console = console;
    this.assembly = assembly;
    this.given = given;
    this.example = example;
  }

  /**
   * Adds the element.
   *
   * @throws InputException if a value is unknown, unusable or missing
   */
  Element add(Kind kind) {
    if (kind == Kind.AXIS && given.containsKey("layout")) {
      return axisInLayout();
    }
    if (example && kind != Kind.BEARING && kind != Kind.CASE) {
      throw new InputException(
          "--example serves only for a bearing or a case, or an axis with layout=.");
    }
    Element element =
        switch (kind) {
          case BEARING -> bearing();
          case CASE -> loadCase();
          case MOUNT -> NewElements.mount(axis(), chosenBearing());
          case MASS -> NewElements.mass(axis());
          case FORCE -> NewElements.force(axis());
          case PHASE -> NewElements.phase(axis());
          case REQUIREMENT -> requirement();
          case SCREW -> NewElements.screw(axis());
          case AXIS -> NewElements.axis(assembly);
        };
    SlotValues values = new SlotValues();
    if (element instanceof Carriage axis) {
      reference(SlotValues.CARRIED_BY)
          .ifPresent(name -> values.putCarrier(SlotValues.CARRIED_BY, axis, name));
    }
    given.forEach(
        (name, text) -> {
          if (!references.contains(name)) {
            values.put(
                name, Slot.find(element, name).orElseThrow(() -> unknown(element, name)), text);
          }
        });
    store(values, element);
    refuseMissing(element);
    return element;
  }

  private Carriage axisInLayout() {
    Layout layout = Layout.named(reference("layout").orElse(""));
    Optional<String> type = reference("type");
    if (type.isPresent() && given.containsKey("bearing")) {
      throw new InputException(
          "give either type= for a new bearing, or bearing= for one of the design.");
    }
    if (type.isEmpty() && assembly.getBearings().isEmpty()) {
      throw typeIsMissing();
    }
    Optional<Bearing> bearing = type.isPresent() ? Optional.empty() : Optional.of(chosenBearing());
    Map<String, String> others = new LinkedHashMap<>(given);
    others.keySet().removeAll(references);
    return new NewAxis(
            console,
            layout,
            bearing
                .map(console.engine()::type)
                .orElseGet(() -> console.catalogue().type(type.get())),
            bearing)
        .build(assembly, others, example);
  }

  private Bearing bearing() {
    BearingType type = console.catalogue().type(reference("type").orElseThrow(this::typeIsMissing));
    return NewElements.bearing(assembly, type, exampleOf(type));
  }

  private LoadCase loadCase() {
    Bearing bearing = chosenBearing();
    BearingType type = console.engine().type(bearing);
    return NewElements.loadCase(bearing, type, exampleOf(type));
  }

  private Requirement requirement() {
    Optional<Element> subject = reference("subject").map(name -> subject(name));
    Requirement requirement = NewElements.requirement(assembly);
    subject.ifPresent(requirement::setSubject);
    return requirement;
  }

  private Element subject(String name) {
    List<Element> all = Elements.all(assembly);
    return all.stream().anyMatch(each -> Elements.path(each).equals(name))
        ? References.single(Elements.called(assembly, name), name)
        : References.find(all, "element", name);
  }

  /** All of the example if it is asked for or no value is given, and otherwise nothing of it. */
  private Map<String, String> exampleOf(BearingType type) {
    if (example) {
      return type.example();
    }
    if (type.parameters().stream().anyMatch(each -> given.containsKey(each.name()))) {
      return Map.of();
    }
    console.note("no values are given, so they are those of the example of " + type.id() + ".");
    return type.example();
  }

  private Bearing chosenBearing() {
    List<Bearing> bearings = assembly.getBearings();
    if (bearings.isEmpty()) {
      throw new InputException("the design has no bearing. Add a bearing first.");
    }
    Optional<String> name = reference("bearing");
    if (name.isEmpty() && bearings.size() > 1) {
      throw new InputException(
          "give bearing= with one of " + References.names(List.copyOf(bearings)) + ".");
    }
    return name.map(each -> References.find(bearings, "bearing", each))
        .orElseGet(bearings::getFirst);
  }

  private Carriage axis() {
    if (Axes.of(assembly).isEmpty()) {
      throw new InputException("the design has no axis. Add an axis first.");
    }
    return new AxisChoice(reference(AxisChoice.NAME).orElse("")).of(assembly);
  }

  private Optional<String> reference(String name) {
    references.add(name);
    return Optional.ofNullable(given.get(name)).filter(text -> !text.isBlank());
  }

  /** A value clears those that it replaces, but a new load case must leave its bearing as it is. */
  private static void store(SlotValues values, Element element) {
    List<Slot> ofBearing =
        element instanceof LoadCase loadCase
            ? Slot.of(loadCase.getBearing()).stream()
                .filter(slot -> !slot.text().isEmpty())
                .toList()
            : List.of();
    values.store();
    for (Slot slot : ofBearing) {
      if (slot.text().isEmpty()) {
        throw new InputException(
            "a value of this case replaces the %s of its bearing. Leave it out, or change the bearing with 'set'."
                .formatted(slot.parameter().name()));
      }
    }
  }

  /** The solver does not read a bearing that is not used yet, nor an axis that has no mounts. */
  private void refuseMissing(Element element) {
    if (element instanceof LoadCase loadCase) {
      console.engine().inputs(loadCase);
      return;
    }
    List<Parameter> parameters = Slot.of(element).stream().map(Slot::parameter).toList();
    Map<String, String> texts = Parameters.given(element);
    if (element instanceof Bearing bearing) {
      texts.putAll(Parameters.given(bearing.getDesign()));
    }
    Inputs.of(parameters, texts, key -> console.engine().material(assembly, key));
  }

  private InputException typeIsMissing() {
    List<String> ids = console.catalogue().types().stream().map(BearingType::id).toList();
    return new InputException("a bearing needs type= with one of " + String.join(", ", ids) + ".");
  }

  private InputException unknown(Element element, String name) {
    if (name.equals("id")) {
      return new InputException(
          "id cannot be given: a new element gets a fresh one, which is printed.");
    }
    if (element instanceof Carriage
        && List.of("type", "bearing", "length", "width", "mass").contains(name)) {
      return new InputException(
          name + " needs layout=, which gives the axis its mounts. 'axis' lists the layouts.");
    }
    if (element instanceof Bearing bearing && isOfType(bearing, name)) {
      return new InputException(name + " belongs to a load case. Add the bearing, then a case.");
    }
    if (element instanceof LoadCase loadCase && isOfType(loadCase.getBearing(), name)) {
      return new InputException(name + " belongs to the bearing. Change it with 'set'.");
    }
    List<String> names = new ArrayList<>(references);
    Slot.of(element).forEach(slot -> names.add(slot.parameter().name()));
    return new InputException(
        "there is no parameter " + Spelling.quote(name) + "." + Spelling.hint(name, names));
  }

  private boolean isOfType(Bearing bearing, String name) {
    return console.engine().type(bearing).parameters().stream()
        .anyMatch(each -> each.name().equals(name));
  }
}
