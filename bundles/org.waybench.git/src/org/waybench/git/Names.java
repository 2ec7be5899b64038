package org.waybench.git;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.waybench.model.Conflict;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Phase;
import org.waybench.model.Variable;

/** Finds two elements of one list to which the two sides gave one name. */
record Names(Version ours, Version theirs, Map<Cell, Part.Field> merged) {
  /** The ids of two such elements. */
  record Pair(String our, String their) {}

  /** The pairs, in the order of their file. Those that one side had by itself are left alone. */
  List<Pair> doubled() {
    Map<List<String>, String> given = new HashMap<>();
    ours.parts().keySet().stream()
        .filter(id -> isNamedBy(ours, theirs, id))
        .forEach(id -> given.putIfAbsent(key(ours, id), id));
    List<Pair> pairs = new ArrayList<>();
    for (String id : theirs.parts().keySet()) {
      String our = isNamedBy(theirs, ours, id) ? given.remove(key(theirs, id)) : null;
      if (our != null) {
        pairs.add(new Pair(our, id));
      }
    }
    return pairs;
  }

  /** Numbers their element until somebody has chosen which of the two keeps the name. */
  Clash number(Pair pair) {
    Cell our = new Cell(pair.our(), "name");
    Cell their = new Cell(pair.their(), "name");
    String name = ours.text(our);
    String free = free(name);
    merged.put(their, Part.Field.plain(free));
    Map<Cell, String> swap = new LinkedHashMap<>();
    swap.put(our, free);
    swap.put(their, name);
    String words = "%s keeps it, and the other is called " + Words.quoted(free).replace("%", "%%");
    return new Clash(
        "name of " + ours.words(pair.our()) + ", which two elements have",
        "different names",
        new Clash.Side(words.formatted(pair.our()), Map.of()),
        new Clash.Side(words.formatted(pair.their()), swap));
  }

  /** The name, with a number if the merged design has it already. */
  String free(String name) {
    Set<String> taken = new HashSet<>();
    merged.forEach(
        (cell, field) -> {
          if (cell.field().equals("name")) {
            taken.add(field.text());
          }
        });
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }

  /** Whether the merged element has its name from this side alone. Phases may share a name. */
  private boolean isNamedBy(Version side, Version other, String id) {
    Element element = side.part(id).element();
    if (element instanceof Phase
        || element instanceof Conflict
        || element instanceof EmbeddedMaterial
        || !(element.eContainmentFeature() instanceof EReference list && list.isMany())) {
      return false;
    }
    Cell cell = new Cell(id, "name");
    if (element instanceof Variable) {
      return merged.containsKey(cell) && !other.has(id);
    }
    String name = side.text(cell);
    return !name.isBlank()
        && name.equals(merged.getOrDefault(cell, Version.NONE).text())
        && !name.equals(other.text(cell));
  }

  /** A study's variable goes by what it varies. */
  private static List<String> key(Version side, String id) {
    Part part = side.part(id);
    Element element = part.element();
    return List.of(
        Part.id((Element) element.eContainer()),
        element.eContainmentFeature().getName(),
        element instanceof Variable
            ? part.text("parameter") + " " + part.text("subject")
            : part.text("name"));
  }
}
