package org.waybench.git;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EReference;
import org.waybench.model.Assembly;

/**
 * One of the three versions in a merge.
 *
 * @param keyed the same parts with the keys that a designer reads
 */
record Version(Map<String, Part> parts, Map<String, Part> keyed) {
  static final Part.Field NONE = Part.Field.plain("");

  /** Stands in a base where it has no value to offer: it equals no text that a file can hold. */
  static final Part.Field UNKNOWN = Part.Field.plain("\0");

  static Version of(Assembly assembly) {
    return new Version(Part.all(assembly), Part.all(assembly, true));
  }

  boolean has(String id) {
    return parts.containsKey(id);
  }

  Part part(String id) {
    return Objects.requireNonNull(parts.get(id));
  }

  /** The element's fields; none if this version lacks it. */
  Map<String, Part.Field> fields(String id) {
    return has(id) ? part(id).fields() : Map.of();
  }

  Part.Field field(Cell cell) {
    return fields(cell.id()).getOrDefault(cell.field(), NONE);
  }

  String text(Cell cell) {
    return field(cell).text();
  }

  List<String> children(String id, EReference list) {
    return has(id) ? part(id).children(list) : List.of();
  }

  /** The element's fields as a designer reads them. */
  Map<String, Part.Field> shown(String id) {
    Part part = keyed.get(id);
    return part == null ? Map.of() : InputChanges.shown(part);
  }

  String words(String id) {
    return Words.element(part(id).element());
  }

  /** The first element in words, with the others after it. */
  String words(Collection<String> ids) {
    List<String> all = parts.keySet().stream().filter(ids::contains).map(this::words).toList();
    return all.getFirst()
        + (all.size() == 1 ? "" : " with " + Words.list(all.subList(1, all.size())));
  }

  /** The names of the first few elements, and how many more there are. */
  String names(List<String> ids) {
    return ids.isEmpty()
        ? "none"
        : Words.list(ids.stream().map(id -> Words.name(id, parts)).toList());
  }
}
