package org.waybench.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** Adds the axis to the place of a finding, since the parts of several axes have the same names. */
final class AxisNames {
  private AxisNames() {}

  static List<Solution.Placed> addedTo(List<Solution.Placed> findings, Assembly assembly) {
    List<Carriage> axes = Axes.of(assembly);
    if (axes.size() < 2) {
      return findings;
    }
    Map<String, String> names = new HashMap<>();
    for (Carriage axis : axes) {
      Elements.all(axis).forEach(part -> names.put(part.getId(), Elements.label(axis)));
    }
    // An axis's result may point at a phase of another axis, so the outcome decides first.
    return findings.stream()
        .map(
            each ->
                named(
                    each,
                    names.getOrDefault(each.outcomeId(), names.getOrDefault(each.elementId(), ""))))
        .toList();
  }

  private static Solution.Placed named(Solution.Placed placed, String axis) {
    String where = placed.where();
    return axis.isEmpty() || where.equals(axis) || where.startsWith(axis + ", ")
        ? placed
        : new Solution.Placed(
            placed.elementId(), placed.outcomeId(), axis + ", " + where, placed.finding());
  }
}
