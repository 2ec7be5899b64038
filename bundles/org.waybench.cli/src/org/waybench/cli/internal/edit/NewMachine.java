package org.waybench.cli.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.edit.MachineTemplate;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;

/** A machine from a template, and the name=value pairs of a command line. */
record NewMachine(Console console, MachineTemplate template, BearingType type) {
  /**
   * Gives an empty design the machine. A bearing's parameter without a path goes to the bearing of
   * every axis, which then takes nothing from the type's example unless that is asked for.
   *
   * @throws InputException if a value is unknown, unusable or missing
   */
  void build(Assembly assembly, Map<String, String> given, boolean example) {
    Map<String, String> others = new LinkedHashMap<>(given);
    Map<String, String> own = new LinkedHashMap<>();
    for (Parameter parameter : template.parameters()) {
      own.put(parameter.name(), Objects.toString(others.remove(parameter.name()), ""));
    }
    boolean ownBearing = !example && others.keySet().stream().anyMatch(NewMachine::isOfBearings);
    template.build(
        assembly,
        type,
        Inputs.of(template.parameters(), own, console.catalogue().libraries()::get),
        own.entrySet().stream()
            .filter(each -> each.getValue().isBlank())
            .map(Map.Entry::getKey)
            .toList(),
        ownBearing ? Map.of() : template.layout(type).example(type));
    SlotValues values = new SlotValues();
    others.forEach(
        (path, text) -> {
          if (isOfBearings(path)) {
            assembly.getBearings().forEach(bearing -> values.put(path, slot(bearing, path), text));
          } else {
            values.put(assembly, path, text);
          }
        });
    values.store();
    Embedding.sync(assembly, console.catalogue()::libraries);
    Set<String> faults = EditGuard.faults(console, assembly);
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults) + (ownBearing ? NewAxis.NO_EXAMPLE : ""));
    }
  }

  private static boolean isOfBearings(String path) {
    return !path.contains(".") || path.startsWith(NewAxis.OF_BEARING);
  }

  private Slot slot(Bearing bearing, String path) {
    String name = path.substring(path.indexOf('.') + 1);
    return Slot.find(bearing, name)
        .orElseThrow(
            () -> {
              List<String> names = new ArrayList<>();
              template.parameters().forEach(each -> names.add(each.name()));
              Slot.of(bearing).forEach(slot -> names.add(slot.parameter().name()));
              return new InputException(
                  "neither the machine nor its bearings have a parameter %s.%s That of an axis is written like X.driveStiffness."
                      .formatted(Spelling.quote(name), Spelling.hint(name, names)));
            });
  }
}
