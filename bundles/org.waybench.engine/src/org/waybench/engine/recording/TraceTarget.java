package org.waybench.engine.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.engine.AxisPoints;
import org.waybench.engine.Engine;
import org.waybench.mechanics.machine.Machine;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** The axes that one recording can feed. It is a snapshot, which any thread may read. */
public final class TraceTarget {
  private final Machine machine;
  private final List<String> ids;
  private final List<String> names;

  /**
   * Reads the axes of a design.
   *
   * @throws InputException if one has an error outside its duty cycle
   */
  public TraceTarget(Engine engine, Assembly assembly) {
    machine = AxisPoints.stacking(engine, assembly);
    List<Carriage> axes = Axes.of(assembly);
    ids = axes.stream().map(Carriage::getId).toList();
    List<String> labels = axes.stream().map(Elements::label).toList();
    boolean distinct = labels.stream().map(Slot::shortName).distinct().count() == labels.size();
    names = distinct ? labels : ids;
  }

  /** In the order of the design. They are the ids if two axes have the same name. */
  public List<String> names() {
    return names;
  }

  Machine machine() {
    return machine;
  }

  List<String> ids() {
    return ids;
  }

  /** The options, with each axis by its name where the user gave its id or its short name. */
  Map<String, String> named(Map<String, String> options) {
    Map<String, String> named = new LinkedHashMap<>();
    options.forEach(
        (key, value) -> {
          int dot = key.lastIndexOf('.');
          String full = dot < 0 ? key : name(key.substring(0, dot)) + key.substring(dot);
          if (named.put(full, value) != null) {
            throw new InputException(full + " is given twice.");
          }
        });
    return named;
  }

  private String name(String typed) {
    if (names.contains(typed)) {
      return typed;
    }
    return ids.contains(typed)
        ? names.get(ids.indexOf(typed))
        : names.stream()
            .filter(name -> Slot.shortName(name).equalsIgnoreCase(Slot.shortName(typed)))
            .findFirst()
            .orElse(typed);
  }
}
