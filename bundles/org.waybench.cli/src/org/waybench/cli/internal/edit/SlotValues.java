package org.waybench.cli.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.core.InputException;
import org.waybench.model.Element;
import org.waybench.model.edit.Slot;

/** The values of a command line, each with the slot that it goes into. */
final class SlotValues {
  private final Map<Slot, String> texts = new LinkedHashMap<>();

  /** Takes the value that was given under this path or name. */
  void put(String path, Slot slot, String text) {
    if (texts.put(slot, Assignment.resolve(slot.parameter(), text)) != null) {
      throw new InputException(path + " is given twice.");
    }
  }

  List<Element> elements() {
    return texts.keySet().stream().map(Slot::element).distinct().toList();
  }

  /**
   * Stores the values.
   *
   * @throws InputException if one cannot be used, or two exclude each other
   */
  void store() {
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
