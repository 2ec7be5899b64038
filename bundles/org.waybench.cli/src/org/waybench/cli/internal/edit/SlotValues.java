package org.waybench.cli.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.core.InputException;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Slot;

/** The values of a command line, each with the slot that it goes into. */
final class SlotValues {
  static final String CARRIED_BY = "carriedBy";

  private final Map<Slot, String> texts = new LinkedHashMap<>();
  private final Map<Carriage, Optional<Carriage>> carriers = new LinkedHashMap<>();

  /** Takes the value for a path, which leads to a parameter or to an axis's carrier. */
  void put(Assembly assembly, String path, String text) {
    if (path.equals(CARRIED_BY) || path.endsWith("." + CARRIED_BY)) {
      String prefix = path.substring(0, path.length() - CARRIED_BY.length());
      putCarrier(path, axisAt(assembly, prefix), text);
    } else {
      put(path, Slot.at(assembly, path), text);
    }
  }

  /** Takes the name or id of the axis that is to carry this one. Blank text is the ground. */
  void putCarrier(String path, Carriage axis, String text) {
    if (carriers.containsKey(axis)) {
      throw new InputException(path + " is given twice.");
    }
    carriers.put(
        axis,
        text.isBlank()
            ? Optional.empty()
            : Optional.of(Axes.called((Assembly) axis.eContainer(), text)));
  }

  private static Carriage axisAt(Assembly assembly, String prefix) {
    if (!prefix.isEmpty()) {
      return Axes.called(assembly, prefix.substring(0, prefix.length() - 1));
    }
    List<Carriage> axes = Axes.of(assembly);
    if (axes.size() > 1) {
      throw new InputException(
          "carriedBy is ambiguous. Write AXIS.carriedBy, with one of " + Axes.names(axes) + ".");
    }
    return new AxisChoice("").of(assembly);
  }

  /** Takes the value that was given under this path or name. */
  void put(String path, Slot slot, String text) {
    if (texts.put(slot, Assignment.resolve(slot.parameter(), text)) != null) {
      throw new InputException(path + " is given twice.");
    }
  }

  List<Element> elements() {
    return Stream.<Element>concat(
            texts.keySet().stream().map(Slot::element), carriers.keySet().stream())
        .distinct()
        .toList();
  }

  /**
   * Stores the values.
   *
   * @throws InputException if one cannot be used, two exclude each other, or axes would carry each
   *     other
   */
  void store() {
    carriers.forEach((axis, carrier) -> axis.setCarriedBy(carrier.orElse(null)));
    carriers.keySet().forEach(Axes::refuseRing);
    texts.forEach(Slot::set);
    texts.forEach(
        (slot, text) -> {
          if (!text.isBlank() && slot.text().isEmpty()) {
            throw new InputException(
                slot.parameter().name() + " is replaced by another of the values. Give only one.");
          }
        });
  }
}
