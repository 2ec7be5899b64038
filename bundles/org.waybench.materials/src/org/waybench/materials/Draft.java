package org.waybench.materials;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.waybench.core.tables.Table;

/**
 * What the rows of a table say about one entry, one series, or one size of a series.
 *
 * @param first the first row with its id
 * @param rows where each value stands, also one that could not be read
 */
record Draft(Table.Row first, Map<String, Material.Sourced> values, Map<String, Table.Row> rows) {
  Draft(Table.Row first) {
    this(first, new LinkedHashMap<>(), new HashMap<>());
  }

  /** Takes the other's values where this has none of its own. */
  void inherit(Draft other) {
    other.values.forEach(values::putIfAbsent);
    other.rows.forEach(rows::putIfAbsent);
  }

  Table.Row row(String key) {
    return rows.getOrDefault(key, first);
  }
}
