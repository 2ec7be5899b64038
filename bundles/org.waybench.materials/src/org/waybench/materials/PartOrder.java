package org.waybench.materials;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The order in which an entry's values are shown and stored. */
final class PartOrder {
  private PartOrder() {}

  /** Texts first, then numbers in the table's order, then the preload classes by name. */
  static Map<String, Material.Sourced> sorted(Map<String, Material.Sourced> values) {
    Map<String, Material.Sourced> sorted = new LinkedHashMap<>();
    for (PartText text : PartText.values()) {
      Material.Sourced value = values.get(text.id());
      if (value != null) {
        sorted.put(text.id(), value);
      }
    }
    Map<String, Map<String, Material.Sourced>> byClass = new TreeMap<>();
    values.forEach(
        (key, value) ->
            byClass
                .computeIfAbsent(PartProperty.preloadClass(key), name -> new LinkedHashMap<>())
                .put(key, value));
    byClass.values().forEach(sorted::putAll);
    return sorted;
  }
}
