package org.waybench.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.Property;

/** Sets materials side by side. */
public final class MaterialGrids {
  private static final Output TEXT = Output.of("text", "Text", Kind.NUMBER, "");

  private MaterialGrids() {}

  /** A row for each property that any of them has: first all values, then their sources. */
  public static Grid of(List<Material> materials, Libraries libraries) {
    List<String> columns = new ArrayList<>(List.of("Property"));
    materials.forEach(each -> columns.add(libraries.key(each)));
    materials.forEach(each -> columns.add("Source of " + libraries.key(each)));
    List<Grid.Row> rows = new ArrayList<>();
    for (String id :
        materials.stream().flatMap(each -> each.values().keySet().stream()).distinct().toList()) {
      List<Material.Sourced> given =
          materials.stream()
              .map(each -> each.values().getOrDefault(id, new Material.Sourced("", "")))
              .toList();
      rows.add(
          new Grid.Row(
              libraries.label(id),
              Stream.concat(
                      given.stream().map(each -> value(each, libraries.property(id))),
                      given.stream().map(each -> new Value(TEXT, Double.NaN, each.source())))
                  .toList()));
    }
    return new Grid("Materials", columns, rows);
  }

  /**
   * In the unit of display, so that columns compare; as written if the property is text or unknown.
   */
  private static Value value(Material.Sourced given, Optional<Property> property) {
    Kind kind = property.map(Property::kind).orElse(Kind.NUMBER);
    double si = property.isPresent() ? given.si(kind) : Double.NaN;
    return new Value(
        Output.of("value", "Value", kind, ""), si, Double.isNaN(si) ? given.value() : "");
  }
}
