package org.waybench.cli.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;

/**
 * An axis in a layout, from the name=value pairs of a command line.
 *
 * @param shared the bearing of the design that the mounts use, or empty for a new one
 */
record NewAxis(Console console, Layout layout, BearingType type, Optional<Bearing> shared) {
  /** Marks a parameter as the bearing's, where the layout or the carriage has one of that name. */
  static final String OF_BEARING = "bearing.";

  static final String NO_EXAMPLE =
      "\nA bearing with values of its own takes none from the type's example. To fill in what is missing from there, add --example.";

  /**
   * Gives a design the axis. The bearing takes the type's example if that is asked for or none of
   * its values is given, and otherwise nothing of it.
   *
   * @throws InputException if a value is unknown, unusable or missing
   */
  Carriage build(Assembly assembly, Map<String, String> given, boolean example) {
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
    boolean ownBearing = !example && shared.isEmpty() && givesBearingValues(size, others);
    Carriage axis =
        shared.isPresent()
            ? onShared(assembly, size, unchosen, example)
            : layout.build(
                assembly, type, size, unchosen, ownBearing ? Map.of() : layout.example(type));
    SlotValues values = new SlotValues();
    others.forEach(
        (name, text) -> {
          if (name.equals(SlotValues.CARRIED_BY)) {
            values.putCarrier(name, axis, text);
          } else {
            values.put(name, unshared(slot(axis, name, text)), text);
          }
        });
    values.store();
    if (!others.isEmpty()) {
      Embedding.sync(assembly, console.catalogue()::libraries);
    }
    if (ownBearing || !others.isEmpty() && Axes.of(assembly).size() == 1) {
      refuseFaults(assembly, axis, ownBearing);
    }
    return axis;
  }

  /** Judges the new axis by itself, since its place in a machine may still be missing. */
  private void refuseFaults(Assembly assembly, Carriage axis, boolean ownBearing) {
    Assembly alone = assembly;
    if (Axes.of(assembly).size() > 1 || axis.getCarries() != null) {
      alone = EcoreUtil.copy(assembly);
      Carriage copy = Axes.called(alone, axis.getId());
      copy.setCarriedBy(null);
      copy.setCarries(null);
      alone.setCarriage(copy);
      alone.getFurtherAxes().clear();
      alone.getRequirements().clear();
      alone.getCases().clear();
    }
    Set<String> faults = EditGuard.faults(console, alone);
    if (!faults.isEmpty()) {
      String bearing = Elements.label(bearing(axis));
      boolean helps = ownBearing && faults.stream().anyMatch(fault -> fault.contains(bearing));
      throw new InputException(String.join("\n", faults) + (helps ? NO_EXAMPLE : ""));
    }
  }

  private boolean givesBearingValues(Inputs size, Map<String, String> given) {
    Carriage draft = layout.build(Elements.newAssembly("Draft"), type, size);
    return given.entrySet().stream()
        .filter(each -> !each.getKey().equals(SlotValues.CARRIED_BY))
        .map(each -> slot(draft, each.getKey(), each.getValue()))
        .anyMatch(slot -> slot.holder() == bearing(draft).getDesign());
  }

  /** A bearing of the design must be built as the layout needs it, since it stays as it is. */
  private Carriage onShared(
      Assembly assembly, Inputs size, List<String> unchosen, boolean example) {
    Bearing bearing = shared.orElseThrow();
    if (example) {
      throw new InputException("--example serves only for a new bearing. Give type= with it.");
    }
    layout
        .construction(type)
        .forEach(
            (name, needed) -> {
              Optional<String> present =
                  Slot.find(bearing, name)
                      .map(
                          slot ->
                              slot.text().isBlank() ? slot.parameter().fallback() : slot.text());
              if (present.isPresent() && !present.get().equals(needed)) {
                throw new InputException(
                    "the layout %s needs a bearing with %s=%s, which %s does not have. Give type= for a new bearing."
                        .formatted(
                            layout.id(), name, needed, Spelling.quote(Elements.label(bearing))));
              }
            });
    return layout.build(assembly, bearing, size, unchosen);
  }

  private Slot unshared(Slot slot) {
    if (shared.isPresent() && slot.element() == shared.get()) {
      throw new InputException(
          slot.parameter().name()
              + " belongs to the bearing. Change it with 'set', or give type= for a new bearing.");
    }
    return slot;
  }

  private static Bearing bearing(Carriage axis) {
    return axis.getMounts().getFirst().getBearing();
  }

  /** A name that both have is the carriage's, unless the value is one of the bearing's choices. */
  private Slot slot(Carriage axis, String path, String text) {
    Bearing bearing = bearing(axis);
    if (path.startsWith(OF_BEARING)) {
      String name = path.substring(OF_BEARING.length());
      return Slot.find(bearing, name).orElseThrow(() -> unknown(name, names(bearing)));
    }
    if (path.contains(".")) {
      String element = path.substring(0, path.lastIndexOf('.'));
      boolean own =
          Elements.all(axis).stream().skip(1).map(Elements::label).anyMatch(element::equals);
      return Slot.at((Assembly) axis.eContainer(), own ? axis.getId() + "." + path : path);
    }
    Optional<Slot> ofBearing = Slot.find(bearing, path);
    return ofBearing
        .filter(
            slot -> slot.parameter().choices().stream().anyMatch(text.strip()::equalsIgnoreCase))
        .or(() -> Slot.find(axis, path))
        .or(() -> ofBearing)
        .orElseThrow(
            () -> {
              List<String> names = names(bearing);
              names.addAll(names(axis));
              names.add(SlotValues.CARRIED_BY);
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
