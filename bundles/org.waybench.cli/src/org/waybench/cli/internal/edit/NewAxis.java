package org.waybench.cli.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;

/** An axis in a layout, from the name=value pairs of a command line. */
record NewAxis(Console console, Layout layout, BearingType type) {
  /** Marks a parameter as the bearing's, where the layout or the carriage has one of that name. */
  private static final String OF_BEARING = "bearing.";

  /**
   * Gives an empty design the axis. The bearing takes the type's example if that is asked for or
   * none of its values is given, and otherwise nothing of it.
   *
   * @throws InputException if a value is unknown, unusable or missing
   */
  void build(Assembly assembly, Map<String, String> given, boolean example) {
    Map<String, String> others = new LinkedHashMap<>(given);
    Map<String, String> sizes = new LinkedHashMap<>();
    List<String> unchosen = new ArrayList<>();
    for (Parameter parameter : Layout.SIZE) {
      String text = Objects.toString(others.remove(parameter.name()), "");
      sizes.put(parameter.name(), text);
      if (text.isBlank()) {
        unchosen.add(parameter.name());
      }
    }
    Inputs size = Inputs.of(Layout.SIZE, sizes, console.catalogue().libraries()::get);
    Assembly draft = Elements.newAssembly(assembly.getName());
    layout.build(draft, type, size);
    boolean ownBearing =
        !example
            && others.entrySet().stream()
                .map(each -> slot(draft, each.getKey(), each.getValue()))
                .anyMatch(slot -> slot.holder() == draft.getBearings().getFirst().getDesign());
    layout.build(assembly, type, size, unchosen, ownBearing ? Map.of() : layout.example(type));
    if (others.isEmpty()) {
      return;
    }
    SlotValues values = new SlotValues();
    others.forEach((name, text) -> values.put(name, slot(assembly, name, text), text));
    values.store();
    Embedding.sync(assembly, console.catalogue()::libraries);
    Set<String> faults = EditGuard.faults(console, assembly);
    if (!faults.isEmpty()) {
      String advice =
          ownBearing
              ? "\nA bearing with values of its own takes none from the type's example. To fill in what is missing from there, add --example."
              : "";
      throw new InputException(String.join("\n", faults) + advice);
    }
  }

  /** A name that both have is the carriage's, unless the value is one of the bearing's choices. */
  private Slot slot(Assembly assembly, String path, String text) {
    Bearing bearing = assembly.getBearings().getFirst();
    if (path.startsWith(OF_BEARING)) {
      String name = path.substring(OF_BEARING.length());
      return Slot.find(bearing, name).orElseThrow(() -> unknown(name, names(bearing)));
    }
    if (path.contains(".")) {
      return Slot.at(assembly, path);
    }
    Optional<Slot> ofBearing = Slot.find(bearing, path);
    return ofBearing
        .filter(
            slot -> slot.parameter().choices().stream().anyMatch(text.strip()::equalsIgnoreCase))
        .or(() -> Slot.find(assembly.getCarriage(), path))
        .or(() -> ofBearing)
        .orElseThrow(
            () -> {
              List<String> names = names(bearing);
              names.addAll(names(assembly.getCarriage()));
              Layout.SIZE.forEach(each -> names.add(each.name()));
              return unknown(path, names);
            });
  }

  private InputException unknown(String name, List<String> names) {
    if (type.parameters().stream().anyMatch(each -> each.name().equals(name))) {
      return new InputException(
          name
              + " belongs to a load case. On an axis, the conditions come from the carriage and its duty cycle.");
    }
    return new InputException(
        "there is no parameter " + Spelling.quote(name) + "." + Spelling.hint(name, names));
  }

  private static List<String> names(Element element) {
    return Slot.of(element).stream()
        .map(slot -> slot.parameter().name())
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
